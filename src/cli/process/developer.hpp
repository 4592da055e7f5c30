#pragma once

#include "base/monitor.hpp"

namespace s5::cli {

// Reads S5SAT_TUNE and S5SAT_TRACE from the environment. They are for developers, and may change.
void apply_developer_settings(Monitor& monitor);

}  // namespace s5::cli
