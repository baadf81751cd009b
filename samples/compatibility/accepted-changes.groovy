// japicmp reports these changes, but they break no program. Each is accepted for the named classes
// alone, whose other changes still count.
def specializations = { String name -> ['', 'Int', 'Long', 'Double'].collect { it + name } }
def accepted = [
    // The old superclasses of these were package-private, so no program could name them.
    SUPERCLASS_REMOVED: ['Columns', 'NumpySeedSequence', 'Pcg64', 'PythonRandom'],
    // The new abstract methods of these base classes are package-private, as their constructors are.
    // Only generated code extends Columns, and the check runs each release's generated code.
    METHOD_ABSTRACT_ADDED_IN_SUPERCLASS:
        ['Container', 'HandleContainer', 'MapContainer'].collectMany(specializations) + 'Columns',
    // These final classes are newer than the first release, which is all that japicmp has seen.
    METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE: specializations('Reservoir') + specializations('WeightedReservoir'),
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
