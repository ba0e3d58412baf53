ayaori_library(weave)
target_link_libraries(ayaori_weave PUBLIC ayaori::core)
ayaori_cold_folders(ayaori_weave src/weaving/plan)
