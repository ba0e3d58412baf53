#pragma once

#include "jobs/job.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/pattern.hpp>

/// The options that mean the same in several commands.
namespace ayaori {

void declare_outputs(Options& options, std::vector<std::string>& names, const std::string& what);

void declare_paper(Options& options, std::optional<Paper>& paper, const std::string& help);

void declare_threads(Options& options, std::optional<std::int64_t>& threads);

} // namespace ayaori
