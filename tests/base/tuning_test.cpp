#include "base/tuning.hpp"

#include <doctest/doctest.h>

#include <set>

#include "support/outcome.hpp"

namespace s5::test {

TEST_CASE("each parameter has a name of its own, a reason, and its usual value in its range") {
  std::set<std::string_view> names;
  for (const Parameter& parameter : parameters) {
    INFO(std::string(parameter.name));
    CHECK(names.insert(parameter.name).second);
    CHECK_FALSE(parameter.reason.empty());
    CHECK((parameter.least <= parameter.usual && parameter.usual <= parameter.most));
  }
}

TEST_CASE("settings change just the parameters that they name") {
  const Tuning tuning("repair_conflicts=0,count_first=4000000000");
  CHECK_EQ(tuning["repair_conflicts"], 0);
  CHECK_EQ(tuning["count_first"], 4'000'000'000);
  CHECK_EQ(tuning["world_conflicts"], Tuning()["world_conflicts"]);
  CHECK_EQ(error_of([] { Tuning("patience=1"); }),
           "error: there is no tuning parameter 'patience'");
  for (const char* settings :
       {"probe_round", "probe_round=0", "probe_round=1x", "probe_round=9999999999"}) {
    CHECK_EQ(error_of([&] { static_cast<void>(Tuning(settings)); }),
             "error: the tuning parameter 'probe_round' needs a value from 1 to 1000000");
  }
}

}  // namespace s5::test
