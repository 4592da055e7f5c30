#include "support/random_tuning.hpp"

#include <bit>

#include "base/parameters.hpp"
#include "base/random.hpp"

namespace s5::test {

std::string random_settings(std::uint32_t seed) {
  Random random(seed);
  std::string settings;
  for (const Parameter& parameter : parameters) {
    if (random.below(3) != 0) continue;
    const std::uint32_t width = parameter.most - parameter.least;
    const std::uint32_t halvings = random.below(std::bit_width(width) + 1);
    const std::uint32_t above =
        random.below(3) == 0 ? 0 : random.below((std::uint64_t{width} >> halvings) + 1);
    settings.append(settings.empty() ? "" : ",").append(parameter.name);
    settings += "=" + std::to_string(parameter.least + above);
  }
  return settings;
}

}  // namespace s5::test
