#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/weave/cloth.hpp>
#include <ayaori/weave/looms.hpp>
#include <ayaori/weave/opened.hpp>
#include <ayaori/weave/photograph.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// What a draft's threading is: one repeat, which has a join, or a whole width, which has edges.
enum class DraftIs { repeat, whole };

/// What is known of the yarn of one colour.
struct NamedYarn {
    Colour colour;
    std::string name;
    std::optional<double> metres_a_kilogram;
};

/// What the facts are given in.
struct ClothUnits {
    bool inches_across = false;
    /// With yards and ounces.
    bool inches_along = false;
    /// The centimetres that a sett and a reed are counted over: 1, 10 or 2.54.
    double sett_length = 1;
    double reed_length = 1;
};

/// A file that a mill's loom already weaves. The cloth takes the place of its largest area. See read_template().
struct MillTemplate {
    NamedFile file;
    /// That area's name and width.
    std::string area;
    std::int64_t hooks = 0;
    /// The picks after which the other areas come round.
    std::int64_t period = 1;
};

/// What the weaver asks for. The fields are the options of `ayaori weave`, which the manual explains.
struct WeaveRequest {
    /// One of weave_structures(), or `auto_structure`. Without it, the loom's usual one.
    std::optional<std::string> structure;
    std::optional<Treadling> treadling;
    /// Weaves of the weaver's own, by the colour that each is laid over. 1 is warp up.
    std::map<State, Repeat> own;
    std::optional<std::int64_t> ends;
    std::optional<std::int64_t> picks;
    bool centre = false;
    std::optional<std::int64_t> enlarge;
    bool fit = false;
    bool mirror = false;
    std::int64_t selvedge = 0;
    bool floating_selvedge = false;
    std::int64_t border = 0;
    bool balance = false;
    /// Without it, the draft's threading decides.
    std::optional<DraftIs> draft_is;

    /// One of looms().
    std::string loom = "shaft";
    std::optional<std::int64_t> shafts;
    bool approximate = false;
    std::optional<std::int64_t> treadles;
    bool liftplan = false;
    bool tie_up = false;
    std::optional<Shed> shed;
    bool rethread = false;
    bool tabby = false;

    std::int64_t max_float = usual_max_float;
    bool fix_floats = false;
    bool keep_floats = false;
    bool strict = false;

    std::optional<std::string> palette;
    /// From the first thread, over and over.
    std::optional<Palette> warp;
    std::optional<Palette> weft;
    std::vector<NamedYarn> yarns;
    std::optional<std::string> title;
    /// Threads to the centimetre.
    std::optional<double> sett;
    std::optional<double> weft_sett;
    /// Dents to the centimetre.
    std::optional<double> reed;
    /// Width and length of one piece in centimetres: on the loom, or else washed and hemmed.
    std::optional<Point> size;
    std::optional<Point> finished;
    std::int64_t pieces = 1;
    /// Percentages. With `finished` they are 10 and 5 unless given.
    std::optional<double> shrinkage;
    std::optional<double> draw_in;
    std::int64_t take_up = 10;
    /// At each end of each piece.
    std::optional<Length> hem;
    std::optional<Length> fringe;
    Length waste = Length::parse("60cm");
    /// Of a yarn as thick as the warp's, unless `yarns` know better.
    std::optional<double> metres_a_kilogram;
    ClothUnits units;

    /// Where the draft has its first end and pick.
    Origin origin;

    /// For a jacquard.
    PhotographRequest photograph;
    std::optional<MillTemplate> mill_template;
};

struct YarnNeed {
    Colour colour;
    double warp_metres = 0;
    double weft_metres = 0;
    /// Empty if it has none.
    std::string name;
    /// Its weight by length, over that of the warp's usual yarn.
    double heft = 1;
    /// Nothing without a count.
    std::optional<double> metres_a_kilogram;
};

struct YarnEstimate {
    /// In the reed, and of one piece as it is woven.
    double width_metres;
    double length_metres;
    double warp_length_metres;
    /// In order of first use, the warp's before the weft's.
    std::vector<YarnNeed> yarns;
};

/// The picks of one yarn.
struct Shuttle {
    Colour colour;
    /// From 1.
    std::int64_t first_pick = 1;
    /// The side to throw it from, so that it misses the edge ends least.
    bool from_the_right = true;
    /// Its turns, those at which it misses the edge end, and those at which it would from the other side.
    std::int64_t turns = 0;
    std::int64_t missed = 0;
    std::int64_t missed_otherwise = 0;
};

/// Threads of one colour, side by side.
struct Stripe {
    Colour colour;
    std::int64_t threads = 1;
};

/// Another structure that gives sound cloth on the loom.
struct RunnerUp {
    std::string structure;
    std::int64_t shafts = 0;
    /// With one foot.
    std::int64_t treadles = 0;
    bool turned = false;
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
    /// The ends in each dent, over and over. Empty without a reed.
    std::vector<int> sleying;
    std::vector<Shuttle> shuttles;
    /// The best first, if the planner chose the structure.
    std::vector<RunnerUp> runners_up;
    Facts facts;
    Diagnostics diagnostics;
    /// For the pictures.
    std::shared_ptr<const WeaveDetail> detail;
    /// The shuttle order from pick 1, over and over.
    std::vector<Stripe> weft_order;
    /// The picks that lie on top of each other in taquete and samite.
    std::int64_t picks_a_pass = 1;
};

/// A weaver's own draft is kept as it is, but for what the request changes. Throws UsageError for options that do not
/// go together, and Error for what cannot work; see diagnostics_of().
[[nodiscard]] WeavePlan plan_weave(Opened opened, const WeaveRequest& request = {}, const Work& work = {});
[[nodiscard]] WeavePlan plan_weave(Design design, const WeaveRequest& request = {}, const Work& work = {});
/// For a jacquard: in shades of two yarns, or in the colours that several wefts can mix.
[[nodiscard]] WeavePlan plan_weave(const Raster& photograph, const WeaveRequest& request, const Work& work = {});

/// `request` for a picture of many colours, if that is to be woven as a photograph. Nothing if its pixels are to be
/// cells, as they are in a lossless picture that is no wider than the loom, unless the request asks for more.
[[nodiscard]] std::optional<WeaveRequest> for_photograph(WeaveRequest request, PictureKind picture);

/// Throws UsageError for a fix that changes something else, such as how the pattern is read.
[[nodiscard]] WeaveRequest with_fix(const WeaveRequest& request, const Fix& fix);

} // namespace ayaori
