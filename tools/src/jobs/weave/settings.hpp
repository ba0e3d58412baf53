#pragma once

#include "jobs/shared_options.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>
#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>
#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weavability.hpp>

namespace ayaori {

enum class Loom { shaft, tc2 };

/// What the weaver asks for.
struct WeaveSettings {
    std::optional<std::string> structure;
    /// `STATE=PATTERN`, as typed, and the weaves once they are read.
    std::vector<std::string> own;
    std::map<State, Repeat> own_weaves;
    std::optional<std::int64_t> ends;
    std::optional<std::int64_t> picks;
    bool centre = false;
    std::optional<std::int64_t> enlarge;
    bool fit = false;
    bool mirror = false;
    std::int64_t selvedge = 0;

    Loom loom = Loom::shaft;
    std::optional<std::int64_t> shafts;
    bool approximate = false;
    std::optional<std::int64_t> treadles;
    bool liftplan = false;
    bool tie_up = false;
    std::optional<Shed> shed;
    bool rethread = false;

    std::int64_t max_float = usual_max_float;
    bool fix_floats = false;
    bool keep_floats = false;
    bool strict = false;

    std::optional<std::string> palette;
    /// From the first thread, over and over.
    std::optional<Palette> warp;
    std::optional<Palette> weft;
    std::optional<std::string> title;
    /// Threads to the centimetre.
    std::optional<double> warp_sett;
    std::optional<double> weft_sett;
    /// Width and length in centimetres.
    std::optional<Point> size;
    std::int64_t take_up = 10;
    Length waste = Length::parse("60cm");

    void declare(Options& options);
    /// Throws UsageError for settings that do not go together.
    void check() const;
    void tell_what_is_idle(Host& host) const;

    [[nodiscard]] std::string structure_name() const;
    [[nodiscard]] bool repairs() const;
    [[nodiscard]] std::optional<Sett> sett() const;
    /// From --ends and --picks, or else from a sett and a size.
    [[nodiscard]] std::optional<std::int64_t> ends_wanted() const;
    [[nodiscard]] std::optional<std::int64_t> picks_wanted() const;
    /// The picks of the whole length, of which a shaft loom's draft shows one repeat.
    [[nodiscard]] std::optional<std::int64_t> picks_of_length() const;
    [[nodiscard]] Allowances allowances() const;
};

} // namespace ayaori
