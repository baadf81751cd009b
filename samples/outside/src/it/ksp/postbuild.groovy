// Equal sources have the same classes and layout, and so open each other's stored data.
def sources = { File folder ->
  def texts = new TreeMap()
  folder.eachFileRecurse { if (it.name.endsWith('.java')) texts[it.name] = it.text }
  texts
}
def ksp = sources(new File(basedir, 'target/ksp'))
def kapt = sources(new File(kotlinSamples, 'target/generated-sources/kapt/test'))
assert ksp.size() > 50
assert ksp.keySet() == kapt.keySet()
assert ksp.keySet().findAll { ksp[it] != kapt[it] }.isEmpty()
