#include "arrange/toss.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/arrange/arrange_generator.hpp>

#include <numbers>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

constexpr Colour usual_ground{246, 240, 226};
/// The share of a tile that motifs take with their gaps, when they are packed.
constexpr double packed_share = 0.62;
/// A soft edge spreads as it is turned and scaled.
constexpr double fringe = 2.5;

double longest_of(const std::vector<Cutout>& cutouts) {
    double longest = 0;
    for (const Cutout& cutout : cutouts) {
        longest = std::max({longest, cutout.size().x, cutout.size().y});
    }
    return longest;
}

/// What one motif takes on average, with its half of the gap.
double mean_area(const std::vector<Cutout>& cutouts, double scale, double gap) {
    double sum = 0;
    for (const Cutout& cutout : cutouts) {
        sum += scale * scale * cutout.area((gap + fringe) / 2 / scale);
    }
    return sum / static_cast<double>(cutouts.size());
}

std::string parse_arrangement(std::string_view text) {
    try {
        return lower_case(trimmed(text)) == "toss" ? "toss" : Layout::parse(text).name();
    } catch (const UsageError& fault) {
        throw UsageError(std::string(fault.what()) + " Here it may also be toss.");
    }
}

} // namespace

void ArrangeGenerator::declare(Options& options) {
    declare_settings(options);
    options.text("motifs", "URLS", motifs, "the pictures, as data URLs of PNG files");
}

void ArrangeGenerator::declare_settings(Options& options) {
    options.value(
        "layout", "L", layout, parse_arrangement, [](const std::string& name) { return name; },
        "toss (default), straight, half-drop, brick, mirror, or another of those that print takes");
    options.one_of("group", "G", group, wallpaper_groups(), "repeat them under a plane group");
    declare_canvas(options, "the tile, in pixels (default: one that suits the motifs at their own size)");
    options.integer("count", "N", count, {1, limits::arranged.most},
                    "motifs in the repeat, before a layout or a group copies them (default: enough to fill a toss, or "
                    "else each once)");
    decimal(options, "gap", gap, 0, 10'000,
            "the least room between two outlines, in pixels (default: 1/24 of a motif)");
    decimal(options, "motif-size", motif_size, 2, 32'000,
            "the longer side of the largest motif, in pixels (default: its own, or as large as fits)");
    decimal(options, "turn", turn, 0, 180, "the most degrees from upright (default: 180 in a toss, and else 0)");
    decimal(options, "vary", vary, 0, 0.9,
            "the share by which a copy may be smaller (default: 0.35 in a toss, and else 0)");
    colour(options, "ground", ground, "the colour behind them, or none");
    checked(
        options, "places", "LIST", places, parse_placements,
        "each one's motif, x, y, turn and scale, like '1,200,150,30,0.5; 2,600,450,0,0.5'; they are then not packed");
    options.flag("tidy", tidy, "move those `places` until they keep the gap and are evenly spread");
}

PlaneRepeat ArrangeGenerator::repeat_on(Size tile_size) const {
    return group ? PlaneRepeat(*group, tile_size) : PlaneRepeat(laid(), tile_size);
}

double ArrangeGenerator::own_scale() const {
    const double longest = longest_of(cutouts_);
    const Point tile_size = to_point(size.value_or(Size{}));
    // With only the tile's size to go by, a toss needs several motifs across.
    const double suitable = size && !count && is_toss() ? 0.3 * std::sqrt(tile_size.x * tile_size.y) : longest;
    return motif_size.value_or(std::min(longest, suitable)) / longest;
}

