cmake_minimum_required(VERSION 3.21)
project(s5sat VERSION 1.2.0 LANGUAGES CXX
        DESCRIPTION "Satisfiability and validity in modal logic S5")

option(S5SAT_PROGRAM "Build the program, its manual page and its completion" ${PROJECT_IS_TOP_LEVEL})
option(S5SAT_INSTALL "Add s5sat to what cmake --install installs" ${PROJECT_IS_TOP_LEVEL})
option(S5SAT_TESTS "Build the tests" OFF)
option(S5SAT_BATCHES "Compile related files together, which halves the time of a first build" ON)
set(python_default OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT S5SAT_SANITIZE)
  set(python_default AUTO)
endif()
set(S5SAT_PYTHON_MODULE ${python_default} CACHE STRING
    "Build the Python module: ON, OFF, or AUTO if what it needs is there")
set(S5SAT_CADICAL "" CACHE PATH
    "Your own CaDiCaL: a source tree built in place, or an install prefix")
set(S5SAT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")
set(S5SAT_PROFILE "" CACHE STRING "For scripts/optimise: GENERATE or USE a profile, with GCC")

if(S5SAT_TESTS AND NOT S5SAT_PROGRAM)
  message(FATAL_ERROR "S5SAT_TESTS needs S5SAT_PROGRAM.")
endif()

# A project that embeds s5sat decides these for itself.
if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

set(CMAKE_UNITY_BUILD OFF) # It would join our batches, whose private names may clash.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
add_compile_options(-Wall -Wextra -Wpedantic -ffunction-sections -fdata-sections)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 gives this warning for every "text" + std::string.
  add_compile_options(-Wno-restrict)
endif()
if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions)
endif()
if(S5SAT_SANITIZE)
  add_compile_options(-fsanitize=${S5SAT_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${S5SAT_SANITIZE})
endif()

if(S5SAT_PROFILE AND NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  message(FATAL_ERROR "S5SAT_PROFILE needs GCC.")
elseif(S5SAT_PROFILE STREQUAL "GENERATE")
  add_compile_options(-fprofile-generate)
  add_link_options(-fprofile-generate LINKER:-u,__gcov_dump)
elseif(S5SAT_PROFILE STREQUAL "USE")
  # At link time, GCC also puts the functions of a short run side by side, which saves page faults.
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
  add_compile_options(-fprofile-use -Wno-missing-profile)
  # What only short runs use must count as hot too, or it would be optimised for size.
  add_link_options(-fprofile-use --param=hot-bb-count-ws-permille=1000)
elseif(S5SAT_PROFILE)
  message(FATAL_ERROR "S5SAT_PROFILE must be GENERATE, USE or empty.")
endif()

if(S5SAT_SANITIZE OR (PROJECT_IS_TOP_LEVEL AND CMAKE_BUILD_TYPE STREQUAL "Debug"))
  add_compile_definitions(S5SAT_CHECKS)
endif()

include(src/batches.cmake)
add_subdirectory(third_party)
add_subdirectory(src)
if(S5SAT_INSTALL)
  add_subdirectory(src/package)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_executable(s5sat-measure EXCLUDE_FROM_ALL scripts/comparison/running/measure.cpp)
  target_link_options(s5sat-measure PRIVATE ${S5SAT_STATIC_FLAG})
endif()

if(S5SAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
