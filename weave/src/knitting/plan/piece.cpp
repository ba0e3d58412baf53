
#include "knitting/plan/mending.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/knitting/plan/piece.hpp>
#include <ayaori/weave/detail/knitting/selection.hpp>

#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr int most_machine_yarns = 6;

Size repeat_of(const Pattern& pattern, const KnitSettings& settings, Facts& facts) {
    const auto times = settings.enlarge.value_or(1);
    const Size plain{times * pattern.size.width, times * pattern.size.height};
    // A row more or less would break the rule of a structure that holds stitches.
    if (!settings.stitch || settings.keep_rows || settings.rule().stitching.holds_stitches()) {
        return plain;
    }
    const double rows = static_cast<double>(plain.height) * settings.stitch->x / settings.stitch->y /
                        static_cast<double>(settings.times_each_row());
    const Size stretched{plain.width, std::max<std::int64_t>(1, std::llround(rows))};
    if (stretched != plain) {
        facts.add("Shape", fmt::format("kept true at this gauge, by knitting the pattern's {} as {}; `keep-rows` "
                                       "knits them as drawn",
                                       counted(plain.height, "row"), with_commas(stretched.height)));
    }
    return stretched;
}

Fix with_stitches(std::int64_t count, const KnitSettings& settings, std::string text) {
    if (!settings.size) {
        return {std::move(text), {{"stitches", count}}};
    }
    const double width = std::floor(static_cast<double>(count) * settings.stitch->x) / 10;
    return {std::move(text), {{"size", fmt::format("{:.1f}cmx{:.6g}cm", width, settings.size->y / 10)}}};
}

/// The whole numbers of `period` stitches on either side of `width`.
std::vector<Fix> whole_repeats(std::int64_t width, std::int64_t period, const KnitSettings& settings) {
    std::vector<Fix> ways;
    for (const auto count : {width / period * period, (width / period + 1) * period}) {
        if (count > 0) {
            ways.push_back(with_stitches(count, settings, fmt::format("Knit {} stitches", count)));
        }
    }
    return ways;
}

[[noreturn]] void refuse_for_card(std::int64_t period, const KnitSettings& settings) {
    const CardProfile& card = *settings.card();
    std::int64_t below = 1;
    std::optional<std::int64_t> above;
    for (auto width = card.stitches; width > 0; --width) {
        if (card.stitches % width == 0 && width > period) {
            above = width;
        } else if (card.stitches % width == 0) {
            below = std::max(below, width);
        }
    }
    std::vector<Fix> ways{{"Cut the pattern", {{"stitches", below}}}};
    if (settings.size) {
        ways.front().changes.push_back({"size", nullptr});
    }
    for (const CardProfile& other : card_profiles()) {
        if (other.stitches % period == 0 && other.machine.starts_with("card")) {
            ways.push_back({fmt::format("Punch the {} card", other.name), {{"machine", std::string(other.machine)}}});
        }
    }
    throw Refusal(
        "card-width",
        fmt::format(
            "The pattern repeats every {} stitches, which does not divide the card's {}. The nearest that {} {}{}.",
            with_commas(period), card.stitches, above ? "fit are" : "fits is", below,
            above ? fmt::format(" and {}", *above) : ""),
        ways, "Redraw it to that width.");
}

/// A card repeats across the whole bed, so the piece is one repeat, of a width that divides it.
std::int64_t width_for_card(const Pattern& pattern, const KnitSettings& settings, Facts& facts) {
    const CardProfile& card = *settings.card();
    const auto period = settings.enlarge.value_or(1) * smallest(pattern.repeat).lattice().width();
    const auto wanted = settings.stitches_wanted();
    if (wanted && card.stitches % *wanted == 0) {
        return *wanted;
    }
    if (card.stitches % period != 0) {
        refuse_for_card(period, settings);
    }
    if (wanted) {
        facts.add("Width", fmt::format("the card repeats across the bed; cast on {}", counted(*wanted, "needle")));
    }
    return period;
}

