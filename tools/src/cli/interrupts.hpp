#pragma once

#include <filesystem>

namespace ayaori {

/// Makes a closed pipe or a file past the size limit a failed write, and not the program's end. A standard stream
/// that is closed from the start is given a stand-in, or the next file to be opened would take its place.
void survive_failed_writes();

/// Has `file` removed if the program is interrupted. It may be gone by then.
void remove_on_interrupt(const std::filesystem::path& file);

/// The next Ctrl-C is only noted. One that comes later ends the program.
void note_next_interrupt();
[[nodiscard]] bool was_interrupted();

/// While one of these lives, an interrupt waits, so that a job's files appear all together or not at all.
class Uninterrupted {
public:
    Uninterrupted();
    Uninterrupted(const Uninterrupted&) = delete;
    Uninterrupted& operator=(const Uninterrupted&) = delete;
    ~Uninterrupted();
};

} // namespace ayaori
