#pragma once

#include "sat/clause_sink.hpp"
#include "sat/propagator.hpp"

namespace s5 {

// What may serve as a row: the open part of each clause that is not satisfied. A literal that
// implies nothing may only stand for a disjunction, so a clause with such literals also comes with
// those disjunctions in their places, up to about `longest` literals.
Lists<Lit> possible_rows(const Propagator<Lit>& clauses, const Values& values, std::size_t longest,
                         std::size_t& work);

}  // namespace s5