Size ArrangeGenerator::size_for(std::int64_t motifs_in_repeat) const {
    constexpr double most_pixels = 36e6;
    const Point copies = to_point(laid().copies);
    // Upright motifs stand in cells of their own shape, unless a group turns them.
    const Point first = cutouts_.front().size();
    const double cell = is_toss() || group || motifs_in_repeat > 1 ? 1 : first.y / first.x;
    const double shape = group && is_hexagonal(*group) ? std::numbers::sqrt3 : cell * copies.y / copies.x;
    const auto all = static_cast<double>(motifs_in_repeat) *
                     static_cast<double>(repeat_on({1000, std::llround(1000 * shape)}).motions.size());
    const double longest = own_scale() * longest_of(cutouts_) + *gap + 2 * fringe;
    const double packed = all * mean_area(cutouts_, own_scale() * (1 - *vary / 2), *gap) / packed_share;
    const double area = is_toss() ? packed
                                  : std::max(packed, (motifs_in_repeat > 1 || group ? 0.6 : 1.1) * all * longest *
                                                         longest * std::min(cell, 1 / cell));
    // A multiple of the copies lets each lie on the pixels as the first does.
    const auto side = [&](double length, double parts) {
        return std::llround(2 * parts * std::ceil(std::min(length, 16'000.0) / (2 * parts)));
    };
    const double parts = copies.x * copies.y;
    const auto width = side(std::sqrt(std::min(area, most_pixels) / shape), parts);
    return {width, side(static_cast<double>(width) * shape, parts)};
}

std::int64_t ArrangeGenerator::count_for(const PlaneRepeat& repeat) const {
    const double room = packed_share * repeat.period.x * repeat.period.y / static_cast<double>(repeat.motions.size());
    const double fitting = room / mean_area(cutouts_, own_scale() * (1 - *vary / 2), *gap);
    const auto most = limits::arranged.most / 4 / std::ssize(repeat.motions);
    return std::max<std::int64_t>(std::ssize(cutouts_),
                                  is_toss() ? std::min<std::int64_t>(most, std::llround(0.95 * fitting)) : 0);
}

void ArrangeGenerator::fill_in() {
    turn = turn.value_or(is_toss() ? 180 : 0);
    vary = vary.value_or(is_toss() ? 0.35 : 0);
    ground = ground.value_or(usual_ground);
    if (places && !count) {
        count = std::max<std::int64_t>(1, std::ssize(parse_placements(*places)));
    }
}

void ArrangeGenerator::settle(const Work& work) {
    refuse_if(group && layout && !is_toss() && layout != "straight",
              "`group` and that `layout` both say how the motifs repeat. Give one.");
    refuse_if(tidy && !places, "`tidy` moves the motifs of `places`. Add those, or leave it out.");
    refuse_if(places && !size, "`places` are pixels of a tile. Give its `size`.");
    motifs = motifs.value_or(fmt::format("{}", fmt::join(leaf_names(), " ")));
    cutouts_ = cutouts_in(*motifs);
    const bool usual_gap = !gap;
    fill_in();
    gap = gap.value_or(std::max(2.0, std::round(own_scale() * longest_of(cutouts_) / 24)));
    const auto kinds = std::ssize(cutouts_);
    const auto usual_count = !is_toss() ? kinds
                             : group    ? std::max<std::int64_t>(kinds, 3)
                                        : kinds * ceil_div(18, kinds);
    if (!size) {
        count = count.value_or(usual_count);
        size = size_for(*count);
    }
    if (usual_gap && count && !motif_size) {
        // Many motifs on a small tile will have to shrink, and the gap with them.
        const double each =
            to_point(*size).x * to_point(*size).y / static_cast<double>(*count * std::ssize(repeat_on(*size).motions));
        gap = std::min(*gap, std::max(1.0, std::round(std::sqrt(each) / 16)));
    }
    if (!places || tidy) {
        pack(work);
    }
    tidy = false;
}

void ArrangeGenerator::pack(const Work& work) {
    const PlaneRepeat repeat = repeat_on(*size);
    const double squeeze = std::max(1.0, repeat.period.y / to_point(*size).y);
    const Toss toss{cutouts_, repeat, squeeze * (*gap + fringe), *turn, *vary};
    const double largest = own_scale();
    const auto wanted = count ? *count : count_for(repeat);
    limits::arranged.enforce(wanted, std::ssize(repeat.motions), "Lower `count`.");
    const double spacing =
        std::sqrt(repeat.period.x * repeat.period.y / static_cast<double>(wanted * std::ssize(repeat.motions)));
    std::vector<Placement> placements;
    if (places) {
        placements = parse_placements(*places);
        static_cast<void>(Arrangement(cutouts_, repeat, placements, *size, *ground));
    }
    const bool none = places && placements.empty();
    if (toss.gap < std::min({spacing, repeat.period.x, repeat.period.y})) {
        placements = places ? toss.tidied(placements, work.progress)
                            : toss.thrown(wanted, largest, static_cast<std::uint64_t>(seed), work.progress);
    } else {
        placements.clear();
    }
    const double reached =
        placements.empty() ? 0 : std::ranges::max(placements, {}, &Placement::scale).scale * longest_of(cutouts_);
    if (!none && reached < std::min(4.0, largest * longest_of(cutouts_) / 2)) {
        throw Refusal("no-room",
                      fmt::format("A gap of {} leaves no room for {} in a tile of {}.", *gap,
                                  counted(wanted * std::ssize(repeat.motions), "motif"), to_string(*size)),
                      {{"Narrow the gap", {{"gap", std::int64_t{std::llround(spacing / 8)}}}},
                       {"Take a tile that suits them", {{"size", nullptr}}}},
                      "Lower `count`.");
    }
    if (motif_size && !places && reached < 0.95 * *motif_size) {
        notes_.push_back(as_warning(
            "motifs-shrunk",
            fmt::format("Only at {:.0f} pixels and not {} do the motifs fit with their gap.", reached, *motif_size),
            {{"Take as many as fit", {{"count", nullptr}}}, {"Take a tile that suits them", {{"size", nullptr}}}},
            "Lower `count` or `gap`, or raise `size`."));
    }
    // A layout is the same wherever it starts, so the first motif is put whole in the first cell.
    const Point copies = to_point(laid().copies);
    const bool slides = !group && !places && laid().kind != Layout::Kind::mirror;
    const Point slide =
        slides ? Point{repeat.period.x / copies.x / 2, repeat.period.y / copies.y / 2} - placements.front().at
               : Point{};
    for (Placement& placement : placements) {
        placement.at = repeat.within(placement.at + slide);
        // An upright motif at its own size then keeps its very pixels.
        const Point half = 0.5 * cutouts_[placement.motif].size();
        if (placement.degrees == 0 && placement.scale == 1) {
            placement.at = Point{std::round(placement.at.x - half.x), std::round(placement.at.y - half.y)} + half;
        }
    }
    if (wanted < std::ssize(cutouts_) && !places) {
        notes_.push_back(
            as_note("motifs-left-out", fmt::format("A `count` of {} leaves out the other motifs.", wanted)));
    }
    count = std::max<std::int64_t>(1, std::ssize(placements));
    places = spell_placements(placements);
}

std::unique_ptr<Scene> ArrangeGenerator::make(const Work&) const {
    const PlaneRepeat repeat = repeat_on(*size);
    const auto placements = parse_placements(*places);
    auto scene = std::make_unique<Arrangement>(cutouts_, repeat, placements, *size, *ground);
    scene->diagnostics = notes_;
    const double stretch = to_point(*size).y / repeat.period.y;
    if (std::abs(stretch - 1) > 0.01) {
        scene->diagnostics.push_back(as_note(
            "stretched",
            fmt::format(
                "To give {} this tile, the motifs are {:.0f}% {}. A `size` of {}x{:.0f} would keep their shape.",
                *group, 100 * std::abs(stretch - 1), stretch > 1 ? "taller" : "shorter", size->width,
                repeat.period.y)));
    }
    const auto copies = std::ssize(placements) * std::ssize(repeat.motions);
    scene->facts = {{"Tile", fmt::format("{} pixels, {}", to_string(*size),
                                         group       ? "under " + *group
                                         : is_toss() ? "tossed"
                                                     : "in a " + *layout + " layout")},
                    {"Motifs", fmt::format("{}, from {}", copies, counted(std::ssize(cutouts_), "picture"))}};
    if (copies > 0) {
        const auto [least, most] = std::ranges::minmax(placements, {}, &Placement::scale);
        const auto percent = [](const Placement& placement) { return fmt::format("{:.0f}%", 100 * placement.scale); };
        scene->facts.emplace_back("Sizes", (percent(least) == percent(most) ? "" : percent(least) + " to ") +
                                               percent(most) + " of their own");
        const double closest =
            Toss{cutouts_, repeat, std::min({*gap, repeat.period.x, repeat.period.y}) + 1}.closest(placements) *
            std::min(1.0, stretch);
        scene->facts.emplace_back(
            "Gap", closest < 0 ? "none: some touch or overlap"
                               : fmt::format("{} or more between outlines",
                                             counted(std::llround(std::floor(std::min(closest, *gap))), "pixel")));
    }
    return scene;
}

} // namespace ayaori
