#include "cli/interrupts.hpp"
#include "cli/system.hpp"

#include <array>
#include <cerrno>

// tools/wasm/node/program.js has these.
extern "C" {
int node_terminal_side(int descriptor, bool down);
bool node_has_lost_reader(int descriptor);
bool node_resolve(const char* name, char* path, std::size_t room);
void node_remove_on_interrupt(const char* file);
void node_catch_interrupt();
bool node_was_interrupted();
void node_hold_interrupts(bool held);
}

namespace ayaori {

std::optional<Size> terminal_size(int descriptor) {
    const Size size{node_terminal_side(descriptor, false), node_terminal_side(descriptor, true)};
    return size.width > 0 ? std::optional(size) : std::nullopt;
}

bool has_lost_its_reader(int descriptor) {
    return node_has_lost_reader(descriptor);
}

std::filesystem::path resolved_path(const std::string& name, std::error_code& fault) {
    std::array<char, 8192> path{};
    const bool fits = node_resolve(name.c_str(), path.data(), path.size());
    fault.assign(fits ? 0 : ENAMETOOLONG, std::generic_category());
    return path.data();
}

// Node.js does both of its own accord.
void survive_failed_writes() {}

void remove_on_interrupt(const std::filesystem::path& file) {
    node_remove_on_interrupt(file.c_str());
}

void note_next_interrupt() {
    node_catch_interrupt();
}

bool was_interrupted() {
    return node_was_interrupted();
}

Uninterrupted::Uninterrupted() {
    node_hold_interrupts(true);
}

Uninterrupted::~Uninterrupted() {
    node_hold_interrupts(false);
}

} // namespace ayaori
