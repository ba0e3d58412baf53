#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

/// A knitout extension that a machine's back end knows.
struct Extension {
    /// `size` is one digit or capital letter, and `number` may have decimals.
    enum class Takes { nothing, count, size, number, word };

    std::string_view name;
    Takes takes;
    /// Of a count, if it has a bound.
    std::optional<std::int64_t> most;
    std::vector<std::string> words;
};

/// A V-bed machine that is programmed needle by needle. The writer, the simulator and the planner know it by this
/// alone.
struct FlatBed {
    /// It is also looked for in a program's Machine header.
    std::string_view name;
    std::string_view label;
    /// As in "an SWG takes".
    std::string_view one;
    /// The lines that name it in a program.
    std::string_view headers;
    std::int64_t needles;
    int carriers;
    /// Those that a piece's yarns take, in order and from 1.
    std::array<int, 6> yarn_carriers;

    /// A hook brings each yarn in from the right. Without one, yarn comes from the left.
    bool has_hook = false;
    bool has_sliders = false;
    /// Only rollers pull the fabric down, so a piece starts on waste and a draw thread.
    bool needs_waste = false;
    /// A stitch number is a size from 0 to F, and not an entry in the knitter's table.
    bool has_stitch_sizes = false;
    /// Its back end takes `x-vis-color` without a warning.
    bool shows_colours = false;
    /// It runs k-code. A stroke has one carrier, and one cam on each bed, and the bed is never wider than `needles`.
    bool takes_kcode = false;
    /// The most quarters of a needle by which a racking may pass a whole number.
    int odd_quarters = 1;
    std::optional<int> most_racking;
    int top_speed;

    int usual_stitch_number;
    int usual_cast_on_stitch_number;
    /// 0 leaves it to the machine.
    int usual_speed = 0;
    int usual_roller = 0;
    std::vector<Extension> extensions;

    /// Needle numbers are the bed's own, from 1. Otherwise the back end moves the piece to where it fits.
    bool keeps_numbers = false;
};

/// The first is taken for a program that does not tell its machine.
[[nodiscard]] const std::vector<FlatBed>& flat_beds();

/// Throws UsageError.
[[nodiscard]] const FlatBed& flat_bed_named(std::string_view name);

/// As a Carriers header lists them.
[[nodiscard]] std::vector<std::string> carrier_names(const FlatBed& machine);

} // namespace ayaori
