#include "base/tuning.hpp"

#include <algorithm>
#include <charconv>

#include "base/error.hpp"
#include "base/text.hpp"

namespace s5 {
namespace {

std::string range_of(const Parameter& parameter) {
  return std::to_string(parameter.least) + " to " + std::to_string(parameter.most);
}

}  // namespace

Tuning::Tuning(std::string_view settings) {
  while (!settings.empty()) {
    const std::string_view setting = settings.substr(0, settings.find(','));
    settings.remove_prefix(std::min(setting.size() + 1, settings.size()));
    const std::string_view name = setting.substr(0, setting.find('='));
    const auto found = std::ranges::find(parameters, name, &Parameter::name);
    if (found == parameters.end()) throw Error("there is no tuning parameter " + cite(name));

    const std::string_view digits = setting.substr(std::min(name.size() + 1, setting.size()));
    std::uint32_t& value = values_[found - parameters.begin()];
    const std::errc fault = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec;
    if (!is_number(digits) || fault != std::errc() || value < found->least || value > found->most)
      throw Error("the tuning parameter " + cite(name) + " needs a value from " + range_of(*found));
  }
}

std::string describe_parameters() {
  std::string text;
  for (const Parameter& parameter : parameters) {
    text.append(parameter.name).append("=").append(std::to_string(parameter.usual));
    text.append(" (").append(range_of(parameter)).append("): ").append(parameter.reason) += '\n';
  }
  return text;
}

}  // namespace s5
