# Code that runs once for a problem, or only for small ones.
set(rare base/assert.cpp base/error.cpp base/tuning.cpp formula/logic.cpp formula/nearest.cpp
  text/load.cpp text/source.cpp read/advice.cpp read/announcements.cpp read/choose.cpp
  read/foreign.cpp read/format.cpp read/framed.cpp read/knowledge_parser.cpp read/tptp read/typed
  write/csv_writer.cpp write/dot_writer.cpp write/drawing.cpp write/question.cpp exchange
  explain/words solve)
# Only the program reads saved models, so the library needs no JSON.
set(models write/model_reader.cpp write/*_listing.cpp)
set(left_out ${rare} ${models})
if(EMSCRIPTEN)
  list(APPEND left_out text/decompress.cpp)
endif()

# Everything between bytes and answers. The library, the program and the tests all link it.
add_library(s5sat-engine STATIC)
s5sat_batch(s5sat-engine search lower proof normal encode search/*.cpp search/s5)
s5sat_batch(s5sat-engine explain search/given explain EXCEPT ${left_out})
s5sat_batch(s5sat-engine read text read EXCEPT ${left_out})
s5sat_batch(s5sat-engine formula base formula verify write EXCEPT ${left_out})
s5sat_batch(s5sat-engine frames sat search/frames)
s5sat_batch(s5sat-engine rare SMALL ${rare})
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

s5sat_batch(s5sat-engine models ${models})
target_link_libraries(s5sat-engine PRIVATE s5sat-uses-json)

add_subdirectory(manual)

add_executable(s5sat-cli)
s5sat_batch(s5sat-cli program SMALL cli)
set_target_properties(s5sat-cli PROPERTIES OUTPUT_NAME s5sat)
target_compile_definitions(s5sat-cli PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(s5sat-cli PRIVATE
  s5sat-engine s5sat-uses-cxxopts s5sat-uses-spdlog s5sat-uses-json)
if(S5SAT_STATIC_FLAG)
  target_link_options(s5sat-cli PRIVATE ${S5SAT_STATIC_FLAG} LINKER:--gc-sections)
endif()
