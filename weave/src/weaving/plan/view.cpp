#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/detail/weaving/plan/view.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

/// The ends or the picks that a picture shows.
struct Shown {
    std::int64_t first = 0;
    /// Where each begins, in pixels.
    std::vector<double> lines;

    [[nodiscard]] std::int64_t count() const { return std::ssize(lines) - 1; }
};

/// From `first`, until `pixels` are filled or `most` threads are shown. `rooms` come round.
Shown threads_within(const std::vector<double>& rooms, std::int64_t first, std::int64_t most, double pitch,
                     double pixels) {
    Shown shown{first, {0}};
    while (shown.count() < most && shown.lines.back() < pixels) {
        shown.lines.push_back(shown.lines.back() + pitch * rooms[mod(first + shown.count(), std::ssize(rooms))]);
    }
    return shown;
}

/// For each column or row of the whole cloth, that of the part that was judged, or -1.
std::vector<std::int64_t> judged_places(const std::vector<std::int64_t>& all, const std::vector<std::int64_t>& judged) {
    std::vector<std::int64_t> by_number(all.size() + 1, -1);
    for (std::int64_t i = 0; i < std::ssize(judged); ++i) {
        by_number[judged[i]] = i;
    }
    std::vector<std::int64_t> places(all.size());
    std::ranges::transform(all, places.begin(), [&](std::int64_t number) { return by_number[number]; });
    return places;
}

void mark_faults(PlanView& view, const WeavePlan& plan, const Shown& ends, const Shown& picks) {
    const WeaveDetail& detail = *plan.detail;
    const Size size = plan.cloth.crossings.size();
    const Ruling ruling{ends.lines, picks.lines};
    const auto mark = [&](const std::string& code, const auto& is_at_fault) {
        view.mark(code, plan.diagnostics, ruling, [&](Offset at) {
            return is_at_fault(Offset{mod(ends.first + at.x, size.width), mod(picks.first + at.y, size.height)});
        });
    };
    const Drawdown& judged = detail.used ? *detail.used : plan.cloth.crossings;
    const ThreadNumbers numbers = numbers_for(size, plan.origin);
    const auto columns = judged_places(numbers.ends, detail.numbers.ends);
    const auto rows = judged_places(numbers.picks, detail.numbers.picks);
    const auto mark_judged = [&](const std::string& code, const auto& is_at_fault) {
        mark(code, [&](Offset at) {
            const Offset place{columns[at.x], rows[at.y]};
            return place.x >= 0 && place.y >= 0 && place.x < judged.ends() && place.y < judged.picks() &&
                   is_at_fault(place);
        });
    };
    if (has_code(plan.diagnostics, "long-float")) {
        const FloatRule& rule = detail.rule;
        const Drawdown warp = transposed(marked_floats(transposed(judged), rule.most_along(true), rule.joins.down));
        const Drawdown weft = marked_floats(judged, rule.max_float, rule.joins.across);
        mark_judged("long-float", [&](Offset at) { return warp[at] || weft[at]; });
    }
    if (has_code(plan.diagnostics, "comes-apart")) {
        // The largest layer is taken for the cloth, and the rest for what comes off it.
        const auto layers = layers_of(judged);
        const Layer& body = *std::ranges::max_element(
            layers, {}, [](const Layer& layer) { return layer.ends.size() * layer.picks.size(); });
        mark_judged("comes-apart", [&](Offset at) {
            return !std::ranges::binary_search(body.ends, at.x) || !std::ranges::binary_search(body.picks, at.y);
        });
    }
    if (plan.draft && has_code(plan.diagnostics, "repeated-shed")) {
        auto repeats = repeated_sheds(*plan.draft, detail.rule.joins.down);
        std::ranges::sort(repeats);
        mark("repeated-shed", [&](Offset at) { return std::ranges::binary_search(repeats, numbers.picks[at.y]); });
    }
    for (const char* code : {"edge-missed", "layers-caught"}) {
        mark(code, [&](Offset at) { return at.x == 0 || at.x == size.width - 1; });
    }
}

