#pragma once

#include <cstdint>
#include <string>

namespace s5::test {

// Settings for `Tuning`, in which about a third of the parameters are drawn from their ranges.
// Small values are as likely as large ones, so that code behind a threshold meets small formulas.
std::string random_settings(std::uint32_t seed);

}  // namespace s5::test
