#pragma once

#include <bit>
#include <memory>

#include "base/error.hpp"
#include "formula/formulas.hpp"
#include "s5sat/s5sat.hpp"

namespace s5sat::detail {

// Runs a call of the engine, and turns its errors into public ones.
template <class Call>
auto guarded(Call call) {
  try {
    return call();
  } catch (const s5::Error& error) {
    throw Error(error.what());
  }
}

// The DAG behind a solver's formulas, which their handles keep alive.
class Store : public std::enable_shared_from_this<Store> {
 public:
  static Store& of(const Formula& formula) {
    if (!formula.store_) throw Error("the formula is empty");
    return *formula.store_;
  }

  Formula wrap(s5::Formula formula) {
    Formula handle;
    handle.store_ = shared_from_this();
    handle.code_ = formula.code();
    return handle;
  }

  s5::Formula unwrap(const Formula& formula) const {
    if (&of(formula) != this) throw Error("the formula belongs to another solver");
    return std::bit_cast<s5::Formula>(formula.code_);
  }

  s5::Formulas formulas;
};

}  // namespace s5sat::detail