void check_bed(std::int64_t width, std::int64_t repeat, const KnitSettings& settings) {
    const auto bed = settings.bed_width();
    if (!bed || width <= *bed) {
        return;
    }
    const auto whole = *bed / repeat * repeat;
    std::vector ways{with_stitches(*bed, settings, whole == 0 ? "Cut the pattern to the bed" : "Knit the bed's width")};
    if (whole > 0 && whole < *bed) {
        ways.push_back(with_stitches(whole, settings, "Knit whole repeats"));
    }
    const bool card = settings.card() != nullptr;
    throw Refusal("too-wide",
                  fmt::format("The piece is {} stitches wide, and the bed {} {} has {} needles.{}", with_commas(width),
                              card ? "under a" : "of a", settings.machine_name(), *bed,
                              card && !settings.needles ? " If your bed is wider, give `needles`." : ""),
                  ways, "Knit a narrower piece.");
}

std::int64_t width_of(const Pattern& pattern, Size repeat, const KnitSettings& settings, Facts& facts) {
    if (settings.card() != nullptr) {
        const auto width = width_for_card(pattern, settings, facts);
        check_bed(settings.stitches_wanted().value_or(width), width, settings);
        return width;
    }
    const auto width = settings.stitches_wanted().value_or(repeat.width);
    check_bed(width, repeat.width, settings);
    if (settings.family() == KnitFamily::knitout && width < 2) {
        throw Refusal("too-narrow", "The piece is one stitch wide, and a cast-on needs two.",
                      {with_stitches(40, settings, "Knit it wider")}, "Knit a wider piece.");
    }
    return width;
}

Offset first_stitch(Size repeat, Size size, const KnitSettings& settings) {
    const Offset first = first_cell(repeat, size, settings.placing());
    return {first.x, settings.from_bottom ? repeat.height - size.height : first.y};
}

Grid stitches_of(const Pattern& pattern, Size repeat, Size size, const KnitSettings& settings) {
    limits::stitches.enforce(size.width, size.height, "Knit a part, with `stitches` and `rows`.");
    const auto times = settings.enlarge.value_or(1);
    const Offset first = first_stitch(repeat, size, settings);
    const auto left = floor_div(first.x, times);
    const double rows_each = static_cast<double>(pattern.size.height) / static_cast<double>(repeat.height);
    std::vector<State> cells(floor_div(first.x + size.width - 1, times) - left + 1);
    Grid grid(size);
    for (std::int64_t y = 0; y < size.height; ++y) {
        // Each row takes the pattern's row that lies under its middle.
        const auto within = (static_cast<double>(mod(first.y + y, repeat.height)) + 0.5) * rows_each;
        const auto source =
            floor_div(first.y + y, repeat.height) * pattern.size.height + static_cast<std::int64_t>(within);
        const auto row = grid.row(y);
        pattern.repeat.read_row({left, source}, times == 1 ? row : cells);
        for (std::int64_t x = 0; times > 1 && x < size.width; ++x) {
            row[x] = cells[floor_div(first.x + x, times) - left];
        }
        if (settings.mirror) {
            std::ranges::reverse(row);
        }
    }
    return grid;
}

/// Ground and figure keep their places even if one is absent. Of more colours, only those in the piece get a yarn.
void number_yarns(KnitPiece& piece, const Palette& palette) {
    const auto census = piece.stitches.census();
    const bool plain = census.size() <= 2;
    std::vector<State> yarn_of(census.size());
    for (std::size_t state = 0; state < census.size(); ++state) {
        if (plain || census[state] > 0) {
            yarn_of[state] = static_cast<State>(piece.yarns.size());
            piece.yarns.push_back(on_white(palette[state]));
        }
    }
    if (piece.yarns.size() < 2) {
        piece.yarns.push_back(plain && palette.size() > 1 ? on_white(palette[1]) : default_palette(2)[1]);
    }
    if (!plain) {
        piece.stitches = recoloured(std::move(piece.stitches), yarn_of);
    }
}

