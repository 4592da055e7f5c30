#pragma once

#include "formula/formulas.hpp"
#include "sat/clause_sink.hpp"

namespace s5 {

// The clauses that make `out` the value of a binary connective.
inline void add_gate(ClauseSink& sink, Kind kind, Lit out, Lit a, Lit b) {
  if (kind == Kind::Iff) {
    for (const bool x : {false, true}) {
      for (const bool y : {false, true})
        sink.add({out.negated_if(x != y), a.negated_if(x), b.negated_if(y)});
    }
    return;
  }
  out = out.negated_if(kind != Kind::And);
  a = a.negated_if(kind == Kind::Or);
  b = b.negated_if(kind != Kind::And);
  sink.add({~out, a});
  sink.add({~out, b});
  sink.add({out, ~a, ~b});
}

}  // namespace s5
