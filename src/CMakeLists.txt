set(left_out "choose|foreign|format")
if(EMSCRIPTEN)
  string(APPEND left_out "|decompress")
endif()

# Everything between bytes and answers. The library, the program and the tests all link it.
add_library(s5sat-engine STATIC)
s5sat_batch(s5sat-engine search search/*.cpp search/s5)
s5sat_batch(s5sat-engine explain search/given explain/core explain/minimal explain/pairwise solve)
s5sat_batch(s5sat-engine read text read/*.cpp read/lex EXCEPT "/(${left_out})[.]cpp$")
s5sat_batch(s5sat-engine formula base formula verify write
  EXCEPT "/write/(model_reader|question|[a-z]*_listing)[.]cpp$")
s5sat_batch(s5sat-engine normal lower proof normal encode)
s5sat_batch(s5sat-engine frames sat search/frames)
s5sat_batch(s5sat-engine rare SMALL read/choose.cpp read/foreign.cpp read/format.cpp read/tptp
  read/typed write/question.cpp exchange explain/words)
set_target_properties(s5sat-engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(s5sat-engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(s5sat-engine PRIVATE
  s5sat-uses-cadical s5sat-uses-zlib s5sat-uses-lzma s5sat-uses-bzip2 s5sat-uses-utf8proc)

if(EMSCRIPTEN)
  add_subdirectory(web)
  return()
endif()

find_package(Threads REQUIRED)
target_link_libraries(s5sat-engine PRIVATE Threads::Threads)

if(NOT APPLE)
  # See sat/cadical.cpp. The second option brings in that file, whatever else is used.
  target_compile_definitions(s5sat-engine PRIVATE S5SAT_WRAP_GETENV)
  target_link_options(s5sat-engine INTERFACE LINKER:--wrap=getenv LINKER:-u,__wrap_getenv)
endif()

if(S5SAT_CADICAL_IS_PIC)
  add_subdirectory(s5sat)
  if(S5SAT_PYTHON_MODULE)
    add_subdirectory(python)
  endif()
endif()

if(NOT S5SAT_PROGRAM)
  return()
endif()

# Only the program reads saved models, so the library needs no JSON.
s5sat_batch(s5sat-engine models write/model_reader.cpp write/*_listing.cpp)
target_link_libraries(s5sat-engine PRIVATE s5sat-uses-json)

add_subdirectory(manual)

add_executable(s5sat-cli)
s5sat_batch(s5sat-cli commands SMALL cli/*.cpp cli/commands cli/report)
s5sat_batch(s5sat-cli options SMALL cli/options cli/process)
set_target_properties(s5sat-cli PROPERTIES OUTPUT_NAME s5sat)
target_compile_definitions(s5sat-cli PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(s5sat-cli PRIVATE
  s5sat-engine s5sat-uses-cxxopts s5sat-uses-spdlog s5sat-uses-json)
if(S5SAT_STATIC_FLAG)
  target_link_options(s5sat-cli PRIVATE ${S5SAT_STATIC_FLAG} LINKER:--gc-sections)
endif()
