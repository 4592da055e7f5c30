#pragma once

#include "explain/pairwise/product_line.hpp"

namespace s5 {

// Adds products to the line's sample, and their pairs to the allowed ones, until each pair that is
// left has been refuted.
void sample_products(ProductLine& line, Monitor& monitor);

}  // namespace s5
