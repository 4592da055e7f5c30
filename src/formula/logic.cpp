#include "formula/logic.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"

namespace s5 {
namespace {

// The rest of the modal cube.
constexpr auto refused_logics = std::to_array<NamedLogic>({
    {"B", Logic::of("TB")},
    {"KDB", Logic::of("DB")},
    {"KB", Logic::of("B")},
    {"KB5", Logic::of("B5")},
    {"KD5", Logic::of("D5")},
    {"K5", Logic::of("5")},
});

}  // namespace

std::optional<Logic> Logic::named(std::string_view name) {
  const std::string lower = to_lower(name);
  for (const NamedLogic& row : decided_logics) {
    if (is_keyword(row.name, lower) || is_among(lower, row.aliases)) return row.logic;
  }
  return std::nullopt;
}

std::string Logic::name() const {
  return std::string(is_decided()
                         ? std::ranges::find(decided_logics, *this, &NamedLogic::logic)->name
                         : std::ranges::find(refused_logics, *this, &NamedLogic::logic)->name);
}

bool Logic::is_decided() const {
  return std::ranges::count(decided_logics, *this, &NamedLogic::logic) > 0;
}

std::string list_decided_logics() {
  std::string text;
  for (const NamedLogic& row : decided_logics)
    text.append(text.empty()                     ? ""
                : &row == &decided_logics.back() ? " and "
                                                 : ", ")
        .append(row.name);
  return text;
}

Logic logic_called(std::string_view name) {
  if (const std::optional<Logic> logic = Logic::named(name)) return *logic;
  throw Error(cite(name) +
              " is not one of the logics that s5sat decides: " + list_decided_logics());
}

}  // namespace s5