void check_colours(const KnitPiece& piece, const KnitSettings& settings) {
    const bool hand = settings.family() == KnitFamily::hand;
    const int most = hand ? static_cast<int>(most_chart_yarns) : most_machine_yarns;
    if (piece.yarn_count() > most) {
        const FlatBed* bed = settings.row().bed;
        throw Refusal("too-many-colours",
                      fmt::format("The pattern has {} colours, and {}.", piece.yarn_count(),
                                  hand             ? fmt::format("a chart has symbols for {}", most)
                                  : bed == nullptr ? fmt::format("a colour changer holds {} at most", most)
                                  : bed->carriers == most
                                      ? fmt::format("{} has {} carriers", bed->one, most)
                                      : fmt::format("a piece is knitted with {} carriers at most", most)),
                      {fewer_colours(most)}, "Use a pattern of fewer colours.");
    }
    const KnitStructure structure = settings.structure.value_or(KnitStructure::fairisle);
    const bool in_passes = structure == KnitStructure::slip && settings.shows_on_purl_side();
    if (piece.yarn_count() > 2 && !in_passes &&
        (Stitching{structure}.is_by_rows() || structure == KnitStructure::tubular ||
         structure == KnitStructure::double_knit)) {
        throw Refusal("too-many-colours",
                      fmt::format("The pattern has {} colours, and the {} structure takes two.", piece.yarn_count(),
                                  name_of(structure)),
                      {fewer_colours(2), hand ? Fix{"Strand them", {{"structure", "fairisle"}}}
                                              : Fix{"Give it a birdseye back", {{"structure", "birdseye"}}}},
                      "Use a pattern of two colours.");
    }
    refuse_if(in_passes && settings.separation && piece.yarn_count() == 2,
              "Slip in one yarn has no colours to separate. Leave out `separation`.");
    if (settings.separation == Separation::classic && piece.yarn_count() > 2) {
        throw Refusal(
            "too-many-colours",
            fmt::format("The pattern has {} colours, and the classic separation takes two.", piece.yarn_count()),
            {fewer_colours(2), {"Knit the others between the two", {{"separation", "middle"}}}},
            "Use a pattern of two colours.");
    }
}

/// A domestic carriage strands two yarns. More are knitted on both beds, or if one is asked for, in a slip pass each.
void choose_structure(KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const bool domestic = settings.shows_on_purl_side();
    const bool many = piece.yarn_count() > 2;
    piece.structure = settings.structure.value_or(domestic && (many || settings.separation) ? KnitStructure::birdseye
                                                                                            : KnitStructure::fairisle);
    // AYAB's single bed has two colours in all.
    const bool strands =
        domestic && many && settings.family() != KnitFamily::ayab && rows_with_more_colours(piece.stitches, 2).empty();
    if (domestic && many && piece.is_stranded() && (!strands || piece.structure == KnitStructure::slip)) {
        piece.separation = settings.separation.value_or(Separation::blank);
    }
    if (strands && !settings.structure && !settings.separation) {
        report.diagnostics.push_back(
            as_note("could-strand",
                    fmt::format("It is knitted on both beds, in {} passes a row, though no row has over two colours.",
                                passes_per_row(piece.yarn_count(), Separation::blank))));
        report.diagnostics.back().proposals = {{"Strand it on one bed", {{"structure", "fairisle"}}}};
    }
    // A Brother's electronics separate two colours themselves, at the KRC key; AYAB separates any number.
    const bool ours =
        settings.card() != nullptr || (settings.family() == KnitFamily::brother && (many || settings.separation));
    if (ours && stitching_of(piece).is_jacquard()) {
        piece.separation = settings.separation.value_or(many ? Separation::blank : Separation::classic);
    }
}

