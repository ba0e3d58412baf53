cmake_minimum_required(VERSION 3.25)
project(examples LANGUAGES CXX)

set(AYAORI_URL "" CACHE STRING "Ayaori's git repository. Without it, an installed copy is used.")
set(AYAORI_TAG HEAD CACHE STRING "The commit or tag to take from it")

if(AYAORI_URL)
  include(FetchContent)
  FetchContent_Declare(ayaori GIT_REPOSITORY ${AYAORI_URL} GIT_TAG ${AYAORI_TAG})
  FetchContent_MakeAvailable(ayaori)
else()
  find_package(ayaori 0.1 REQUIRED)
endif()

foreach(name swatch weave knit print search)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE ayaori::patterns ayaori::weave ayaori::exporters)
endforeach()
