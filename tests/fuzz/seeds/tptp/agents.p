tff(l, logic, $epistemic_modal == [$modalities == [$modal_system_K, [#a] == [$modal_system_S4, $modal_axiom_5]]]).
tcf(c, conjecture, {$knows(#a)} @ (at(-2/4, 1.50e-2)) => <#a> @ (p)).
