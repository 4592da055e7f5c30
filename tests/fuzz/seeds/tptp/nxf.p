tff(s5, logic, $modal == [$domains == $constant, $modalities == $modal_system_S5]).
tff(p_type, type, p: $o).
include('rules.ax', [rule]).
tff(1, hypothesis-global, {$box} @ (p <~> 'a name'), file('x', y)).
tff(goal, conjecture, <.> (dest(paris, f(2)) ~| ~ p) <= [.] $false).
