# Run by cpack on the staged files, as Debian keeps manual pages compressed.

file(GLOB_RECURSE pages ${CPACK_TEMPORARY_DIRECTORY}/s5sat.1)
foreach(page IN LISTS pages)
  execute_process(COMMAND gzip -9n ${page} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
