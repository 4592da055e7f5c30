# The manual page and the completion are written from the table that --help is written from.

add_executable(s5sat-describe)
s5sat_batch(s5sat-describe describe SMALL *.cpp ../cli/options/help.cpp
  ../cli/options/option_table.cpp)
target_include_directories(s5sat-describe PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(s5sat-describe PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")

set(outputs ${PROJECT_BINARY_DIR}/s5sat.1 ${PROJECT_BINARY_DIR}/s5sat.bash)
add_custom_command(OUTPUT ${outputs} COMMAND s5sat-describe ${outputs} DEPENDS s5sat-describe
                   VERBATIM)
add_custom_target(s5sat-manual ALL DEPENDS ${outputs})
