#pragma once

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/weave/detail/knitting/machines.hpp>
#include <ayaori/weave/knit_request.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

/// A request, with what follows from it.
struct KnitSettings : KnitRequest {
    void declare(Options& options);
    /// Throws UsageError for a missing machine, and for options that this one cannot use.
    void check() const;
    /// Throws UsageError if `option`, which has been given, is only for other machines.
    void check_machine_takes(std::string_view option) const;

    [[nodiscard]] const MachineRow& row() const { return machine_named(*machine); }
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
    [[nodiscard]] std::int64_t times_each_row() const { return separation == Separation::twice ? 2 : 1; }
    [[nodiscard]] Placing placing() const { return placing_of(centre); }
    /// A domestic machine knits with the purl side towards the knitter, and shows its picture there.
    [[nodiscard]] bool shows_on_purl_side() const {
        return family() != KnitFamily::knitout && family() != KnitFamily::hand;
    }
};

[[nodiscard]] Choices<Separation> separations();

} // namespace ayaori
