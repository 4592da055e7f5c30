tff(s5, logic, $modal == [$modalities == $modal_system_S5]).
tff(rule, axiom, at(home)).
tff(idle, hypothesis, q).
tff(goal, conjecture, [.] at(home)).
