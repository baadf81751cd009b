// The log has the errors of KSP, and then those of kapt.
def (ksp, kapt) = new File(basedir, 'build.log').text.split(/(?m)^.*--- kotlin.*:kapt.*$/, 2)
def errors = { String log ->
  log.readLines().findResults { line -> line.find(/(?:\[ksp\] \S+|: error:) (.*)/) { whole, message -> message.trim() } }.toSet()
}
// kapt hides a private class from processors, and KSP's own check of the types may fail after errors.
assert errors(ksp).findAll { !(it =~ /Outer.Hidden|cannot be analyzed|cannot write the name|Held has no rows/) } == errors(kapt)
[
  'cannot see example.Outer.Hidden', 'use a Java identifier', 'its property id is a var', 'type = int.class',
  'not on an annotation', 'TwinRandomList is taken', 'cannot be read from label', 'keep just one',
  '@Weight inner; make it public', '@Weight odds; make it public and not of a value class', 'write @get:Weight',
  'cannot be read from chance', 'name of the class example.default', 'name of the package example.native',
  'name of the @Weight odds-1', 'rename R', 'cannot be read from stored', 'cannot be read from getFetched',
].each { advice -> assert errors(ksp).any { it.contains(advice) } }
assert [ksp, kapt].every { it.contains('the slot map of Held has no rows') }
return true
