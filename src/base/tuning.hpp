#pragma once

#include <string>

#include "base/parameters.hpp"

namespace s5 {

// A value for each of the `parameters`.
class Tuning {
 public:
  // A parameter's name. The compiler looks it up, and refuses one that is not in the table.
  struct Key {
    consteval Key(const char* name) {
      while (parameters.at(index).name != name) ++index;
    }

    std::size_t index = 0;
  };

  Tuning() = default;
  // From text such as "repair_conflicts=0,count_first=10". Throws an Error for any fault in it.
  explicit Tuning(std::string_view settings);

  std::uint32_t operator[](Key key) const { return values_[key.index]; }
  std::uint32_t& operator[](Key key) { return values_[key.index]; }

 private:
  using Values = std::array<std::uint32_t, parameters.size()>;

  static constexpr Values usual = [] {
    Values values = {};
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = parameters[i].usual;
    return values;
  }();

  Values values_ = usual;
};

// The table of parameters, for a developer.
std::string describe_parameters();

}  // namespace s5
