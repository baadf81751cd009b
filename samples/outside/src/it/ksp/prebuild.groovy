// The types and tests are those that the Kotlin samples run under kapt.
def from = new File(kotlinSamples, 'src/test/kotlin/dev/riffle/samples/kotlin')
['main': 'KaptTypes.kt', 'test': 'KaptTest.kt'].each { set, name ->
  def copy = new File(basedir, "src/$set/kotlin/$name")
  copy.parentFile.mkdirs()
  copy.bytes = new File(from, name).bytes
}
return true
