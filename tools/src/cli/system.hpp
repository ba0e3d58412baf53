#pragma once

#include <ayaori/core/grid.hpp>

#include <filesystem>
#include <optional>

namespace ayaori {

/// With interrupts.hpp, this is all that the command line does one way on POSIX and another under Node.js.

/// The characters across and down, if the stream goes to a terminal.
[[nodiscard]] std::optional<Size> terminal_size(int descriptor);

/// A reader that has seen enough, as `head` does, is no failure of the job.
[[nodiscard]] bool has_lost_its_reader(int descriptor);

/// From the root, with the links followed as far as the path exists.
[[nodiscard]] std::filesystem::path resolved_path(const std::string& name, std::error_code& fault);

} // namespace ayaori
