# Most of the time for a small file goes to the standard headers. So files are compiled in batches.

# s5sat_batch(TARGET NAME [SMALL] PLACE... [EXCEPT REGEX]): adds sources to the target. A place is a
# file, a pattern, or a folder with all below it. SMALL is for code that takes no time: each page of
# the program that a short run touches is a page fault.
function(s5sat_batch target name)
  cmake_parse_arguments(PARSE_ARGV 2 batch SMALL EXCEPT "")
  set(sources "")
  foreach(place IN LISTS batch_UNPARSED_ARGUMENTS)
    if(place MATCHES "[.]cpp$")
      file(GLOB found CONFIGURE_DEPENDS ${place})
    else()
      file(GLOB_RECURSE found CONFIGURE_DEPENDS ${place}/*.cpp)
    endif()
    list(APPEND sources ${found})
  endforeach()
  if(batch_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${batch_EXCEPT})
  endif()

  if(S5SAT_BATCHES)
    list(TRANSFORM sources REPLACE "(.+)" "#include \"\\1\"\n")
    string(CONCAT text ${sources})
    set(sources ${CMAKE_CURRENT_BINARY_DIR}/batches/${name}.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "@text@" @ONLY)
  endif()
  target_sources(${target} PRIVATE ${sources})
  set(options "")
  if(batch_SMALL)
    set(options -Os)
  elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # In a file as large as a batch, GCC would stop inlining too soon.
    set(options --param=inline-unit-growth=100)
  endif()
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:${options}>)
endfunction()
