def report = { String run -> new File(basedir, "target/$run").listFiles().find { it.name.endsWith('.xml') }.text }
def orders = { String run -> report(run).find(/plain saw [\[\]a-d, ]+/) }

// The extension is detected, its advice has the seed, and that replays the test when it runs alone.
assert report('suite').contains('earlier saw') && !report('alone').contains('earlier saw')
assert report('suite').contains('example.PlainCase#reliesOnAnOrder failed; replay it with RIFFLE_SEED=7 ')
assert orders('suite') != null && orders('suite') == orders('alone')
return true
