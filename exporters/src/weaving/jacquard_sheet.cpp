#include "weaving/jacquard_sheet.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

void add_views(PageFlow& flow, const WeavePlan& plan, double height) {
    constexpr double gap = 12;
    constexpr double least_near = 170;
    const Point extent = extent_of(plan.cloth);
    const Point far = std::min((flow.width() - gap - least_near) / extent.x, height / extent.y) * extent;
    const Point near{flow.width() - gap - far.x, std::max(far.y, least_near)};
    const Point corner{PageFlow::margin, flow.take(near.y + PageFlow::row_height)};
    Drawing& page = flow.last_page();
    page.add(Inset{corner, far, distant_view(plan.cloth, extent, std::llround(2 * std::max(far.x, far.y)))});
    page.add(Inset{corner + Point{far.x + gap, 0}, near,
                   close_up(plan.cloth, {std::llround(2 * near.x), std::llround(2 * near.y)}, 9)});
    page.add(Label{corner + Point{0, near.y + 12}, far.x > 130 ? "From across the room" : "", 10, ink::faint});
    page.add(Label{corner + Point{far.x + gap, near.y + 12}, "Its middle, from near", 10, ink::faint});
}

void add_shuttle_order(PageFlow& flow, const WeavePlan& plan) {
    constexpr std::size_t most_drawn = 24;
    const auto& order = plan.weft_order;
    if (order.size() > most_drawn) {
        return;
    }
    const auto named = [&](Colour colour) {
        const auto& yarns = plan.detail->settings.yarns;
        const auto yarn = std::ranges::find(yarns, colour, &NamedYarn::colour);
        return yarn == yarns.end() ? to_hex(colour) : yarn->name;
    };
    flow.add_heading("Shuttles", order.size() == 1 ? "" : "Throw them in this order, over and over.");
    std::vector<KeyEntry> entries;
    std::int64_t thrown = 0;
    for (const auto& [colour, picks] : order) {
        const auto which = order.size() == 1 ? "Every pick"
                           : picks == 1      ? fmt::format("Pick {}", thrown + 1)
                                             : fmt::format("Picks {}-{}", thrown + 1, thrown + picks);
        entries.push_back({colour, fmt::format("{}: {}", which, named(colour))});
        thrown += picks;
    }
    if (std::ranges::count(plan.cloth.warp, plan.cloth.warp.front()) == std::ssize(plan.cloth.warp)) {
        entries.push_back({plan.cloth.warp.front(), "The warp: " + named(plan.cloth.warp.front())});
    }
    flow.add_key(entries);
}

void add_words(PageFlow& flow, const WeavePlan& plan) {
    add_shuttle_order(flow, plan);
    flow.add_heading("Plan", plan.yarn ? "" : "With a sett, this gives the size and the yarn to buy.");
    for (const auto& [subject, finding] : plan.facts.rows()) {
        flow.add_row(subject, finding);
    }
    for (const Diagnostic& each : plan.diagnostics) {
        if (each.level == Level::warning || each.code == "experimental") {
            flow.add_warning(each);
        }
    }
}

} // namespace

PageFlow jacquard_sheet(const WeavePlan& plan, Point paper) {
    // The pictures take what the words leave.
    PageFlow words(paper, "");
    add_words(words, plan);
    PageFlow flow(paper, plan.detail->title);
    add_views(flow, plan, std::max(170.0, words.pages() == 1 ? words.room_left() - 2 * PageFlow::row_height : 0));
    add_words(flow, plan);
    return flow;
}

} // namespace ayaori
