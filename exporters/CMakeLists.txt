# tools/package/ayaori-config.cmake finds the same for an installed copy.
find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
find_package(pugixml REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(AYAORI_CAIRO REQUIRED IMPORTED_TARGET cairo)
pkg_check_modules(AYAORI_LCMS REQUIRED IMPORTED_TARGET lcms2)
pkg_check_modules(AYAORI_QPDF REQUIRED IMPORTED_TARGET libqpdf>=11)

ayaori_library(exporters)
target_link_libraries(ayaori_exporters
  PUBLIC ayaori::core ayaori::weave
  PRIVATE PNG::PNG JPEG::JPEG TIFF::TIFF ZLIB::ZLIB Iconv::Iconv pugixml::pugixml
    PkgConfig::AYAORI_CAIRO PkgConfig::AYAORI_LCMS PkgConfig::AYAORI_QPDF)
target_compile_definitions(ayaori_exporters PRIVATE AYAORI_VERSION="${PROJECT_VERSION}")
ayaori_cold_folders(ayaori_exporters src/knitting/plan src/print/plan)
