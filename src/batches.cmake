# Most of the time for a small file goes to the standard headers. So files are compiled in batches.

# s5sat_sources(VARIABLE PLACE...): a place is a file, a pattern, or a folder with all below it.
function(s5sat_sources variable)
  set(sources "")
  foreach(place IN LISTS ARGN)
    if(place MATCHES "[.]cpp$")
      file(GLOB found CONFIGURE_DEPENDS ${place})
    else()
      file(GLOB_RECURSE found CONFIGURE_DEPENDS ${place}/*.cpp)
    endif()
    list(APPEND sources ${found})
  endforeach()
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# s5sat_batch(TARGET NAME [SMALL] PLACE... [EXCEPT PLACE...]): adds sources to the target. SMALL is
# for code that takes no time: it compiles sooner, and each page of the program that a short run
# touches is a page fault.
function(s5sat_batch target name)
  cmake_parse_arguments(PARSE_ARGV 2 batch SMALL "" EXCEPT)
  s5sat_sources(sources ${batch_UNPARSED_ARGUMENTS})
  s5sat_sources(left_out ${batch_EXCEPT})
  list(REMOVE_ITEM sources ${left_out})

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
