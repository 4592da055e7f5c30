// Takes the place of text/decompress.cpp. The engine of the page can open no file.

#include "text/decompress.hpp"

namespace s5 {

std::string decompress(const std::string& /*name*/, std::string bytes, Monitor& /*monitor*/,
                       std::size_t /*limit*/) {
  return bytes;
}

}  // namespace s5