/// The hem and the border may be spaced otherwise, so it goes by the threads of the pattern itself.
CellMap cells_in(const WeavePlan& plan, const Shown& ends, const Shown& picks) {
    const auto along = [](const Shown& shown, std::int64_t margin, std::int64_t all) {
        const auto from = std::clamp<std::int64_t>(margin - shown.first, 0, shown.count() - 1);
        const auto to = margin == 0 ? shown.count() : std::clamp(all - margin - shown.first, from + 1, shown.count());
        const double step = static_cast<double>(to - from) / (shown.lines[to] - shown.lines[from]);
        return std::pair(static_cast<double>(shown.first + from) - step * shown.lines[from], step);
    };
    const auto [left, across] = along(ends, plan.detail->margin.width, plan.cloth.crossings.ends());
    const auto [top, down] = along(picks, plan.detail->margin.height, plan.cloth.crossings.picks());
    return plan.detail->cells->from({left, top}, {across, down});
}

void add_measures(PlanView& view, const WeavePlan& plan) {
    const WeaveSettings& settings = plan.detail->settings;
    view.pieces = settings.pieces;
    view.fringe_millimetres = settings.fringe ? settings.fringe->millimetres(1) : 0;
    if (plan.yarn) {
        view.millimetres = Point{1000 * plan.yarn->width_metres * (settings.finished ? settings.width_left() : 1),
                                 1000 * plan.yarn->length_metres * (settings.finished ? settings.length_left() : 1)};
    }
}

/// The pixels for the room of an end at which a few repeats fill the screen.
double near_pitch(const WeavePlan& plan, const ViewRequest& request) {
    const auto repeat = static_cast<double>(plan.detail->span.width);
    const double across = std::clamp(3.5 * repeat, 44.0, plan.draft ? 110.0 : 190.0);
    return std::max(2.0,
                    request.zoom * static_cast<double>(std::min(request.room.width, request.room.height)) / across);
}

} // namespace

PlanView view_of(const WeavePlan& plan, const ViewRequest& request) {
    const WeaveDetail& detail = *plan.detail;
    const auto on_loom = plan.draft ? std::optional(cloth_to_show(*plan.draft, plan.origin)) : std::nullopt;
    const Cloth& cloth = on_loom ? *on_loom : plan.cloth;
    const Size size = cloth.crossings.size();
    const auto widths = rooms_of(cloth, true);
    const auto heights = rooms_of(cloth, false);
    const auto picks_of_piece = plan.picks / detail.settings.pieces;
    const bool whole = request.kind == ViewRequest::Kind::whole;

    Point extent = extent_of(cloth);
    extent.y *= static_cast<double>(picks_of_piece) / static_cast<double>(size.height);
    const auto coarse = static_cast<double>(request.coarse);
    const double fine = near_pitch(plan, request);
    const double stretch = whole ? coarse : std::min(coarse, fine / 2);
    const Point room = (1 / stretch) * to_point(Size{request.room.width, request.room.height});
    const double pitch = whole ? std::min({40.0, room.x / extent.x, room.y / extent.y}) : fine / stretch;
    // From near, a draft starts within its border, and a jacquard shows its middle. Only a repeat goes on past its
    // edge.
    const auto along = [&](const std::vector<double>& rooms, std::int64_t all, std::int64_t margin, bool repeats,
                           double pixels) {
        if (whole) {
            return threads_within(rooms, 0, all, pitch, 2 * pixels);
        }
        const auto fitting = threads_within(rooms, 0, all, pitch, pixels).count();
        const auto first = plan.draft ? std::clamp<std::int64_t>(margin, 0, all - fitting) : (all - fitting) / 2;
        return threads_within(rooms, first, repeats ? limits::threads.most : all - first, pitch, pixels);
    };
    const Shown ends = along(widths, size.width, detail.margin.width, plan.draft && detail.rule.joins.across, room.x);
    const Shown picks =
        along(heights, picks_of_piece, detail.margin.height, plan.draft && detail.rule.joins.down, room.y);
    const PixelSize pixels{std::max(1LL, std::llround(std::min(room.x, ends.lines.back()))),
                           std::max(1LL, std::llround(std::min(room.y, picks.lines.back())))};

    // A jacquard's satins are only tones from afar, and would beat against the pixels.
    PlanView view{whole && !plan.draft && pitch < 1 ? distant_view(cloth, extent, std::max(pixels.width, pixels.height))
                  : whole                           ? whole_view(cloth, extent, pixels)
                          : yarn_preview(cloth, Side::face, pixels, pitch, {ends.first, picks.first})};
    if (whole) {
        add_measures(view, plan);
    } else {
        view.stretch = Point{stretch, stretch};
    }
    if (detail.cells) {
        view.cells = cells_in(plan, ends, picks);
    }
    if (request.marks) {
        mark_faults(view, plan, ends, picks);
    }
    return view;
}

} // namespace ayaori
