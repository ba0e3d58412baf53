// The libFuzzer program. AYAORI_FUZZ names its target.

#include "fuzz/targets.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

/// A few bytes can ask for a huge pattern that the limits allow. Here that runs out of memory at once, so that the
/// time goes on small inputs.
constexpr std::size_t largest_block = 1 << 18;
bool is_feeding = false;

const ayaori::fuzz::Target& chosen_target() {
    const char* name = std::getenv("AYAORI_FUZZ");
    const auto all = ayaori::fuzz::targets();
    const auto found = std::ranges::find(all, name == nullptr ? "" : name, &ayaori::fuzz::Target::name);
    if (found == all.end()) {
        std::cerr << "Set AYAORI_FUZZ to the name of a folder in tests/fuzz/cases.\n";
        std::exit(2);
    }
    return *found;
}

} // namespace

// The linker's --wrap sends our calls of operator new(size_t) here, and leaves the sanitizer's own in place.
extern "C" void* __real__Znwm(std::size_t bytes);
extern "C" void* __wrap__Znwm(std::size_t bytes) {
    return is_feeding && bytes > largest_block ? throw std::bad_alloc() : __real__Znwm(bytes);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const auto& target = chosen_target();
    int verdict = 0;
    is_feeding = true;
    try {
        static_cast<void>(target.accepts({reinterpret_cast<const char*>(data), size}));
    } catch (const std::bad_alloc&) {
        verdict = -1;
    }
    is_feeding = false;
    return verdict;
}
