find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json REQUIRED)

# The jobs know nothing of the command line or the disk: see src/jobs/job.hpp.
file(GLOB_RECURSE job_sources CONFIGURE_DEPENDS src/jobs/*.cpp src/studio/*.cpp)
add_library(ayaori_jobs STATIC ${job_sources})
ayaori_target(ayaori_jobs)
ayaori_cold_folders(ayaori_jobs src/jobs src/jobs/check  src/jobs/pg  src/jobs/search)
target_include_directories(ayaori_jobs PUBLIC src)
target_link_libraries(ayaori_jobs
  PUBLIC ayaori::patterns ayaori::weave ayaori::exporters
  PRIVATE nlohmann_json::nlohmann_json)

# The studio is one more job, with its page built in.
find_package(PkgConfig REQUIRED)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)
file(GLOB_RECURSE page_files CONFIGURE_DEPENDS studio/*)
add_custom_command(OUTPUT page.cpp DEPENDS ${page_files} src/studio/embed.cmake
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/studio -DOUTPUT=page.cpp
    -P ${CMAKE_CURRENT_SOURCE_DIR}/src/studio/embed.cmake)
target_sources(ayaori_jobs PRIVATE page.cpp)
target_link_libraries(ayaori_jobs PRIVATE PkgConfig::HTTPLIB)
target_compile_definitions(ayaori_jobs PRIVATE AYAORI_SANITIZED=$<BOOL:${AYAORI_SANITIZE}>)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
add_executable(ayaori ${cli_sources})
ayaori_target(ayaori)
ayaori_cold_folders(ayaori src/cli)
target_link_libraries(ayaori PRIVATE ayaori_jobs Boost::program_options nlohmann_json::nlohmann_json)
target_compile_definitions(ayaori PRIVATE AYAORI_VERSION="${PROJECT_VERSION}")

if(AYAORI_TESTS)
  file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
  add_executable(ayaori-bench ${bench_sources})
  ayaori_target(ayaori-bench)
  target_link_libraries(ayaori-bench PRIVATE ayaori::patterns Boost::program_options)
endif()
