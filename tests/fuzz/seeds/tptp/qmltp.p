qmf(fact, axiom, #box : (p => q)).
qmf(goal, conjecture, (#dia : p) => (#dia : (q | $true))).
