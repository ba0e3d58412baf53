find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
find_package(nlohmann_json REQUIRED)

# The jobs know nothing of the command line or the disk: see src/jobs/job.hpp.
file(GLOB_RECURSE job_sources CONFIGURE_DEPENDS src/jobs/*.cpp src/studio/*.cpp)
file(GLOB studio_sources CONFIGURE_DEPENDS src/server/*.cpp)
if(EMSCRIPTEN)
  set(studio_sources ${CMAKE_CURRENT_SOURCE_DIR}/src/wasm/studio_command.cpp)
endif()
add_library(ayaori_jobs STATIC ${job_sources} ${studio_sources})
ayaori_target(ayaori_jobs)
ayaori_cold_folders(ayaori_jobs src/jobs src/jobs/check src/jobs/tiling src/jobs/search)
target_include_directories(ayaori_jobs PUBLIC src)
target_link_libraries(ayaori_jobs
  PUBLIC ayaori::patterns ayaori::weave ayaori::exporters
  PRIVATE nlohmann_json::nlohmann_json)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
file(GLOB system_sources CONFIGURE_DEPENDS src/posix/*.cpp)
if(EMSCRIPTEN)
  set(system_sources ${CMAKE_CURRENT_SOURCE_DIR}/src/wasm/node.cpp)
endif()
add_executable(ayaori ${cli_sources} ${system_sources})
ayaori_target(ayaori)
ayaori_cold_folders(ayaori src/cli)
target_link_libraries(ayaori PRIVATE ayaori_jobs Boost::program_options nlohmann_json::nlohmann_json)
target_compile_definitions(ayaori PRIVATE AYAORI_VERSION="${PROJECT_VERSION}")

if(EMSCRIPTEN)
  include(wasm/programs.cmake)
else()
  # The studio's server is one more job, with its page built in. Debian has a library for it, and others a header.
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(HTTPLIB IMPORTED_TARGET cpp-httplib)
  if(HTTPLIB_FOUND)
    target_link_libraries(ayaori_jobs PRIVATE PkgConfig::HTTPLIB)
    # On Debian 13 its header calls OpenSSL itself, and its .pc file does not say so.
    find_package(OpenSSL QUIET)
    target_link_libraries(ayaori_jobs PRIVATE $<TARGET_NAME_IF_EXISTS:OpenSSL::SSL>)
  else()
    find_package(httplib REQUIRED)
    target_link_libraries(ayaori_jobs PRIVATE httplib::httplib)
  endif()
  file(GLOB_RECURSE page_files CONFIGURE_DEPENDS studio/*)
  add_custom_command(OUTPUT page.cpp DEPENDS ${page_files} src/server/embed.cmake
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/studio -DOUTPUT=page.cpp
      -P ${CMAKE_CURRENT_SOURCE_DIR}/src/server/embed.cmake)
  target_sources(ayaori_jobs PRIVATE page.cpp)
  target_compile_definitions(ayaori_jobs PRIVATE AYAORI_SANITIZED=$<BOOL:${AYAORI_SANITIZE}>)
endif()

if(AYAORI_TESTS)
  # Only tools/web can link these, but a target brings them under clang-tidy.
  file(GLOB wasm_sources CONFIGURE_DEPENDS src/wasm/*.cpp)
  add_library(ayaori_wasm_check OBJECT EXCLUDE_FROM_ALL ${wasm_sources})
  ayaori_target(ayaori_wasm_check)
  target_link_libraries(ayaori_wasm_check PRIVATE ayaori_jobs nlohmann_json::nlohmann_json)

  file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
  add_executable(ayaori-bench ${bench_sources})
  ayaori_target(ayaori-bench)
  target_include_directories(ayaori-bench PRIVATE bench)
  target_link_libraries(ayaori-bench PRIVATE ayaori::patterns Boost::program_options)
endif()