/// The order of the yarns has to come round with the pattern, or the second repeat knits in the wrong colours.
void complete_cycle(KnitPiece& piece, const KnitSettings& settings) {
    const bool krc = settings.family() == KnitFamily::brother && stitching_of(piece).is_jacquard() && !piece.separation;
    const auto cycle = piece.separation ? rows_per_cycle(piece.yarn_count(), *piece.separation) : krc ? 2 : 1;
    const auto [width, height] = piece.stitches.size();
    if (height % cycle == 0) {
        return;
    }
    if (settings.rows) {
        const auto fewer = height / cycle * cycle;
        std::vector<Fix> ways;
        for (const auto rows : {fewer, fewer + cycle}) {
            if (rows > 0) {
                ways.push_back({"Knit " + counted(rows, "row"), {{"rows", rows}}});
            }
        }
        throw Refusal("broken-cycle",
                      fmt::format("This separation works in groups of {} rows, and `rows` is {}.", cycle, height), ways,
                      "Give a multiple of that.");
    }
    const Size whole{width, std::lcm(height, cycle)};
    limits::stitches.enforce(whole.width, whole.height, "Knit a part, with `stitches` and `rows`.");
    piece.stitches = Repeat(piece.stitches).window({}, whole);
}

/// Each digit stays with its row, where the file has a memo and its rows are still the pattern's.
void keep_memo(KnitPiece& piece, std::span<const std::uint8_t> memo, std::int64_t first_row,
               const KnitSettings& settings, KnitReport& report) {
    const bool brother = settings.family() == KnitFamily::brother;
    if (!brother || piece.separation || piece.structure == KnitStructure::mosaic ||
        piece.repeat.height != std::ssize(memo)) {
        report.warn("memo-lost",
                    fmt::format("The pattern's memo digits, which often name the yarn of each row, are lost: {}. "
                                "A check of the file with `list` and `json` gives them.",
                                brother ? "its rows are stretched or separated anew" : "only a Brother has a memo"));
        return;
    }
    for (auto y = piece.stitches.height() - 1; y >= 0; --y) {
        piece.memo.push_back(memo[mod(-1 - first_row - y, std::ssize(memo))]);
    }
}

/// The stitches and rows after which the pattern is the same.
Size period_in(const Pattern& pattern, Size repeat, const KnitSettings& settings) {
    const Size least = smallest(pattern.repeat).lattice().rectangle();
    const auto times = settings.enlarge.value_or(1);
    const bool stretched = repeat.height != times * pattern.size.height;
    return {times * least.width, stretched ? repeat.height : times * least.height};
}

/// A round and a card close on themselves.
void check_joins(const Pattern& pattern, Size repeat, Size size, const KnitSettings& settings, KnitReport& report) {
    const Size period = period_in(pattern, repeat, settings);
    if (settings.round && size.width % period.width != 0) {
        report.warn("broken-join",
                    fmt::format("The pattern repeats every {} stitches, so it breaks where a round of {} joins.",
                                period.width, size.width),
                    whole_repeats(size.width, period.width, settings), "Knit a multiple of that.");
    }
    if (settings.card() != nullptr && size.width % period.width != 0) {
        report.warn("broken-join",
                    fmt::format("The pattern repeats every {} stitches, so cut to {} it breaks at each join.",
                                period.width, size.width));
    }
    if (settings.card() != nullptr && size.height % period.height != 0) {
        report.warn(
            "broken-loop",
            fmt::format("The pattern repeats every {} rows, so it breaks where the card's loop closes.", period.height),
            {{"Punch whole repeats", {{"rows", nullptr}}}}, "Give `rows` a multiple of that.");
    }
}

/// A mosaic's size counts two rows to a cell, and its yarns come round after two cells.
std::int64_t height_of(Size repeat, const KnitSettings& settings) {
    const auto rows = settings.rows_wanted().value_or(repeat.height);
    if (settings.structure != KnitStructure::mosaic) {
        return rows;
    }
    return settings.size                        ? 2 * std::max<std::int64_t>(1, (rows + 2) / 4)
           : rows % 2 == 0 || !settings.mends() ? rows
           : settings.rows                      ? rows + 1
                                                : 2 * rows;
}

