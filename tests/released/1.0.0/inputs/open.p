qmf(goal, conjecture, (#dia : p) => p).
