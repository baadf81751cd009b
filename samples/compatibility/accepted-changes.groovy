// japicmp reports these changes, but they break no program. Each is accepted for the named classes
// alone, whose other changes still count.
def forms = { String name -> ['', 'Int', 'Long', 'Double'].collect { it + name } }
def accepted = [
    // The old superclass of Columns was package-private, so no program could name it.
    SUPERCLASS_REMOVED: ['Columns'],
    // The new abstract methods of a handle container are package-private, as its constructors are.
    // Only generated code extends Columns, and the check runs each release's generated code.
    METHOD_ABSTRACT_ADDED_IN_SUPERCLASS: forms('HandleContainer') + 'Columns',
    // These final classes are newer than the first release, which is all that japicmp has seen.
    METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE: forms('Reservoir') + forms('WeightedReservoir'),
]

for (type in jApiClasses) {
  def name = type.fullyQualifiedName.tokenize('.').last()
  for (part in [type, type.superclass]) {
    part.compatibilityChanges.removeIf { name in accepted[it.type.name()] }
  }
  // An annotation's attribute is an abstract method to japicmp. This one has a default.
  if (name == 'Randomized') {
    type.methods.find { it.name == 'slotMap' }?.compatibilityChanges?.clear()
  }
}
return jApiClasses
