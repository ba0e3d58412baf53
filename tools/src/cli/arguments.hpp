#pragma once

#include "jobs/job.hpp"

namespace ayaori {

/// Sets `options` from a command's arguments. Returns false, and sets none, if they ask for help.
/// Throws UsageError.
[[nodiscard]] bool parse_arguments(const std::vector<std::string>& arguments, const Options& options);

} // namespace ayaori
