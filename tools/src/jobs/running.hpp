#pragma once

#include "jobs/job.hpp"
#include "jobs/json_text.hpp"

namespace ayaori {

/// Options by name, in the order given, with their values as typed. A flag's is empty.
using GivenOptions = std::vector<std::pair<std::string, std::string>>;

/// A job of `command` with its options set. Throws UsageError.
[[nodiscard]] std::unique_ptr<Job> job_with(const Command& command, const GivenOptions& given);

/// Runs the job, tries the fixes of its diagnostics on jobs that write nothing, shows its warnings and commits its
/// files. Throws Error or UsageError with the whole sentence to show; the host's last diagnostic is then the error.
void run_job(const Command& command, const GivenOptions& given, Host& host);

/// Those of the host's diagnostics from `first` on.
void show_warnings(std::size_t first, Host& host);

/// As `--json` and the studio's answers have them.
[[nodiscard]] Json json_of(const Diagnostics& diagnostics);

} // namespace ayaori
