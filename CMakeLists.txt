cmake_minimum_required(VERSION 3.25)
project(ayaori VERSION 0.1.0 DESCRIPTION "Exact repeating patterns for looms, knitting machines and printers" LANGUAGES CXX)

option(AYAORI_PROGRAM "Build the ayaori command, and not only the libraries" ${PROJECT_IS_TOP_LEVEL})
option(AYAORI_INSTALL "Give cmake --install and CPack their rules" ${PROJECT_IS_TOP_LEVEL})
option(AYAORI_TESTS "Build the tests" OFF)
option(AYAORI_UNITY "Compile each folder as one unit, over precompiled standard headers" ON)
option(AYAORI_WERROR "Treat compiler warnings as errors" OFF)
option(AYAORI_SANITIZE "Stop at any memory fault or undefined behaviour; with clang, also build the fuzzer" OFF)

set(AYAORI_FONTS "" CACHE PATH "A folder of DejaVu fonts to build in, in place of the system's; it takes clang 19")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# From g++ 13 on, a unit at another level of optimisation reads the plain headers. That is slower, and no fault.
set(CMAKE_PCH_WARN_INVALID OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(AYAORI_SANITIZE)
  # clang finds a deprecated call inside the std::stable_sort of libstdc++ 12.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -Wno-deprecated-declarations)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
find_package(fmt REQUIRED)
find_package(glm REQUIRED)

set(precompiled algorithm array charconv cmath functional map memory numeric optional ranges set span sstream string
  unordered_map variant vector fmt/format.h fmt/ranges.h)
list(TRANSFORM precompiled REPLACE ".+" "<\\0>")

# Settings that every target of ours shares. A target sees no folder but its own and those of the libraries that it
# links, so an include across the layers, or of another library's src/, does not compile.
function(ayaori_target name)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wpedantic $<$<NOT:$<BOOL:${AYAORI_UNITY}>>:-Wshadow>
    -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
    $<$<BOOL:${AYAORI_WERROR}>:-Werror>
    # Fused multiply-add would make a picture's bytes depend on the processor.
    -ffp-contract=off
    # g++ reports faults that are not there inside std::string, std::vector and std::optional at -O3.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-stringop-overflow -Wno-stringop-overread -Wno-array-bounds
      -Wno-maybe-uninitialized -Wno-dangling-pointer>
    # With 32-bit sizes, each index into a container narrows. What may pass 32 bits is held to a limit first.
    $<$<BOOL:${EMSCRIPTEN}>:-Wno-shorten-64-to-32 -Wno-implicit-int-conversion-on-negation -Wno-unknown-warning-option>
    # In a unit, every source is an included file.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  # A library of headers alone is of no use to those who link ours, so it stays out of what is installed.
  target_link_libraries(${name} PRIVATE fmt::fmt $<BUILD_INTERFACE:glm::glm>)
  if(NOT AYAORI_UNITY)
    return()
  endif()

  # A folder is one unit, so that a clash of file-local names never depends on a file's place in a list.
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${name} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    string(REPLACE "${PROJECT_SOURCE_DIR}/" "" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  if(name STREQUAL ayaori_core)
    target_precompile_headers(${name} PRIVATE ${precompiled})
  elseif(NOT "OWN_HEADERS" IN_LIST ARGN)
    target_precompile_headers(${name} REUSE_FROM ayaori_core)
  endif()
endfunction()

# Code in these folders only decides and words things, so it is not worth the optimiser's time.
function(ayaori_cold_folders name)
  foreach(folder IN LISTS ARGN)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${name}.dir/Unity/unity_${group}_cxx.cxx
      PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:$<IF:$<CXX_COMPILER_ID:GNU>,-Og,-O1>>)
  endforeach()
endfunction()

# ayaori::NAME, from the current folder. include/ayaori/NAME is promised and installed; its detail/ is for our other
# libraries and tools, and src/ for the library and its tests alone.
function(ayaori_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
  add_library(ayaori_${name} STATIC ${sources})
  add_library(ayaori::${name} ALIAS ayaori_${name})
  set_target_properties(ayaori_${name} PROPERTIES EXPORT_NAME ${name})
  file(GLOB headers CONFIGURE_DEPENDS include/ayaori/${name}/*.hpp)
  target_sources(ayaori_${name} PUBLIC FILE_SET HEADERS BASE_DIRS include FILES ${headers})
  target_include_directories(ayaori_${name} PRIVATE src)
  ayaori_target(ayaori_${name})
endfunction()

add_subdirectory(core)
add_subdirectory(patterns)
add_subdirectory(weave)
add_subdirectory(exporters)
if(AYAORI_PROGRAM OR AYAORI_TESTS)
  add_subdirectory(tools)
endif()
if(AYAORI_INSTALL)
  add_subdirectory(tools/package)
endif()

if(AYAORI_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
