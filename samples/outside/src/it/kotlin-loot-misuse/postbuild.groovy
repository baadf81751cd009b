// Each line that is marked "refused" must have an error, and no other line may have one.
def source = new File(basedir, 'src/main/kotlin/example/Misuse.kt').readLines()
def marked = (1..source.size()).findAll { source[it - 1].endsWith('// refused') }.toSet()
def failed = new File(basedir, 'build.log').text.findAll(/\[ERROR\].*Misuse\.kt:\D*(\d+)/) { whole, line -> line as int }.toSet()
assert marked.size() > 10
assert failed == marked
return true
