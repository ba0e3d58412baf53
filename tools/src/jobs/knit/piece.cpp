#include "jobs/knit/piece.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/hand_chart.hpp>

#include <cmath>
#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr int most_machine_yarns = 6;

Size repeat_of(const Pattern& pattern, const KnitSettings& settings, Facts& facts) {
    const auto times = settings.enlarge.value_or(1);
    const Size plain{times * pattern.size.width, times * pattern.size.height};
    if (!settings.stitch || settings.keep_rows) {
        return plain;
    }
    const double rows = static_cast<double>(plain.height) * settings.stitch->x / settings.stitch->y /
                        static_cast<double>(settings.times_each_row());
    const Size stretched{plain.width, std::max<std::int64_t>(1, std::llround(rows))};
    if (stretched != plain) {
        facts.add("Shape", fmt::format("kept true at this gauge, by knitting the pattern's {} as {}; --keep-rows "
                                       "knits them as drawn",
                                       counted(plain.height, "row"), with_commas(stretched.height)));
    }
    return stretched;
}

[[noreturn]] void refuse_for_card(std::int64_t period, const CardProfile& card) {
    std::int64_t below = 1;
    std::optional<std::int64_t> above;
    for (auto width = card.stitches; width > 0; --width) {
        if (card.stitches % width == 0 && width > period) {
            above = width;
        } else if (card.stitches % width == 0) {
            below = std::max(below, width);
        }
    }
    std::vector<std::string> others;
    for (const CardProfile& other : card_profiles()) {
        if (other.stitches % period == 0 && other.machine.starts_with("card")) {
            others.emplace_back(other.machine);
        }
    }
    throw Error(fmt::format("The pattern repeats every {} stitches, which does not divide the card's {}. The nearest "
                            "that {} {}{}. Redraw it to that width, or cut it with --stitches {}{}.",
                            with_commas(period), card.stitches, above ? "fit are" : "fits is", below,
                            above ? fmt::format(" and {}", *above) : "", below,
                            others.empty() ? "" : "; it fits " + listed(others, "and") + " as it is"));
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
        refuse_for_card(period, card);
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
    const auto nearest = settings.size   ? fmt::format("a width of {:.1f}cm in --size",
                                                       std::floor(static_cast<double>(*bed) * settings.stitch->x) / 10)
                         : whole == 0    ? fmt::format("--stitches {}, which cuts the pattern", *bed)
                         : whole == *bed ? fmt::format("--stitches {}", *bed)
                                         : fmt::format("--stitches {}, or {} for whole repeats", *bed, whole);
    const bool card = settings.card() != nullptr;
    throw Error(fmt::format("The piece is {} stitches wide, and the bed {} {} has {} needles. The nearest that fits is "
                            "{}.{}",
                            with_commas(width), card ? "under a" : "of a", settings.machine_name(), *bed, nearest,
                            card && !settings.needles ? " If your bed is wider, give --needles." : ""));
}

std::int64_t width_of(const Pattern& pattern, Size repeat, const KnitSettings& settings, Facts& facts) {
    if (settings.card() != nullptr) {
        const auto width = width_for_card(pattern, settings, facts);
        check_bed(settings.stitches_wanted().value_or(width), width, settings);
        return width;
    }
    const auto width = settings.stitches_wanted().value_or(repeat.width);
    check_bed(width, repeat.width, settings);
    if (settings.family() == Family::knitout && width < 2) {
        throw Error("The piece is one stitch wide, and a cast-on needs two. Give a width, like --stitches 40.");
    }
    return width;
}

Grid stitches_of(const Pattern& pattern, Size repeat, Size size, const KnitSettings& settings) {
    limits::stitches.enforce(size.width, size.height, "Knit a part, with --stitches and --rows.");
    const auto times = settings.enlarge.value_or(1);
    const Offset first = first_cell(repeat, size, settings.placing());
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
    const bool hand = settings.family() == Family::hand;
    const int most = hand ? static_cast<int>(most_chart_yarns) : most_machine_yarns;
    if (piece.yarn_count() > most) {
        throw Error(fmt::format(
            "The pattern has {} colours, and {}. The nearest that fits is --colours {}.", piece.yarn_count(),
            hand                              ? fmt::format("a chart has symbols for {}", most)
            : settings.machine == "kniterate" ? fmt::format("a Kniterate has {} carriers", most)
            : settings.machine == "swg"       ? fmt::format("a piece is knitted with {} carriers at most", most)
                                              : fmt::format("a colour changer holds {} at most", most),
            most));
    }
    if (settings.structure == KnitStructure::tubular && piece.yarn_count() > 2) {
        throw Error(fmt::format("The pattern has {} colours, and tubular jacquard takes two. Give --colours 2, or "
                                "--structure birdseye.",
                                piece.yarn_count()));
    }
    if (settings.separation == Separation::classic && piece.yarn_count() > 2) {
        throw Error(fmt::format("The pattern has {} colours, and the classic separation takes two. Give --colours 2, "
                                "or --separation middle.",
                                piece.yarn_count()));
    }
}

