#pragma once

#include <ayaori/weave/detail/knitting/hand_pattern.hpp>

#include <string>
#include <vector>

namespace ayaori {

/// A hand pattern in words. Every row has been worked back from its text.
struct Directions {
    struct Part {
        /// What to do, and how its chart is read.
        std::string lead;
        std::string about_chart;
        std::vector<std::string> rows;
        /// On the needle after it.
        std::int64_t stitches = 0;
    };

    std::string title;
    std::string cast_on;
    /// For each section of the pattern.
    std::vector<Part> parts;
    std::string abbreviations;
};

/// `name` is the design's, and may be empty.
[[nodiscard]] Directions directions_for(const HandPattern& pattern, const KnitPiece& piece,
                                        const KnitSettings& settings, const std::string& name);

/// The structure, and how its chart is read.
[[nodiscard]] std::string about_working(const KnitPiece& piece, const KnitSettings& settings);

/// Calls `take` with each row of the pattern, from the first to the last.
void for_each_written_row(const KnitPiece& piece, const KnitSettings& settings,
                          const std::function<void(const std::string&)>& take);

} // namespace ayaori
