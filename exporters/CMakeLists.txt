# tools/package/ayaori-config.cmake finds the same for an installed copy.
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(AYAORI_CAIRO REQUIRED IMPORTED_TARGET cairo)
pkg_check_modules(AYAORI_LCMS REQUIRED IMPORTED_TARGET lcms2)
pkg_check_modules(AYAORI_QPDF REQUIRED IMPORTED_TARGET libqpdf>=11)
pkg_check_modules(AYAORI_ZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(AYAORI_WEBP REQUIRED IMPORTED_TARGET libwebp)

ayaori_library(exporters)
target_link_libraries(ayaori_exporters
  PUBLIC ayaori::core ayaori::weave
  PRIVATE PNG::PNG JPEG::JPEG GIF::GIF TIFF::TIFF ZLIB::ZLIB pugixml::pugixml
    PkgConfig::AYAORI_CAIRO PkgConfig::AYAORI_LCMS PkgConfig::AYAORI_QPDF PkgConfig::AYAORI_ZIP
    PkgConfig::AYAORI_WEBP ${CMAKE_DL_LIBS})
target_compile_definitions(ayaori_exporters PRIVATE AYAORI_VERSION="${PROJECT_VERSION}")
ayaori_cold_folders(ayaori_exporters src/knitting/plan src/print/plan)

if(AYAORI_FONTS)
  configure_file(src/drawing/font_files.cpp.in font_files.cpp @ONLY)
  target_sources(ayaori_exporters PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/font_files.cpp)
  target_compile_definitions(ayaori_exporters PRIVATE AYAORI_FONTS)
else()
  find_package(Fontconfig REQUIRED)
  target_link_libraries(ayaori_exporters PRIVATE Fontconfig::Fontconfig)
endif()
