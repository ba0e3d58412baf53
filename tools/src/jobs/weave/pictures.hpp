#pragma once

#include "jobs/outputs.hpp"
#include "jobs/weave/project.hpp"

/// Pictures of the cloth itself.
namespace ayaori {

/// The cloth in yarn: a small one a few repeats each way, and of a large one as much as fits.
/// `pitch` is the pixels that an end takes.
void write_preview(const Project& project, const WeaveSettings& settings, Side side, std::optional<std::int64_t> pitch,
                   const Output& output, Host& host);

/// The cloth in grey and white, with every float over `max_float` in colour.
void write_float_map(const Project& project, std::int64_t max_float, const Output& output, Host& host);

} // namespace ayaori
