find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)

ayaori_library(patterns)
target_link_libraries(ayaori_patterns
  PUBLIC ayaori::core
  PRIVATE PNG::PNG $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