/// A domestic carriage strands two yarns, so more are knitted on both beds unless fair isle is asked for by name.
void choose_structure(KnitPiece& piece, const KnitSettings& settings) {
    const bool domestic = settings.shows_on_purl_side();
    const bool many = piece.yarn_count() > 2;
    piece.structure = settings.structure.value_or(domestic && (many || settings.separation) ? KnitStructure::birdseye
                                                                                            : KnitStructure::fairisle);
    if (domestic && piece.is_stranded() && many) {
        const auto rows = rows_with_more_colours(piece.stitches, 2);
        if (!rows.empty() || settings.family() == Family::ayab) {
            throw Error(fmt::format(
                "{}. Give --structure birdseye, which knits them on both beds, or --colours 2.",
                rows.empty()
                    ? fmt::format("AYAB's single bed takes two colours, and the pattern has {}", piece.yarn_count())
                    : "Fair isle on this machine takes two colours in a row, and there are more in " +
                          runs_of(rows, "row", 6)));
        }
    }
    // A Brother's electronics separate two colours themselves, at the KRC key; AYAB separates any number.
    const bool ours =
        settings.card() != nullptr || (settings.family() == Family::brother && (many || settings.separation));
    if (ours && !piece.is_stranded()) {
        piece.separation = settings.separation.value_or(many ? Separation::blank : Separation::classic);
    }
}

/// The order of the yarns has to come round with the pattern, or the second repeat knits in the wrong colours.
void complete_cycle(KnitPiece& piece, const KnitSettings& settings) {
    const bool krc = settings.family() == Family::brother && !piece.is_stranded() && !piece.separation;
    const auto cycle = piece.separation ? rows_per_cycle(piece.yarn_count(), *piece.separation) : krc ? 2 : 1;
    const auto [width, height] = piece.stitches.size();
    if (height % cycle == 0) {
        return;
    }
    if (settings.rows) {
        const auto fewer = height / cycle * cycle;
        throw Error(fmt::format("This separation works in groups of {} rows, and --rows is {}. The nearest that "
                                "fits is {}{}.",
                                cycle, height, fewer > 0 ? fmt::format("{} or ", fewer) : "", fewer + cycle));
    }
    const Size whole{width, std::lcm(height, cycle)};
    limits::stitches.enforce(whole.width, whole.height, "Knit a part, with --stitches and --rows.");
    piece.stitches = Repeat(piece.stitches).window({}, whole);
}

/// Each digit stays with its row, where the file has a memo and its rows are still the pattern's.
void keep_memo(KnitPiece& piece, std::span<const std::uint8_t> memo, std::int64_t first_row,
               const KnitSettings& settings, Notes& faults) {
    const bool brother = settings.family() == Family::brother;
    if (!brother || piece.separation || piece.repeat.height != std::ssize(memo)) {
        faults.push_back(
            fmt::format("The pattern's memo digits, which often name the yarn of each row, are lost: {}. "
                        "'ayaori check --list --json' gives them.",
                        brother ? "its rows are stretched or separated anew" : "only a Brother has a memo"));
        return;
    }
    for (auto y = piece.stitches.height() - 1; y >= 0; --y) {
        piece.memo.push_back(memo[mod(-1 - first_row - y, std::ssize(memo))]);
    }
}

} // namespace

KnitPiece knit_piece(const Pattern& pattern, std::span<const std::uint8_t> memo, const KnitSettings& settings,
                     KnitReport& report) {
    const Size repeat = repeat_of(pattern, settings, report.facts);
    Size size{width_of(pattern, repeat, settings, report.facts), settings.rows_wanted().value_or(repeat.height)};
    if (settings.size && (settings.card() != nullptr || settings.family() == Family::brother)) {
        // Any cycle of yarns, and a card's loop, closes on whole repeats.
        report.facts.add(
            "Length", fmt::format("the machine repeats the pattern; knit {}{}", counted(size.height, "row"),
                                  settings.times_each_row() > 1 ? ", with each of the pattern's counted twice" : ""));
        size.height = repeat.height;
    }
    KnitPiece piece{.stitches = stitches_of(pattern, repeat, size, settings), .repeat = repeat};
    number_yarns(piece, pattern.palette);
    check_colours(piece, settings);
    choose_structure(piece, settings);
    complete_cycle(piece, settings);
    const auto rows = piece.stitches.height() * settings.times_each_row();
    piece.fabric = {settings.stitches_wanted().value_or(size.width), settings.size ? *settings.rows_wanted() : rows};
    if (!memo.empty()) {
        keep_memo(piece, memo, first_cell(repeat, size, settings.placing()).y, settings, report.faults);
    }

    const bool loops = settings.round || settings.card() != nullptr;
    piece.ends = loops || size.width % repeat.width == 0 ? RowEnds::joined : RowEnds::open;
    if (!loops) {
        return piece;
    }
    const Size least = smallest(pattern.repeat).lattice().rectangle();
    const auto times = settings.enlarge.value_or(1);
    const bool stretched = repeat.height != times * pattern.size.height;
    const Size period{times * least.width, stretched ? repeat.height : times * least.height};
    if (settings.round && size.width % period.width != 0) {
        const auto fewer = size.width / period.width * period.width;
        report.faults.push_back(fmt::format("The pattern repeats every {} stitches, so it breaks where a round of {} "
                                            "joins. Give --stitches {}{}.",
                                            period.width, size.width, fewer > 0 ? fmt::format("{} or ", fewer) : "",
                                            fewer + period.width));
    }
    if (settings.card() != nullptr && size.width % period.width != 0) {
        report.faults.push_back(fmt::format(
            "The pattern repeats every {} stitches, so cut to {} it breaks at each join.", period.width, size.width));
    }
    if (settings.card() != nullptr && size.height % period.height != 0) {
        report.faults.push_back(fmt::format("The pattern repeats every {} rows, so it breaks where the card's loop "
                                            "closes. Leave out --rows, or give a multiple of that.",
                                            period.height));
    }
    return piece;
}

} // namespace ayaori
