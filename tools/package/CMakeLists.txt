# What cmake --install puts in place, and the two Debian packages that CPack makes of it.
include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ayaori)
install(TARGETS ayaori_core ayaori_patterns ayaori_weave ayaori_exporters EXPORT ayaori-targets
  ARCHIVE COMPONENT libraries FILE_SET HEADERS COMPONENT libraries)
install(EXPORT ayaori-targets NAMESPACE ayaori:: DESTINATION ${config_folder} COMPONENT libraries)
write_basic_package_version_file(ayaori-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ayaori-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/ayaori-config-version.cmake
  DESTINATION ${config_folder} COMPONENT libraries)

if(TARGET ayaori)
  install(TARGETS ayaori COMPONENT program)
  install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC COMPONENT program)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC COMPONENT program)

  # The program describes itself as it is installed, so these two are never out of date.
  set(here ${CMAKE_CURRENT_BINARY_DIR})
  install(CODE "
    execute_process(COMMAND \"$<TARGET_FILE:ayaori>\" --describe man COMMAND gzip -9n
      OUTPUT_FILE \"${here}/ayaori.1.gz\" COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND \"$<TARGET_FILE:ayaori>\" --describe bash
      OUTPUT_FILE \"${here}/ayaori.bash\" COMMAND_ERROR_IS_FATAL ANY)"
    COMPONENT program)
  install(FILES ${here}/ayaori.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
  install(FILES ${here}/ayaori.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ayaori
    COMPONENT program)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_SOURCE_GENERATOR "")
  set(CPACK_PACKAGE_CONTACT "The Ayaori developers")
  set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEB_COMPONENT_INSTALL ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

  set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME ayaori)
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
  # Drafts and charts are laid out for DejaVu's letters.
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS fonts-dejavu-core)
  # It is loaded only to draw an SVG.
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS librsvg2-2)
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS "bash-completion, xdg-utils")
  set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Ayaori turns a few digits or a small motif into a repeating pattern, says
whether it makes sound cloth, and writes the file that the machine takes.")

  set(CPACK_DEBIAN_LIBRARIES_PACKAGE_NAME libayaori-dev)
  set(CPACK_DEBIAN_LIBRARIES_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_LIBRARIES_PACKAGE_DEPENDS "libfmt-dev, libpng-dev, libjpeg-dev, libtiff-dev (>= 4.5), zlib1g-dev, \
libpugixml-dev, libcairo2-dev, liblcms2-dev, libqpdf-dev (>= 11), libzip-dev, libwebp-dev, \
libgif-dev, libfontconfig-dev, pkg-config")
  set(CPACK_DEBIAN_LIBRARIES_DESCRIPTION "The static C++ libraries of Ayaori, with their headers and CMake package.")
  include(CPack)
endif()
