find_package(Threads REQUIRED)

# s5sat_sources(VARIABLE FOLDER...): the sources in and below the folders.
function(s5sat_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Everything between bytes and answers. The library, the program and the tests all link it.
s5sat_sources(sources base formula text read verify write proof normal sat encode exchange search
  explain solve)
# Only the program reads saved models, so the library needs no JSON.
list(FILTER sources EXCLUDE REGEX "/write/(model_reader|.*_listing).cpp$")
add_library(s5sat-engine STATIC ${sources})
set_target_properties(s5sat-engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(s5sat-engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(s5sat-engine PRIVATE
  s5sat-uses-cadical s5sat-uses-zlib s5sat-uses-lzma s5sat-uses-bzip2 s5sat-uses-utf8proc
  Threads::Threads)

if(NOT APPLE)
  # See sat/sat_solver.cpp. The second option brings in that file, whatever else is used.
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

target_sources(s5sat-engine PRIVATE
  write/model_reader.cpp write/text_listing.cpp write/json_listing.cpp)
target_link_libraries(s5sat-engine PRIVATE s5sat-uses-json)

add_subdirectory(manual)

s5sat_sources(sources cli)
add_executable(s5sat-cli ${sources})
set_target_properties(s5sat-cli PROPERTIES OUTPUT_NAME s5sat)
target_compile_definitions(s5sat-cli PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(s5sat-cli PRIVATE
  s5sat-engine s5sat-uses-cxxopts s5sat-uses-spdlog s5sat-uses-json)
if(S5SAT_STATIC_FLAG)
  # Each page of the program that a short run touches is a page fault. So keep small what takes no
  # time, and leave out what is unused.
  s5sat_sources(cold cli exchange explain/words read/tptp read/typed)
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
  target_link_options(s5sat-cli PRIVATE ${S5SAT_STATIC_FLAG} LINKER:--gc-sections)
endif()
