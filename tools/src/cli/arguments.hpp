#pragma once

#include "jobs/job.hpp"
#include "jobs/running.hpp"

namespace ayaori {

/// A command's arguments, each checked by setting it in `options`. Nothing if they ask for help. Throws UsageError.
[[nodiscard]] std::optional<GivenOptions> parse_arguments(const std::vector<std::string>& arguments,
                                                          const Options& options);

} // namespace ayaori
