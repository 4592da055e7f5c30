# The libFuzzer targets: a project of its own, as it needs clang and only the readers and writers.
cmake_minimum_required(VERSION 3.21)
project(s5sat-fuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined
                    -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
add_link_options(-fsanitize=fuzzer,address,undefined)

set(src ${PROJECT_SOURCE_DIR}/../../src)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS
  ${src}/base/*.cpp ${src}/formula/*.cpp ${src}/text/*.cpp ${src}/read/*.cpp ${src}/verify/*.cpp
  ${src}/write/*.cpp)
add_library(readers STATIC ${sources} ${src}/exchange/sat_output.cpp checks.cpp)
target_include_directories(readers PUBLIC ${src})
target_compile_definitions(readers PRIVATE INCLUDE_FOLDER="${PROJECT_BINARY_DIR}/included")
target_link_libraries(readers PUBLIC z lzma bz2 utf8proc)
file(COPY seeds/included DESTINATION ${PROJECT_BINARY_DIR})

foreach(name intohylo plain lwb ksp tptp dimacs textbook polish model sat_output proof)
  add_executable(fuzz-${name} target.cpp)
  target_compile_definitions(fuzz-${name} PRIVATE FUZZ_CHECK=check_${name})
  target_link_libraries(fuzz-${name} PRIVATE readers)
endforeach()
