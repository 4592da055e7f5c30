find_package(Threads REQUIRED)

# Everything between bytes and answers. The library, the program and the tests all link it.
add_library(s5sat-engine STATIC
  base/error.cpp
  base/text.cpp
  formula/evaluator.cpp
  formula/formulas.cpp
  formula/problem.cpp
  formula/sparse_evaluator.cpp
  syntax/decode.cpp
  syntax/decompress.cpp
  syntax/detect.cpp
  syntax/lexer.cpp
  syntax/lexer_modalities.cpp
  syntax/load.cpp
  syntax/names.cpp
  syntax/parser.cpp
  syntax/reader.cpp
  syntax/reading.cpp
  syntax/source.cpp
  syntax/spellings.cpp
  syntax/tptp.cpp
  syntax/tptp_atom.cpp
  syntax/tptp_include.cpp
  syntax/tptp_logic.cpp
  normal/normal_text.cpp
  normal/normaliser.cpp
  normal/rewriter.cpp
  normal/terms.cpp
  sat/sat_solver.cpp
  encode/closure.cpp
  encode/dimacs.cpp
  encode/relations.cpp
  encode/sharing.cpp
  encode/skolemisation.cpp
  encode/worlds.cpp
  solve/component_solvers.cpp
  solve/demands.cpp
  solve/eager.cpp
  solve/engine.cpp
  solve/first_guess.cpp
  solve/lazy.cpp
  solve/lessons.cpp
  solve/one_world.cpp
  solve/portfolio.cpp
  solve/repair.cpp
  solve/skeleton.cpp
  solve/witnesses.cpp
  solve/world_pool.cpp)
set_target_properties(s5sat-engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(s5sat-engine PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(s5sat-engine PRIVATE
  s5sat-uses-cadical s5sat-uses-zlib s5sat-uses-lzma s5sat-uses-bzip2 Threads::Threads)

if(S5SAT_CADICAL_IS_PIC)
  add_subdirectory(s5sat)
endif()

if(NOT S5SAT_PROGRAM)
  return()
endif()

# The parts of the engine that the library does not reach.
target_sources(s5sat-engine PRIVATE
  syntax/dot_writer.cpp
  syntax/formula_writer.cpp
  syntax/model_io.cpp
  syntax/sat_output.cpp
  solve/bounded.cpp
  solve/clique.cpp
  solve/core.cpp
  solve/minimal.cpp)
target_link_libraries(s5sat-engine PRIVATE s5sat-uses-json)

add_subdirectory(manual)

add_executable(s5sat-cli
  cli/answer.cpp
  cli/arguments.cpp
  cli/check_command.cpp
  cli/cnf_commands.cpp
  cli/convert_command.cpp
  cli/help.cpp
  cli/input.cpp
  cli/job.cpp
  cli/json.cpp
  cli/log.cpp
  cli/main.cpp
  cli/memory.cpp
  cli/option_table.cpp
  cli/options.cpp
  cli/output.cpp
  cli/process.cpp
  cli/progress.cpp
  cli/solve_command.cpp)
set_target_properties(s5sat-cli PROPERTIES OUTPUT_NAME s5sat)
target_compile_definitions(s5sat-cli PRIVATE S5SAT_VERSION="${PROJECT_VERSION}")
target_link_libraries(s5sat-cli PRIVATE
  s5sat-engine s5sat-uses-cxxopts s5sat-uses-spdlog s5sat-uses-json)
if(S5SAT_STATIC_FLAG)
  # Each page of the program that a short run touches is a page fault, so leave out what is unused.
  target_link_options(s5sat-cli PRIVATE ${S5SAT_STATIC_FLAG} LINKER:--gc-sections)
endif()
