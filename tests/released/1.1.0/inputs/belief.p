tff(belief, logic, $modal == [$modalities == $modal_system_D45]).
tff(rule, axiom, rain => wet).
tff(fact, hypothesis, [#ann] rain).
tff(goal, conjecture, <#ann> [#ann] wet).
