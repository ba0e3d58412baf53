#pragma once

#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/common_options.hpp>

namespace ayaori {

/// Writes a pattern as a grid, for `render` and for every generator.
class PatternWriter {
public:
    void declare(Options& options);

    /// Throws UsageError for an output that is not a grid's. Call it before any long work.
    void check_outputs() const;
    /// The outputs of a sheet that `option` asks for in place of one pattern. Throws UsageError.
    [[nodiscard]] std::vector<Output> sheet_outputs(std::string_view option) const;
    /// Writes every output. With none, a terminal gets a picture, and anything else the text grid if `or_text`.
    void write(Design design, Host& host, bool or_text) const;
    [[nodiscard]] Placing placing() const { return placing_of(centre); }

    std::vector<std::string> names;
    std::optional<std::string> palette;
    std::optional<Size> size;
    bool centre = false;
    std::optional<std::int64_t> scale;
    /// What an SVG shows of the dressed pattern, given a cell's side. If it is not set, that is its cells.
    std::function<Drawing(const Pattern&, double)> trace;

private:
    /// `design` in the chosen palette and at the chosen size.
    [[nodiscard]] Design dressed(Design design) const;
    void write_one(const Design& dressed, const Output& output, Host& host) const;
};

[[nodiscard]] Formats grid_formats();

} // namespace ayaori
