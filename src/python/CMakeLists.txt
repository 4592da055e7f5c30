# The package s5sat, ready for use in PROJECT_BINARY_DIR/python.

# Debian's package is for Debian's Python, which need not be the first on the PATH.
if(NOT Python_EXECUTABLE AND EXISTS /usr/bin/python3)
  set(Python_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python 3.9 COMPONENTS Interpreter Development.Module)
find_path(S5SAT_PYBIND11_INCLUDE_DIR pybind11/pybind11.h)
if(NOT Python_FOUND OR NOT S5SAT_PYBIND11_INCLUDE_DIR)
  if(S5SAT_PYTHON_MODULE STREQUAL "AUTO")
    message(STATUS "Without python3-dev and pybind11-dev, the Python module is left out")
    return()
  endif()
  message(FATAL_ERROR "The Python module needs the headers of Python and pybind11. "
                      "On Debian, install python3-dev and pybind11-dev.")
endif()

# It has the library within it, so that a wheel is whole.
Python_add_library(s5sat-python MODULE WITH_SOABI)
s5sat_batch(s5sat-python binding SMALL *.cpp)
set(package ${PROJECT_BINARY_DIR}/python/s5sat)
set_target_properties(s5sat-python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_include_directories(s5sat-python SYSTEM PRIVATE ${S5SAT_PYBIND11_INCLUDE_DIR})
s5sat_licence(s5sat-python pybind11 pybind11-dev ${S5SAT_PYBIND11_INCLUDE_DIR})
target_compile_definitions(s5sat-python PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(s5sat-python PRIVATE s5sat-interface s5sat-engine)
if(NOT APPLE)
  target_link_options(s5sat-python PRIVATE LINKER:--gc-sections
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()

file(GLOB files CONFIGURE_DEPENDS s5sat/*.py s5sat/*.pyi s5sat/py.typed)
foreach(file IN LISTS files)
  get_filename_component(name ${file} NAME)
  configure_file(${file} ${package}/${name} COPYONLY)
endforeach()
set_target_properties(s5sat-python PROPERTIES S5SAT_FILES "${files}"
  S5SAT_INTERPRETER ${Python_EXECUTABLE})
