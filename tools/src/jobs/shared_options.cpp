#include "jobs/shared_options.hpp"

#include <ayaori/core/detail/request/length.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/core.h>

namespace ayaori {

void declare_outputs(Options& options, std::vector<std::string>& names, const std::string& what) {
    options.list("output", "FILE", names, what + "; may be repeated").letter = 'o';
}

void declare_palette(Options& options, std::optional<std::string>& palette) {
    const auto names = palette_names();
    const auto checked = [](std::string_view text) {
        static_cast<void>(choose_palette(text, 1));
        return std::string(text);
    };
    options
        .value("palette", "COLOURS", palette, checked, checked,
               "hex colours, ground first, like f3ead7,1d3557; or " + listed({names.begin(), names.end()}, "or"))
        .choices = {names.begin(), names.end()};
}

void apply_palette(const std::optional<std::string>& palette, Pattern& pattern) {
    if (palette) {
        pattern.palette = choose_palette(*palette, pattern.repeat.block().states());
    }
}

void declare_paper(Options& options, std::optional<Paper>& paper, const std::string& help) {
    options.choice<Paper>("paper", "PAPER", paper, {{"a4", Paper::a4}, {"a3", Paper::a3}, {"letter", Paper::letter}},
                          help);
}

Point size_of(Paper paper) {
    return paper == Paper::a4 ? paper::a4 : paper == Paper::a3 ? paper::a3 : paper::letter;
}

Point parse_cloth_size(std::string_view text) {
    const auto [width, length] = parse_lengths(text);
    if (width.in_pixels() || length.in_pixels()) {
        throw UsageError("Cloth is not measured in pixels. Give lengths, like 40cmx2m.");
    }
    return {width.millimetres(1), length.millimetres(1)};
}

void declare_threads(Options& options, std::optional<std::int64_t>& threads) {
    options.integer("threads", "N", threads, {1, 1024}, "threads to use (default: one for each processor)");
}

void note_if_idle(bool idle, std::string_view option, std::string_view when, Host& host) {
    if (idle) {
        host.note(fmt::format("{} has no effect {}.", option, when));
    }
}

} // namespace ayaori
