#pragma once

#include <vector>

#include "search/search.hpp"

namespace s5 {

// What a model asks of the worlds, beside its boxes.
struct Requests {
  std::vector<std::uint32_t> diamonds;
  // Of each list of diamonds, any one will do. The first is the model's own choice.
  Lists<std::uint32_t> choices = {};
  std::vector<Literal> actual = {};  // What the actual world must keep.
};

// Those of the model that has this support. Without `keeps_choices`, its own choices are final.
Requests requests_of(const Support& support, const NormalForm& form, bool keeps_choices,
                     Monitor& monitor);

}  // namespace s5
