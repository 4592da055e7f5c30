# The public library as WebAssembly. bundle.ts puts it into the page.
add_executable(s5sat-web engine.cpp no_archives.cpp)
s5sat_batch(s5sat-web interface SMALL ${PROJECT_SOURCE_DIR}/src/s5sat/*.cpp)
set_target_properties(s5sat-web PROPERTIES OUTPUT_NAME engine SUFFIX .mjs)
target_include_directories(s5sat-web PRIVATE ../s5sat/include)
target_link_libraries(s5sat-web PRIVATE s5sat-engine embind)
# The Binaryen that comes with conda-forge's Emscripten fails above -O1.
target_link_options(s5sat-web PRIVATE -O1 -g0 --no-entry -sMODULARIZE -sEXPORT_ES6
  -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0 -sALLOW_MEMORY_GROWTH
  -sMAXIMUM_MEMORY=2GB -sSTACK_SIZE=1MB)
