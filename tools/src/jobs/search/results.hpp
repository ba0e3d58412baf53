#pragma once

#include "jobs/search/options.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/patterns/detail/search/search.hpp>

namespace ayaori {

/// Finds or presets, with what a weaver needs to know of each.
class Results {
public:
    Results(const std::vector<Find>& finds, const SearchOptions& settings, const std::vector<Drafting>& draftings);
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
        /// For a find in a structure that was not asked for: the pattern to weave in it. The rest is of its drawdown,
        /// so that it is sound cloth in any command.
        std::optional<Notation> profile;
        std::string structure;
    };

    [[nodiscard]] Raster cloth_of(const Entry& entry, const Palette& palette, std::int64_t side) const;

    /// How it knits, if the search was for that; or else how it weaves.
    [[nodiscard]] std::string about(const Entry& entry) const;
    [[nodiscard]] Raster fabric_of(const Entry& entry, const Palette& palette, std::int64_t side) const;

    LoomLimits loom_;
    std::optional<KnitStructure> knitted_;
    /// The only limits are a knitter's.
    bool stranded_;
    std::vector<Entry> entries_;
};

} // namespace ayaori
