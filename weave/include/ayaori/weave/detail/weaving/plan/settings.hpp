#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>
#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>
#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// A request, with what follows from it.
struct WeaveSettings : WeaveRequest {
    /// The picks that take the room of one end, unless `weft_sett` says. The planner takes it from the structure.
    double picks_an_end = 1;
    /// A picture's shades are turned round, since the warp is its light yarn. The planner sets it.
    bool light_warp = false;
    /// What the planner did to the pattern, if it chose the structure.
    enum class Taken { as_drawn, turned, redrawn } taken = Taken::as_drawn;

    void declare(Options& options);
    /// Throws UsageError for settings that do not go together.
    void check() const;
    [[nodiscard]] Diagnostics idle_options() const;

    [[nodiscard]] bool is_jacquard() const { return loom_named(loom).jacquard; }

    [[nodiscard]] bool chooses_structure() const { return structure == auto_structure; }
    /// Until the planner has chosen one, `auto_structure` gives the loom's usual one.
    [[nodiscard]] std::string structure_name() const;
    [[nodiscard]] StructureOptions structure_options() const;
    [[nodiscard]] bool repairs() const;
    /// The draft is made of one repeat, and then given borders, hems or matching edges.
    [[nodiscard]] bool frames() const { return balance || border > 0 || hem; }
    [[nodiscard]] std::optional<Sett> setts() const;
    /// The share of a length, and of the width in the reed, that is left in the finished piece.
    [[nodiscard]] double length_left() const;
    [[nodiscard]] double width_left() const;
    /// Of one piece without its hems, in centimetres.
    [[nodiscard]] std::optional<Point> size_on_loom() const;
    /// From `ends`, `picks` and a template, or else from a sett and a size.
    [[nodiscard]] std::optional<std::int64_t> ends_wanted() const;
    [[nodiscard]] std::optional<std::int64_t> picks_wanted() const;
    /// The picks of one piece without its hems, of which a shaft loom's draft may show one repeat.
    [[nodiscard]] std::optional<std::int64_t> picks_of_length() const;
    [[nodiscard]] Allowances allowances() const;
    /// The threads after which `warp` and `weft` come round.
    [[nodiscard]] Size colour_repeat() const;

private:
    void declare_loom(Options& options);
    void declare_yarns(Options& options);
    void declare_sizes(Options& options);
    void check_jacquard() const;
};

void declare_photograph(Options& options, PhotographRequest& request);
/// Throws UsageError for what a program may put in the fields, and an option would not take.
void check_photograph(const PhotographRequest& request);

void declare_draft_is(Options& options, std::optional<DraftIs>& field);

} // namespace ayaori
