// Writes data classes whose components are every leaf in every wrapper, and some in every pair of wrappers.
def leaves = [
  'Int', 'String?', 'Number', 'Any', 'Any?', 'Unit', 'Suit', 'Shape', 'Meters', 'V', 'IntArray', 'Array<*>',
  'Tree<String>.Edge<Int>', 'Tree<*>.Leaf', 'Table<V>', 'Swapped<V, Number>', 'List<*>', 'List<Nothing>',
  '@JvmSuppressWildcards Number', '@JvmSuppressWildcards List<Number>', 'List<@JvmWildcard String>',
  'List<suspend () -> Int>', 'Set<suspend Shape.(Number) -> Unit>', '(Number) -> Shape',
]
def wrappers = [
  '%s', 'List<%s>', 'MutableList<%s>', 'MutableList<out %s>', 'MutableList<in %s>', 'Comparable<%s>', 'Array<%s>',
  'Array<out %s>', 'Pair<%s, String>', 'Table<%s>', 'Maybe<%s>', 'Tree<%s>.Edge<Shape>', 'Sink<%s>',
]
def nested = wrappers.collectMany { outer -> wrappers.tail().collect { inner -> outer.replace('%s', inner) } }
def types = wrappers.collectMany { wrapper -> leaves.collect { wrapper.replace('%s', it) } } +
  nested.collectMany { wrapper -> ['String', 'Number'].collect { wrapper.replace('%s', it) } }
// Java cannot read a property of a value class, or of Unit.
types = types.unique() - ['Meters', 'Unit']
def text = new StringBuilder('package example\n\nimport dev.riffle.api.Randomized\n')
types.collate(40).eachWithIndex { some, n ->
  def components = some.withIndex().collect { type, i -> "    val c$i: $type,\n" }.join()
  text << "\n@Randomized\ndata class Range$n<V>(\n$components)\n"
}
new File(basedir, 'src/main/kotlin/example/Range.kt').text = text
return true
