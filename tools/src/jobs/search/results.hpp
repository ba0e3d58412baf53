#pragma once

#include "jobs/search/options.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/patterns/detail/search/search.hpp>

namespace ayaori {

/// Finds or presets, with what a weaver needs to know of each.
class Results {
public:
    Results(const std::vector<Find>& finds, const LoomLimits& loom);
    /// Those that keep the constraints of `settings`.
    [[nodiscard]] static Results of_presets(const SearchOptions& settings);

    [[nodiscard]] bool empty() const { return entries_.empty(); }
    [[nodiscard]] std::int64_t size() const { return std::ssize(entries_); }

    /// A line each, with the notation or the name first.
    [[nodiscard]] std::string text() const;
    /// `outcome` is null for presets.
    [[nodiscard]] std::string json(const SearchOutcome* outcome) const;
    [[nodiscard]] Drawing sheet(const std::string& subtitle, const Palette& palette) const;

private:
    struct Entry {
        Find find;
        /// Empty unless it is a preset.
        std::string name;
        Repeat repeat;
        Symmetry symmetry;
        PatternClass kind;
        LoomFit fit;
    };

    std::vector<Entry> entries_;
};

} // namespace ayaori
