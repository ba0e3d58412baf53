# Builds the libraries that Ayaori links as WebAssembly into one prefix. tools/web runs it.
cmake_minimum_required(VERSION 3.25)
# Hundreds of feature checks link a program. With no JavaScript to write, each takes a fraction of the time.
set(link_flags "-O1 --oformat=bare")
set(CMAKE_EXE_LINKER_FLAGS_INIT ${link_flags})
project(ayaori-libraries LANGUAGES C CXX)
include(ExternalProject)
include(sources.cmake)

set(prefix ${PROJECT_BINARY_DIR}/prefix)
set(CMAKE_C_FLAGS ${CMAKE_CXX_FLAGS})
set(flags "${CMAKE_CXX_FLAGS} -O2 -DNDEBUG -w")

include(plain.cmake)

# cmake_library(NAME [-DOPTION...] [DEPENDS ...]): by its own build system. A new version of it is built afresh.
function(cmake_library name)
  ExternalProject_Add(${name} SOURCE_DIR ${${name}_source} PREFIX ${name}-${${name}_version}
    LOG_CONFIGURE ON LOG_BUILD ON LOG_INSTALL ON LOG_MERGED_STDOUTERR ON LOG_OUTPUT_ON_FAILURE ON
    CMAKE_ARGS --toolchain=${CMAKE_TOOLCHAIN_FILE} -Wno-dev -DCMAKE_POLICY_VERSION_MINIMUM=3.5
    -DCMAKE_INSTALL_PREFIX=${prefix} -DCMAKE_INSTALL_LIBDIR=lib -DCMAKE_FIND_ROOT_PATH=${prefix}
    -DCMAKE_BUILD_TYPE=None -DBUILD_SHARED_LIBS=OFF -DCMAKE_C_FLAGS=${flags} -DCMAKE_CXX_FLAGS=${flags}
    -DCMAKE_EXE_LINKER_FLAGS=${link_flags} ${ARGN})
endfunction()

cmake_library(libjpeg-turbo -DENABLE_SHARED=OFF -DWITH_SIMD=OFF -DWITH_TURBOJPEG=OFF -DWITH_TOOLS=OFF -DWITH_TESTS=OFF)
cmake_library(libpng -DPNG_SHARED=OFF -DPNG_TESTS=OFF -DPNG_TOOLS=OFF -DPNG_HARDWARE_OPTIMIZATIONS=OFF DEPENDS zlib)
cmake_library(libtiff -Dtiff-tools=OFF -Dtiff-tests=OFF -Dtiff-contrib=OFF -Dtiff-docs=OFF -Dtiff-cxx=OFF -Dcxx=OFF
  -Dtiff-opengl=OFF -Djpeg12=OFF DEPENDS zlib libjpeg-turbo)
cmake_library(libzip -DBUILD_TOOLS=OFF -DBUILD_REGRESS=OFF -DBUILD_OSSFUZZ=OFF -DBUILD_EXAMPLES=OFF -DBUILD_DOC=OFF
  DEPENDS zlib)
cmake_library(freetype -DFT_DISABLE_ZLIB=ON -DFT_DISABLE_BZIP2=ON -DFT_DISABLE_PNG=ON -DFT_DISABLE_HARFBUZZ=ON
  -DFT_DISABLE_BROTLI=ON)
cmake_library(fmt -DFMT_TEST=OFF -DFMT_DOC=OFF)
cmake_library(pugixml)
add_dependencies(qpdf libjpeg-turbo)

foreach(fonts ${dejavu-core_source} ${dejavu-mono_source})
  file(COPY ${fonts}/fonts/truetype/dejavu/ DESTINATION ${prefix}/fonts)
endforeach()

# For these, a package that points at their sources is enough.
function(package name target headers)
  file(CONFIGURE OUTPUT ${prefix}/lib/cmake/${name}/${name}ConfigVersion.cmake
    CONTENT "set(PACKAGE_VERSION_COMPATIBLE TRUE)\n")
  file(CONFIGURE OUTPUT ${prefix}/lib/cmake/${name}/${name}Config.cmake CONTENT "if(NOT TARGET ${target})
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE \"${headers}\")
  target_link_libraries(${target} INTERFACE ${ARGN})
endif()\n")
endfunction()
package(Boost Boost::program_options "${boost_headers}" "\"${prefix}/lib/libboost.a\"")
package(glm glm::glm ${glm_source})
package(nlohmann_json nlohmann_json::nlohmann_json ${json_source}/single_include)
