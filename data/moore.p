% Moore's sentence, "it is raining and I do not know it", can be true but cannot be known.

tff(s5, logic, $modal == [$modalities == $modal_system_S5]).

tff(rain_type, type, rain: $o).

tff(unknowable, conjecture, ~ [.] (rain & ~ [.] rain)).
