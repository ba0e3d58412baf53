#include "jobs/shared_options.hpp"

#include <ayaori/core/error.hpp>

#include <fmt/core.h>

namespace ayaori {

void declare_outputs(Options& options, std::vector<std::string>& names, const std::string& what) {
    options.list("output", "FILE", names, what + "; may be repeated").letter = 'o';
}

void declare_paper(Options& options, std::optional<Paper>& paper, const std::string& help) {
    options.choice<Paper>("paper", "PAPER", paper, {{"a4", Paper::a4}, {"a3", Paper::a3}, {"letter", Paper::letter}},
                          help);
}

void declare_threads(Options& options, std::optional<std::int64_t>& threads) {
    options.integer("threads", "N", threads, {1, 1024}, "threads to use (default: one for each processor)");
}

} // namespace ayaori
