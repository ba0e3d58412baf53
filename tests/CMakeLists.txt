find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
include(Catch)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  include_directories(support/catch3)
  link_libraries(Catch2::Catch2WithMain)
endif()

# ImageMagick's commands by their usual names, whichever release is there.
find_program(AYAORI_MAGICK NAMES convert-im6 magick convert REQUIRED)
foreach(command convert compare identify mogrify)
  if(AYAORI_MAGICK MATCHES "magick$")
    string(REPLACE " convert" "" line "'${AYAORI_MAGICK}' ${command}")
  else()
    string(REGEX REPLACE "convert([^/]*)$" "${command}\\1" line "'${AYAORI_MAGICK}'")
  endif()
  file(GENERATE OUTPUT bin/${command} CONTENT "#!/bin/sh\nexec ${line} \"$@\"\n"
    FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
endforeach()

# Ghostscript's colour profiles. Debian has them as files, and conda-forge only inside the program.
set(AYAORI_ICC /usr/share/color/icc/ghostscript)
if(NOT EXISTS ${AYAORI_ICC}/default_cmyk.icc)
  set(AYAORI_ICC ${CMAKE_CURRENT_BINARY_DIR})
  foreach(name a98 default_cmyk rommrgb sgray srgb)
    execute_process(COMMAND_ERROR_IS_FATAL ANY OUTPUT_FILE ${AYAORI_ICC}/${name}.icc COMMAND gs -q -dNODISPLAY -dBATCH
      --permit-file-read=%rom%* -c "(%rom%iccprofiles/${name}.icc) (r) file {dup 65535 string readstring exch print not {exit} if} loop")
  endforeach()
endif()

set(AYAORI_SAMPLES ${PROJECT_SOURCE_DIR}/../shared/samples CACHE PATH
  "Files from other programs. The tests that read them are skipped if they are not there.")

# Catch's main is a unit of its own, and the other tests share precompiled headers.
add_executable(ayaori-tests support/main.cpp)
ayaori_target(ayaori-tests OWN_HEADERS)
target_compile_definitions(ayaori-tests PRIVATE CATCH_CONFIG_MAIN)
target_compile_options(ayaori-tests PRIVATE -O0)
target_link_libraries(ayaori-tests PRIVATE ayaori_jobs ayaori_fuzz_targets Catch2::Catch2 rapidcheck)
add_dependencies(ayaori-tests ayaori)
catch_discover_tests(ayaori-tests PROPERTIES SKIP_REGULAR_EXPRESSION "No samples in" TIMEOUT 300)

option(AYAORI_COMMAND_TESTS "Build the tests that drive the whole command, which take most of the time" ON)
set(folders support core patterns weave exporters studio fuzz)
if(AYAORI_COMMAND_TESTS)
  list(APPEND folders tools promises)
endif()

# A library's tests may see its src/, and no other's.
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/(main|targets|memory_job).cpp$")
  set(name ayaori_${folder}_tests)
  add_library(${name} OBJECT ${sources})
  ayaori_target(${name} OWN_HEADERS)
  # The code under test is optimised already; this halves the time to build the tests.
  target_compile_options(${name} PRIVATE -O1)
  target_compile_definitions(${name} PRIVATE AYAORI_SANITIZED=$<BOOL:${AYAORI_SANITIZE}>
    AYAORI_BUILD="${PROJECT_BINARY_DIR}" AYAORI_ROOT="${PROJECT_SOURCE_DIR}" AYAORI_SAMPLES="${AYAORI_SAMPLES}"
    AYAORI_ICC="${AYAORI_ICC}")
  target_include_directories(${name} PRIVATE . ${PROJECT_SOURCE_DIR}/${folder}/src)
  target_link_libraries(${name} PRIVATE ayaori_jobs Catch2::Catch2 rapidcheck nlohmann_json::nlohmann_json Iconv::Iconv)
  if(AYAORI_UNITY AND folder STREQUAL support)
    target_precompile_headers(${name} PRIVATE ${precompiled} <filesystem> <catch2/catch.hpp> <rapidcheck.h>)
  elseif(AYAORI_UNITY)
    target_precompile_headers(${name} REUSE_FROM ayaori_support_tests)
  endif()
  target_link_libraries(ayaori-tests PRIVATE ${name})
endforeach()

add_library(ayaori_fuzz_targets STATIC fuzz/targets.cpp fuzz/memory_job.cpp)
ayaori_target(ayaori_fuzz_targets)
# It feeds each parser directly.
target_include_directories(ayaori_fuzz_targets PUBLIC . PRIVATE ${PROJECT_SOURCE_DIR}/exporters/src)
target_link_libraries(ayaori_fuzz_targets PRIVATE ayaori_jobs ZLIB::ZLIB nlohmann_json::nlohmann_json)

# Any compiler can check the fuzzer's own file, but only clang can link it.
add_library(ayaori_fuzz_main OBJECT fuzz/main.cpp)
ayaori_target(ayaori_fuzz_main)
target_include_directories(ayaori_fuzz_main PRIVATE .)
if(AYAORI_SANITIZE AND CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_executable(ayaori-fuzz)
  target_link_libraries(ayaori-fuzz PRIVATE ayaori_fuzz_main ayaori_fuzz_targets)
  target_link_options(ayaori-fuzz PRIVATE -fsanitize=fuzzer LINKER:--wrap=_Znwm)
endif()

# tests/install/run builds the examples as a project of their own. This brings them under our warnings and lint.
file(GLOB examples CONFIGURE_DEPENDS example/*.cpp)
add_library(ayaori_example OBJECT ${examples})
ayaori_target(ayaori_example OWN_HEADERS)
set_target_properties(ayaori_example PROPERTIES UNITY_BUILD OFF)
target_link_libraries(ayaori_example PRIVATE ayaori::patterns ayaori::exporters)

# The studio, in a real browser. Its jobs are sanitized by the tests above.
if(NOT AYAORI_SANITIZE)
  file(GLOB studio_tests CONFIGURE_DEPENDS studio/*.test.js)
  foreach(file IN LISTS studio_tests)
    cmake_path(GET file STEM name)
    add_test(NAME "The studio: ${name}" COMMAND node ${file})
    set_tests_properties("The studio: ${name}" PROPERTIES ENVIRONMENT "AYAORI=$<TARGET_FILE:ayaori>" TIMEOUT 900 COST 100)
  endforeach()
endif()
