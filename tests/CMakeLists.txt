# Each folder of *_test.cpp files becomes one doctest program, and one test of CTest.

# For each test, in seconds. The slowest takes under a third of that under a sanitizer.
set(time_out 1800)

add_library(s5sat-test-support STATIC main.cpp)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
s5sat_batch(s5sat-test-support support support)
target_include_directories(s5sat-test-support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(s5sat-test-support PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS S5SAT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(s5sat-test-support PUBLIC s5sat-engine s5sat-uses-doctest)

add_custom_target(s5sat-tests DEPENDS s5sat-cli s5sat-measure)

foreach(folder base formula text read verify write normal sat encode exchange search explain solve
  s5sat cli)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources OR (folder STREQUAL "s5sat" AND NOT TARGET s5sat-library))
    continue()
  endif()
  add_executable(test-${folder})
  s5sat_batch(test-${folder} ${folder} ${folder})
  # The time of a test goes to the engine and the oracles, so optimising its own code does not pay.
  target_compile_options(test-${folder} PRIVATE -O0)
  target_link_libraries(test-${folder} PRIVATE s5sat-test-support)
  add_dependencies(s5sat-tests test-${folder})
  add_test(NAME ${folder} COMMAND test-${folder})
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/extra.cmake)
    include(${folder}/extra.cmake)
  endif()
endforeach()

# Debian's modules are for Debian's Python, which need not be the first on the PATH.
find_program(S5SAT_PYTHON python3 HINTS /usr/bin REQUIRED)

if(TARGET s5sat-python)
  add_dependencies(s5sat-tests s5sat-python)
  get_target_property(python s5sat-python S5SAT_INTERPRETER)
  add_test(NAME python COMMAND ${python} -B -m unittest discover -s tests/python
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_property(TEST python PROPERTY ENVIRONMENT
    PYTHONPATH=${PROJECT_BINARY_DIR}/python S5SAT=$<TARGET_FILE:s5sat-cli>)
endif()

if(TARGET s5sat-library)
  add_executable(s5sat-bench-queries EXCLUDE_FROM_ALL benchmarks/queries.cpp)
  target_link_libraries(s5sat-bench-queries PRIVATE s5sat::s5sat)
  add_dependencies(s5sat-tests s5sat-bench-queries)
  if(S5SAT_INSTALL AND NOT S5SAT_SANITIZE)
    add_subdirectory(install)
  endif()
endif()

if(NOT S5SAT_SANITIZE)
  set(environment PYTHONPATH=scripts CXX=${CMAKE_CXX_COMPILER}
    S5SAT=$<TARGET_FILE:s5sat-cli> S5SAT_MEASURE=$<TARGET_FILE:s5sat-measure>)
  if(TARGET s5sat-library)
    list(APPEND environment S5SAT_LIBRARY=$<TARGET_SONAME_FILE:s5sat-library>)
  endif()
  if(TARGET s5sat-python)
    list(APPEND environment S5SAT_MODULE=${PROJECT_BINARY_DIR}/python S5SAT_INTERPRETER=${python})
  endif()
  foreach(folder scripts docs released)
    add_test(NAME ${folder} COMMAND ${S5SAT_PYTHON} -m unittest discover -s tests/${folder}
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_property(TEST ${folder} PROPERTY ENVIRONMENT ${environment})
  endforeach()
endif()

get_property(tests DIRECTORY PROPERTY TESTS)
set_property(TEST ${tests} PROPERTY TIMEOUT ${time_out})
