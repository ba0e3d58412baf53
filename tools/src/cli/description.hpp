#pragma once

#include "jobs/job.hpp"

namespace ayaori {

/// What `ayaori --describe` prints: every command and option as a man page, as Markdown or as bash completion.
/// `arguments` name one of the three. Throws UsageError.
[[nodiscard]] std::string description(const std::vector<Command>& commands, const std::vector<std::string>& arguments);

} // namespace ayaori
