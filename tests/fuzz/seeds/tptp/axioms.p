tff(s5, logic, $modal == [$consequence == $local, $modalities == [$modal_axiom_T, $modal_axiom_5]]).
include('more.ax').
