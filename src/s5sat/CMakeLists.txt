# The public interface over the engine. The library and the Python module each have it within them.
add_library(s5sat-interface OBJECT)
s5sat_batch(s5sat-interface interface *.cpp)
set_target_properties(s5sat-interface PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(s5sat-interface PUBLIC include)
target_link_libraries(s5sat-interface PRIVATE s5sat-engine)

# The target is not called s5sat, as build tools would take that for the program's file.
add_library(s5sat-library SHARED $<TARGET_OBJECTS:s5sat-interface>)
add_library(s5sat::s5sat ALIAS s5sat-library)
set_target_properties(s5sat-library PROPERTIES
  OUTPUT_NAME s5sat EXPORT_NAME s5sat VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(s5sat-library PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_compile_features(s5sat-library INTERFACE cxx_std_17)
target_link_libraries(s5sat-library PRIVATE s5sat-engine)

if(NOT APPLE)
  set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
  target_link_options(s5sat-library PRIVATE "LINKER:--version-script=${exports}")
  set_target_properties(s5sat-library PROPERTIES LINK_DEPENDS ${exports})
endif()
