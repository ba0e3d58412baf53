#include "weaving/project_sheet.hpp"

#include "weaving/cloth_pictures.hpp"
#include "weaving/sheet_parts.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

double ends_shown(const WeavePlan& plan) {
    const double ends = extent_of(plan.cloth).x;
    return std::isfinite(own_extent(plan).x) ? std::clamp(ends, 60.0, 420.0) : std::clamp(3 * ends, 120.0, 300.0);
}

/// A few motifs, from where the piece begins. It fills `size` unless the piece ends first.
Inset cloth_for_sheet(const WeavePlan& plan, Point corner, Point size) {
    constexpr double sharpness = 1.5;
    constexpr std::int64_t most_picks = 4'000;
    constexpr std::int64_t border_in_a_strip = 8;
    Draft draft = *plan.draft;
    const auto skipped =
        size.y < size.x / 2 ? std::max<std::int64_t>(0, plan.detail->margin.height - border_in_a_strip) : 0;
    draft.weft.erase(draft.weft.begin(), draft.weft.begin() + skipped);
    draft.weft.resize(std::min<std::int64_t>(std::ssize(draft.weft), most_picks));
    const Cloth cloth = cloth_to_show(draft, plan.origin);
    const Point extent = extent_of(cloth);
    const Point own = own_extent(plan);
    const double across = ends_shown(plan);
    const Point shown{std::isfinite(own.x) ? std::min(across, extent.x) : across,
                      std::min(across * size.y / size.x, plan.detail->rule.joins.down ? own.y : extent.y)};
    // An end takes a whole number of pixels, or stripes that are not there would show.
    const double pitch = std::max(3.0, std::round(sharpness * size.x / across));
    const PixelSize pixels{std::max(1LL, std::llround(pitch * shown.x)), std::max(1LL, std::llround(pitch * shown.y))};
    return {corner, size.x / across * shown, yarn_preview(cloth, Side::face, pixels, pitch)};
}

std::string heddles_by_shaft(const Draft& draft) {
    std::string text;
    const auto heddles = heddles_of(draft);
    for (std::size_t shaft = 0; shaft < heddles.size(); ++shaft) {
        text +=
            fmt::format("{}{} on {}{}", shaft == 0 ? "" : ", ", heddles[shaft], shaft == 0 ? "shaft " : "", shaft + 1);
    }
    return text;
}

/// How the treadling makes a piece.
std::string about_length(const WeavePlan& plan) {
    const auto pieces = plan.detail->settings.pieces;
    const auto own = std::ssize(plan.draft->weft);
    const auto picks = plan.picks / pieces;
    const std::string each = pieces > 1 ? fmt::format("For each of the {} pieces, weave", pieces) : "Weave";
    if (picks == own) {
        return plan.detail->rule.joins.down && !plan.detail->settings.size_on_loom() ? "Weave it over and over."
                                                                                     : each + " it once.";
    }
    if (picks < own) {
        return fmt::format("{} picks 1 to {}.", each, picks);
    }
    return fmt::format("{} it {}{}: {}.", each, counted(picks / own, "time"),
                       picks % own == 0   ? ""
                       : picks % own == 1 ? ", and then pick 1"
                                          : fmt::format(", and then picks 1 to {}", picks % own),
                       counted(picks, "pick"));
}

} // namespace

bool fits_project_sheet(const Draft& draft) {
    constexpr int most = 64;
    return std::max(draft.shafts, draft.treadles()) <= most;
}

ProjectSheet::ProjectSheet(const WeavePlan& plan, Point paper)
    : plan_(plan), draft_(*plan.draft), paper_(paper), flow_(paper, "") {
    constexpr double lowest_picture = 200;
    start(lowest_picture);
    const double spare = pages() == 1 ? flow_.room_left() : 0;
    add_draft();
    if (const auto fewest = pages(); fewest > 1 && spare > 0) {
        // If it takes no more pages, the draft gets its own, and the picture the rest of the first.
        start(lowest_picture + std::min(spare - 1, 400.0));
        flow_.end_page();
        add_draft();
        if (pages() > fewest) {
            start(lowest_picture);
            add_draft();
        }
    }
}

void ProjectSheet::start(double picture_height) {
    flow_ = PageFlow(paper_, plan_.detail->title);
    picture_height_ = std::min(picture_height, flow_.width() * own_extent(plan_).y / ends_shown(plan_));
    flow_.take(picture_height_ + 4);
    add_plan();
    add_yarns();
}

void ProjectSheet::add_plan() {
    flow_.add_heading("Plan", "", PageFlow::row_height);
    for (const auto& [subject, finding] : plan_.facts.rows()) {
        flow_.add_row(subject, subject == "Heddles" ? heddles_by_shaft(draft_) : finding);
    }
    for (const Diagnostic& each : plan_.diagnostics) {
        if (each.level == Level::warning || each.code == "repeated-shed") {
            flow_.add_warning(each);
        }
    }
}

