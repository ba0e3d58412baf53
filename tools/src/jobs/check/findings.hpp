#pragma once

#include "jobs/pattern_reader.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/grid/unit.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/shift/score.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>
#include <ayaori/weave/weavability.hpp>

namespace ayaori {

/// A weaver's own draft, as it is written.
struct DraftFindings {
    Size threads;
    Size unused;
    int shafts;
    /// Nothing for a liftplan.
    std::optional<int> treadles;
    Shed shed;
    Joins joins;
    /// From its smallest block. Nothing unless the warp or the weft has several colours, and not too many.
    std::optional<Repeat> colour_effect;
};

/// All that `check` finds out about a pattern.
struct Findings {
    /// From its smallest block.
    Repeat repeat;
    /// The grid that was given.
    Size size;
    int colours = 0;
    std::optional<Notation> notation;
    /// Nothing past the limit for listing one.
    std::optional<Unit> unit;
    /// Of the automaton's lattice for a notation, as in the paper; otherwise of the pattern's own.
    std::vector<CongruentShift> congruent;
    Symmetry symmetry{};
    PatternClass kind = PatternClass::plain;
    std::optional<Score> score;
    std::optional<Autocorrelation> autocorrelation;
    /// For a draft, its unused threads are left out of these two.
    std::optional<Weavability> weaving;
    /// Where the floats and the layers are. Nothing past the limit for naming them.
    std::optional<Verdict> verdict;
    std::optional<DraftFindings> draft;
};

[[nodiscard]] Findings examine(const Opened& opened, Origin origin, std::int64_t max_float,
                               std::optional<DraftIs> said);

/// In a weaver's words. Floats over `max_float` are called long.
[[nodiscard]] std::string report_text(const Findings& findings, std::int64_t max_float);
[[nodiscard]] std::string report_json(const Findings& findings);
/// The lattice and the unit, over the pattern.
[[nodiscard]] Drawing lattice_picture(const Findings& findings, const Palette& palette);

/// The unit's cells, a row a line, with a dot for each cell outside it. It has at most 36 states.
[[nodiscard]] std::vector<std::string> unit_rows(const Findings& findings);

} // namespace ayaori
