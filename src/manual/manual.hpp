#pragma once

#include <string>

// The option table in the forms that are installed beside the program.
namespace s5::manual {

std::string manual_page();
std::string bash_completion();

}  // namespace s5::manual
