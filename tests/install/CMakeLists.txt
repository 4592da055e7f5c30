# s5sat as others get it: installed, as a Debian package, as a wheel, and fetched by another project.

add_dependencies(s5sat-tests s5sat-library s5sat-manual)

set(names installed completion fetched licences)
find_program(S5SAT_SHLIBDEPS dpkg-shlibdeps)
if(S5SAT_SHLIBDEPS)
  list(APPEND names package)
endif()
if(TARGET s5sat-python)
  list(APPEND names wheel)
  get_target_property(python s5sat-python S5SAT_INTERPRETER)
endif()

get_target_property(cadical_include s5sat-uses-cadical INTERFACE_INCLUDE_DIRECTORIES)
get_target_property(cadical_library s5sat-uses-cadical INTERFACE_LINK_LIBRARIES)

foreach(name IN LISTS names)
  add_test(NAME install-${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.sh)
  set_property(TEST install-${name} PROPERTY TIMEOUT ${time_out})
  set_property(TEST install-${name} PROPERTY ENVIRONMENT
    S5SAT_BUILD=${PROJECT_BINARY_DIR} S5SAT_CADICAL=${S5SAT_CADICAL} PYTHON=${python}
    CADICAL_HEADER=${cadical_include}/cadical.hpp CADICAL_LIBRARY=${cadical_library}
    CMAKE=${CMAKE_COMMAND} CPACK=${CMAKE_CPACK_COMMAND}
    CMAKE_GENERATOR=${CMAKE_GENERATOR} CXX=${CMAKE_CXX_COMPILER})
endforeach()
