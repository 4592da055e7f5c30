#include "base/lists.hpp"

#include <doctest/doctest.h>

#include <array>

namespace s5::test {

TEST_CASE("unique lists keep their ids as the table grows") {
  UniqueLists<std::uint32_t> lists;
  for (int pass = 0; pass < 2; ++pass) {
    for (std::uint32_t i = 0; i < 5000; ++i) REQUIRE(lists.add(std::array{i % 70, i / 70}) == i);
  }
  CHECK(lists.size() == 5000);
  CHECK(lists.add({}) == 5000);
  CHECK(lists.add(std::array{0U}) == 5001);
  CHECK(lists[71][0] == 1);
}

TEST_CASE("marks forget everything when cleared") {
  Marks marks;
  marks.clear(3);
  CHECK(marks.insert(2));
  CHECK_FALSE(marks.insert(2));
  marks.clear(5);
  CHECK_FALSE(marks.contains(2));
  CHECK_FALSE(marks.contains(4));
}

}  // namespace s5::test
