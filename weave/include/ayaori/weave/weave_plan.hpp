#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/weave/cloth.hpp>
#include <ayaori/weave/opened.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// What the weaver asks for. The fields are the options of `ayaori weave`, which the manual explains.
struct WeaveRequest {
    /// One of weave_structures(). Without it, the loom's usual one.
    std::optional<std::string> structure;
    /// Weaves of the weaver's own, by the colour that each is laid over. 1 is warp up.
    std::map<State, Repeat> own;
    std::optional<std::int64_t> ends;
    std::optional<std::int64_t> picks;
    bool centre = false;
    std::optional<std::int64_t> enlarge;
    bool fit = false;
    bool mirror = false;
    std::int64_t selvedge = 0;

    /// One of looms().
    std::string loom = "shaft";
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
    std::optional<double> sett;
    std::optional<double> weft_sett;
    /// Width and length in centimetres.
    std::optional<Point> size;
    std::int64_t take_up = 10;
    Length waste = Length::parse("60cm");

    /// Where the draft has its first end and pick.
    Origin origin;
};

struct YarnNeed {
    Colour colour;
    double warp_metres = 0;
    double weft_metres = 0;
};

struct YarnEstimate {
    double width_metres;
    double length_metres;
    double warp_length_metres;
    /// In order of first use, the warp's before the weft's.
    std::vector<YarnNeed> yarns;
};

struct WeaveDetail;

/// All that goes to the loom, checked: the cloth, the draft that weaves it, and what the weaver is told.
struct WeavePlan {
    std::string loom;
    std::string structure;
    /// A jacquard's whole length, or the part that a shaft loom's draft shows.
    Cloth cloth;
    /// It has been woven back, and gives `cloth`. A jacquard has none.
    std::optional<Draft> draft;
    Origin origin;
    /// Of the whole warp.
    std::int64_t picks = 0;
    /// Without a draft's unused threads.
    Weavability weavability;
    /// Nothing without a sett.
    std::optional<YarnEstimate> yarn;
    Facts facts;
    Diagnostics diagnostics;
    /// For the pictures.
    std::shared_ptr<const WeaveDetail> detail;
};

/// A weaver's own draft is kept as it is, but for what the request changes. Throws UsageError for options that do not
/// go together, and Error for what cannot work; see diagnostics_of().
[[nodiscard]] WeavePlan plan_weave(Opened opened, const WeaveRequest& request = {}, const Work& work = {});
[[nodiscard]] WeavePlan plan_weave(Design design, const WeaveRequest& request = {}, const Work& work = {});

/// Throws UsageError for a fix that changes something else, such as how the pattern is read.
[[nodiscard]] WeaveRequest with_fix(const WeaveRequest& request, const Fix& fix);

} // namespace ayaori