void ProjectSheet::add_yarns() {

    const YarnKey key(draft_);
    flow_.add_heading("Yarns", "", 2 * PageFlow::row_height);
    std::vector<KeyEntry> entries;
    for (const auto& [letter, colour, words] : key.all()) {
        entries.push_back({colour, fmt::format("{}  {}", letter, words)});
    }
    flow_.add_key(entries);
    flow_.add_row("Winding order", fmt::format("from end 1: {}; {} in all", colour_order(draft_.warp, key),
                                               counted(std::ssize(draft_.warp), "end")));
    const auto is_first = [&](const Thread& pick) { return &key.of(pick) == &key.of(draft_.weft.front()); };
    flow_.add_row("Weft order", std::ranges::all_of(draft_.weft, is_first)
                                    ? key.of(draft_.weft.front()).letter + " throughout"
                                    : "from pick 1: " + colour_order(draft_.weft, key));
}

void ProjectSheet::add_draft() {
    const YarnKey key(draft_);
    auto strips = threading_strips(draft_, plan_.origin, key, flow_.width());
    const bool floating = std::ranges::any_of(draft_.warp, [](const Thread& end) { return end.on.empty(); });
    flow_.add_heading("Threading",
                      fmt::format("Read it from the {}, and thread each bracket as many times as it says.{}",
                                  plan_.origin.right ? "right" : "left",
                                  floating ? " A ring is an end in no heddle." : ""),
                      strips.front().size.y);
    for (Drawing& strip : strips) {
        const double top = flow_.take(strip.size.y + 4);
        place(flow_.last_page(), std::move(strip), {PageFlow::margin, top});
    }

    const std::string_view moves = draft_.shed == Shed::rising ? "rise" : "sink";
    Drawing tie_up = draft_.tie_up ? tie_up_box(draft_) : Drawing{};
    const double height = std::max(tie_up.size.y, 120.0);
    const double beside = draft_.tie_up ? std::max(tie_up.size.x + 24, PageFlow::subject_width) : 0;
    const bool has_drawdown = flow_.width() - beside > 80;
    const Size margin = plan_.detail->margin;
    const Size skipped{margin.width - std::min<std::int64_t>(margin.width, 8),
                       margin.height - std::min<std::int64_t>(margin.height, 4)};
    flow_.add_heading(draft_.tie_up ? "Tie-up" : "Drawdown",
                      (draft_.tie_up ? fmt::format("A column is a treadle, and its shafts {}. ", moves) : "") +
                          (has_drawdown ? fmt::format("The colour effect starts at end {} and pick {}.",
                                                      skipped.width + 1, skipped.height + 1)
                                        : ""),
                      height);
    const double top = flow_.take(height);
    place(flow_.last_page(), std::move(tie_up), {PageFlow::margin, top});
    if (has_drawdown) {
        Drawing effect = drawdown_box(draft_, plan_.origin, skipped, {flow_.width() - beside, height});
        const double left = PageFlow::margin + flow_.width() - effect.size.x;
        place(flow_.last_page(), std::move(effect), {left, top});
    }

    // It takes the rest of this page if it fits there.
    const double whole_page = flow_.height() - PageFlow::heading_height - 2 * PageFlow::row_height;
    const double here = flow_.room_left() - PageFlow::heading_height - 2 * PageFlow::row_height;
    auto columns = treadling_columns(draft_, key, {flow_.width(), std::max(here, 100.0)});
    const auto abreast = std::max<std::size_t>(1, static_cast<std::size_t>(flow_.width() / columns.front().size.x));
    if (here < 100 || columns.size() > abreast || (columns.size() > 1 && here < 270)) {
        columns = treadling_columns(draft_, key, {flow_.width(), whole_page});
    }
    const auto height_from = [&](std::size_t first) {
        return std::ranges::max(std::span(columns).subspan(first, std::min(abreast, columns.size() - first)), {},
                                [](const Drawing& each) { return each.size.y; })
            .size.y;
    };
    flow_.add_heading(
        draft_.tie_up ? "Treadling" : "Liftplan",
        fmt::format("{}{}. {}",
                    columns.size() > 1 ? "Read each column down; an open bracket goes on in the next" : "Read it down",
                    draft_.tie_up ? "" : fmt::format(". The shafts {}", moves), about_length(plan_)),
        height_from(0));
    double row_top = 0;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        row_top = i % abreast == 0 ? flow_.take(height_from(i)) : row_top;
        const double left =
            PageFlow::margin + flow_.width() / static_cast<double>(abreast) * static_cast<double>(i % abreast);
        place(flow_.last_page(), std::move(columns[i]), {left, row_top});
    }
}

Drawing ProjectSheet::page(std::int64_t number) const {
    Drawing page = flow_.page(number);
    if (number == 0) {
        page.add(cloth_for_sheet(plan_, {PageFlow::margin, PageFlow::margin + PageFlow::title_height},
                                 {flow_.width(), picture_height_}));
    }

    return page;
}

} // namespace ayaori
