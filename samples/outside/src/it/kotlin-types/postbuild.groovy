// KSP must write what kapt does, whose types come from Kotlin's own compiler.
def sources = { String name ->
  def folder = new File(basedir, name)
  def texts = new TreeMap()
  folder.eachFileRecurse { if (it.name.endsWith('.java')) texts[folder.toPath().relativize(it.toPath())] = it.text }
  // kapt's stubs blur a container that is yet to be generated. That KSP's result compiles is the test there.
  texts.findAll { !(it.key.fileName.toString() ==~ /(Grid|Trade).*/) }
}
def ksp = sources('target/ksp')
def kapt = sources('target/generated-sources/kapt/compile')
assert ksp.size() > 60
assert ksp.keySet() == kapt.keySet()
def parameters = { String text -> text.replaceAll(/\s+/, ' ').split(/(?<= c\d\d?)[,)]/) as List }
def differing = ksp.keySet().findAll { ksp[it] != kapt[it] }
differing.findAll { it.toString().endsWith('Consumer.java') }.each { file ->
  [parameters(ksp[file]), parameters(kapt[file])].transpose().findAll { a, b -> a != b }.each { println "$file: $it" }
}
assert differing.isEmpty()