/// Says where a size cuts the pattern.
void note_cuts(const Pattern& pattern, Size repeat, Size size, const KnitSettings& settings, KnitReport& report) {
    const bool cuts_width =
        settings.size && !settings.round && settings.card() == nullptr && size.width % repeat.width != 0;
    const bool cuts_height =
        size.height % repeat.height != 0 && !settings.centre && !settings.from_bottom && settings.card() == nullptr;
    if (!cuts_width && !cuts_height) {
        return;
    }
    const Size period = period_in(pattern, repeat, settings);
    if (cuts_width && size.width % period.width != 0) {
        report.diagnostics.push_back(
            as_note("part-repeat", fmt::format("The pattern repeats every {} stitches, and this size takes {}.",
                                               period.width, size.width)));
        report.diagnostics.back().proposals = whole_repeats(size.width, period.width, settings);
    }
    if (cuts_height && size.height % period.height != 0) {
        report.diagnostics.push_back(
            as_note("starts-midway",
                    fmt::format("The pattern is laid from the top, so the knitting starts at its row {} of {}.",
                                mod(-size.height, period.height) + 1, period.height)));
        report.diagnostics.back().proposals = {{"Start with its bottom row", {{"from-bottom"}}}};
    }
}

} // namespace

Fix fewer_colours(std::int64_t colours) {
    return {fmt::format("Reduce it to {} colours", colours), {{"colours", colours}}};
}

Fix on_both_beds() {
    return {"Knit it on both beds", {{"structure", "birdseye"}}};
}

KnitPiece knit_piece(const Design& design, const KnitSettings& settings, KnitReport& report) {
    const Pattern& pattern = design.pattern;
    const Size repeat = repeat_of(pattern, settings, report.facts);
    Size size{width_of(pattern, repeat, settings, report.facts), height_of(repeat, settings)};
    if (settings.size && (settings.card() != nullptr || settings.family() == KnitFamily::brother)) {
        // Any cycle of yarns, and a card's loop, closes on whole repeats.
        report.facts.add(
            "Length", fmt::format("the machine repeats the pattern; knit {}{}", counted(*settings.rows_wanted(), "row"),
                                  settings.times_each_row() > 1 ? ", with each of the pattern's counted twice" : ""));
        size.height = settings.structure == KnitStructure::mosaic && settings.mends() ? std::lcm(repeat.height, 2)
                                                                                      : repeat.height;
    }
    note_cuts(pattern, repeat, size, settings, report);
    const CellMap cells = report.cells
                              .from({}, {static_cast<double>(pattern.size.width) / static_cast<double>(repeat.width),
                                         static_cast<double>(pattern.size.height) / static_cast<double>(repeat.height)})
                              .from(to_point(first_stitch(repeat, size, settings)));
    report.cells = settings.mirror ? cells.mirrored(static_cast<double>(size.width)) : cells;
    KnitPiece piece{.stitches = stitches_of(pattern, repeat, size, settings), .repeat = repeat};
    number_yarns(piece, settings.palette ? palette_for(design, *settings.palette) : pattern.palette);
    check_colours(piece, settings);
    choose_structure(piece, settings, report);
    complete_cycle(piece, settings);
    const auto rows = piece.stitches.height() * settings.times_each_row();
    piece.fabric = {settings.stitches_wanted().value_or(size.width),
                    settings.size && (settings.structure != KnitStructure::mosaic || rows < *settings.rows_wanted() - 3)
                        ? *settings.rows_wanted()
                        : rows};
    if (!design.memo.empty()) {
        keep_memo(piece, design.memo, first_stitch(repeat, size, settings).y, settings, report);
    }

    const bool loops = settings.round || settings.card() != nullptr;
    piece.joined = loops || size.width % repeat.width == 0;
    if (loops) {
        check_joins(pattern, repeat, size, settings, report);
    }
    mend(piece, settings);
    return piece;
}

} // namespace ayaori
