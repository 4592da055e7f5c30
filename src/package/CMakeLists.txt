# What cmake --install installs, and the Debian package that cpack makes of it.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

if(TARGET s5sat-library)
  set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/s5sat)
  install(TARGETS s5sat-library EXPORT s5sat INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY ../s5sat/include/ TYPE INCLUDE)
  # The library passes no dependency on, so the exported target is all that the package needs.
  install(EXPORT s5sat NAMESPACE s5sat:: FILE s5satConfig.cmake DESTINATION ${config_dir})
  write_basic_package_version_file(s5satConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/s5satConfigVersion.cmake DESTINATION ${config_dir})
endif()

if(TARGET s5sat-python)
  # Where Debian's Python looks, if the prefix is /usr.
  set(package_dir lib/python3/dist-packages/s5sat)
  get_target_property(files s5sat-python S5SAT_FILES)
  install(TARGETS s5sat-python LIBRARY DESTINATION ${package_dir})
  install(FILES ${files} DESTINATION ${package_dir})
endif()

if(S5SAT_PROGRAM)
  install(TARGETS s5sat-cli)
  install(FILES ${PROJECT_BINARY_DIR}/s5sat.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/s5sat.bash RENAME s5sat
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

if(S5SAT_STATIC_FLAG)
  s5sat_runtime_licences(s5sat-cli)
endif()
# wheel_backend.py takes the wheel's from this folder too.
s5sat_gather_licences(${PROJECT_BINARY_DIR}/licences s5sat-library s5sat-python s5sat-cli)
install(DIRECTORY ${PROJECT_BINARY_DIR}/licences TYPE DOC)

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

# The pages keep their places, so that the links between them hold.
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/data TYPE DOC
        PATTERN build EXCLUDE PATTERN __pycache__ EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/third_party/README.md
        DESTINATION ${CMAKE_INSTALL_DOCDIR}/third_party)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/compress_manual.cmake)
set(CPACK_PACKAGE_CONTACT s5sat)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "\
s5sat decides formulas of modal logic S5 and the logics next to it with the
SAT solver CaDiCaL, and gives checked Kripke models and proofs. This package
holds the program, and the incremental library for C++ and for Python.")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, graphviz, python3")
# Depends is read from the binaries. The shlibs file does the same for packages that link ours.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
