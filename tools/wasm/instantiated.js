/**
 * Emscripten's `instantiateWasm`, for a module that is compiled already. A failure rejects the program's promise.
 * @param {WebAssembly.Module} module
 * @returns {(imports: WebAssembly.Imports, take: (instance: WebAssembly.Instance) => void) => void}
 */
export function instantiated(module) {
  return (imports, take) => take(new WebAssembly.Instance(module, imports));
}
