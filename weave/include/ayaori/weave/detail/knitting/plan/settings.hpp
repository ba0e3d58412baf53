#pragma once

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/weave/detail/knitting/holding.hpp>
#include <ayaori/weave/detail/knitting/machines.hpp>
#include <ayaori/weave/knit_request.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

/// What a garment has besides its pattern, in rows and stitches of the fabric.
struct Shaping {
    /// The rib or the seed stitch at an open end, and a flat scarf's garter stitch at each side.
    std::int64_t border_rows = 0;
    std::int64_t edge_stitches = 0;
    /// In pattern, below any crown.
    std::int64_t body_rows = 0;
    /// A crown's wedges are alike. Each may start with a stitch that runs to the top.
    std::int64_t wedges = 0;
    bool spine = false;
    /// For each round of the crown, whether it decreases.
    std::vector<bool> crown;
};

/// A request, with what follows from it.
struct KnitSettings : KnitRequest {
    /// The planner sets it for a `piece`, and then counts the pattern's `stitches` and `rows` itself.
    std::optional<Shaping> shaping;
    /// What the design is called, for a title.
    std::string name;

    void declare(Options& options);
    /// Throws UsageError for a missing machine, and for options that this one cannot use.
    void check() const;
    /// Throws UsageError if `option`, which has been given, is only for other machines.
    void check_machine_takes(std::string_view option) const;

    [[nodiscard]] const MachineRow& row() const { return machine_named(machine.value_or("hand")); }
    [[nodiscard]] KnitFamily family() const { return row().family; }
    /// Null unless the machine takes cards.
    [[nodiscard]] const CardProfile* card() const { return row().card; }
    [[nodiscard]] FlatBed flat_bed() const;
    [[nodiscard]] std::string machine_name() const;
    /// The most stitches across, if the machine sets one.
    [[nodiscard]] std::optional<std::int64_t> bed_width() const;
    [[nodiscard]] std::int64_t float_limit() const;
    /// From `stitches` and `rows`, or from `size`.
    [[nodiscard]] std::optional<std::int64_t> stitches_wanted() const;
    [[nodiscard]] std::optional<std::int64_t> rows_wanted() const;
    /// The fabric's rows to each of the piece's.
    [[nodiscard]] std::int64_t times_each_row() const {
        return separation == Separation::twice || structure == KnitStructure::mosaic ? 2 : 1;
    }
    [[nodiscard]] bool mends() const { return fix_floats || repair; }
    /// With the joins of a repeat.
    [[nodiscard]] HoldRule rule() const {
        return hold_rule(structure.value_or(KnitStructure::fairisle), float_limit(), max_held.value_or(usual_max_held));
    }
    [[nodiscard]] Placing placing() const { return placing_of(centre); }
    /// A domestic machine knits with the purl side towards the knitter, and shows its picture there.
    [[nodiscard]] bool shows_on_purl_side() const {
        return family() != KnitFamily::knitout && family() != KnitFamily::hand;
    }
};

[[nodiscard]] Choices<Separation> separations();
[[nodiscard]] Choices<Garment> garments();
void declare_max_held(Options& options, std::optional<std::int64_t>& field);

} // namespace ayaori
