#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/options/option_table.hpp"

namespace s5::cli {

// The words of a command line, sorted into options and operands, and not yet interpreted.
struct Arguments {
  struct Given {
    const OptionSpec* spec;
    std::string value;
  };

  std::vector<Given> options;  // In their order.
  std::vector<std::string> operands;
};

Arguments split_arguments(std::span<const char* const> words);

}  // namespace s5::cli
