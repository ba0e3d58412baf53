# The two WebAssembly programs: the command line for Node.js, and the engine of the page. bundle.js wraps them.

# wasm_program(TARGET IMPORTS LINK_OPTION...): each import calls the function of its name in the module's `host`.
function(wasm_program name imports)
  list(TRANSFORM imports REPLACE ".+" "  \\0: (...given) => Module['host'].\\0(...given),")
  list(JOIN imports "\n" imports)
  set(library ${CMAKE_CURRENT_BINARY_DIR}/${name}-imports.js)
  file(CONFIGURE OUTPUT ${library} CONTENT "addToLibrary({\n${imports}\n});\n")
  set_target_properties(${name} PROPERTIES SUFFIX .mjs LINK_DEPENDS ${library})
  # Above -O1 the link runs binaryen, and conda-forge's is too old for its emscripten.
  target_link_options(${name} PRIVATE -O1 LINKER:--fatal-warnings --js-library=${library} -sALLOW_MEMORY_GROWTH
    -sSTACK_SIZE=8MB -sDYNAMIC_EXECUTION=0 -sINCOMING_MODULE_JS_API=instantiateWasm,preRun ${ARGN})
endfunction()

wasm_program(ayaori "node_terminal_side;node_has_lost_reader;node_resolve;node_remove_on_interrupt;\
node_catch_interrupt;node_was_interrupted;node_hold_interrupts"
  -sENVIRONMENT=node -sNODERAWFS -sMAXIMUM_MEMORY=4GB -sEXIT_RUNTIME -sINVOKE_RUN=0
  -sEXPORTED_RUNTIME_METHODS=callMain,FS,ENV,ERRNO_CODES,UTF8ToString,HEAPU8)

add_executable(ayaori-worker ${CMAKE_CURRENT_SOURCE_DIR}/src/wasm/worker.cpp)
ayaori_target(ayaori-worker)
target_link_libraries(ayaori-worker PRIVATE ayaori_jobs nlohmann_json::nlohmann_json)
file(STRINGS ${PROJECT_SOURCE_DIR}/core/include/ayaori/core/detail/request/limits.hpp memory REGEX "studio_memory")
string(REGEX REPLACE "[^0-9]" "" memory "${memory}")
math(EXPR mebibytes "${memory} >> 20")
wasm_program(ayaori-worker "page_read_request;page_progress;page_answer"
  --no-entry -sENVIRONMENT=worker -sMAXIMUM_MEMORY=${mebibytes}MB
  -sEXPORTED_FUNCTIONS=_ayaori_catalogue,_ayaori_run -sEXPORTED_RUNTIME_METHODS=HEAPU8)
