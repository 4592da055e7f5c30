add_dependencies(test-cli s5sat-cli)
target_compile_definitions(test-cli PRIVATE
  S5SAT_PROGRAM="$<TARGET_FILE:s5sat-cli>" S5SAT_IS_SANITIZED=$<BOOL:${S5SAT_SANITIZE}>)
