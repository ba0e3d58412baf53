#include "jobs/knit/settings.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/knitting/brother_track.hpp>
#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

std::vector<std::string> machine_names() {
    std::vector<std::string> names{"swg", "kniterate", "kh930", "kh940", "ayab", "hand"};
    for (const CardProfile& profile : card_profiles()) {
        names.emplace_back(profile.machine);
    }
    return names;
}

std::string parse_machine(std::string_view text) {
    auto name = lower_case(half_width(trimmed(text)));
    if (name.starts_with("kh-")) {
        name.erase(2, 1);
    }
    if (name.starts_with("kh96") || name.starts_with("kh97")) {
        throw UsageError("The memory of a KH-965i or a KH-970 is not published, so Ayaori does not write it. "
                         "A KH-965i that has an AYAB board takes --machine ayab.");
    }
    const auto names = machine_names();
    return name == "kh950i" ? "kh940" : names[parse_choice(name, names)];
}

/// `22x30` in 10 cm, or `22x30/4in`; gives one stitch in millimetres.
Point parse_gauge(std::string_view text) {
    const auto plain = lower_case(half_width(trimmed(text)));
    const auto parts = split(plain, "/");
    const auto counts = words(parts[0], "x× ");
    const auto over = std::string(parts.size() == 2 ? trimmed(parts[1]) : "10cm");
    const auto count = [&](std::size_t i) { return counts.size() == 2 ? parse_decimal(counts[i]).value_or(0) : 0; };
    if (parts.size() <= 2 && count(0) > 0 && count(1) > 0 && !over.empty()) {
        const double span = Length::parse(over[0] > '9' ? "1" + over : over).millimetres(96);
        const Point stitch{span / count(0), span / count(1)};
        const auto [least, most] = std::minmax(stitch.x, stitch.y);
        if (least >= 0.2 && most <= 100 && most <= 5 * least) {
            return stitch;
        }
    }
    throw UsageError(fmt::format("{} is not a gauge. Give the stitches and rows in 10 cm, like 22x30, or name the "
                                 "length, like 22x30/4in.",
                                 in_quotes(text)));
}

std::vector<int> parse_carriers(std::string_view text) {
    std::vector<int> carriers;
    for (const auto word : words(text, " ,;")) {
        const auto carrier = static_cast<int>(parse_integer_in(word, {1, 10}));
        if (std::ranges::count(carriers, carrier) > 0) {
            throw UsageError(fmt::format("Carrier {} is named twice. Give each yarn its own.", carrier));
        }
        carriers.push_back(carrier);
    }
    return carriers;
}

/// A Kniterate counts on from 9 with A to F.
int parse_stitch_number(std::string_view text) {
    const auto letter = text.size() == 1 ? state_of(text[0]).value_or(0) : 0;
    return letter >= 10 && letter <= 15 ? letter : static_cast<int>(parse_integer_in(text, {0, 120}));
}

std::optional<std::int64_t> count_in(double length, double each) {
    return std::max<std::int64_t>(1, std::llround(std::min(length / each, 1e15)));
}

} // namespace

Choices<Separation> separations() {
    using enum Separation;
    return {{"classic", classic}, {"blank", blank}, {"twice", twice}, {"middle", middle}, {"pluto", pluto}};
}

void KnitSettings::declare(Options& options) {
    using enum KnitStructure;
    const Range count{1, limits::stitches.most};
    options
        .value("machine", "M", machine, parse_machine, no_spelling, "what knits it: " + listed(machine_names(), "or"))
        .choices = machine_names();
    options.choice<KnitStructure>(
        "structure", "S", structure,
        {{"fairisle", fairisle}, {"birdseye", birdseye}, {"striped", striped}, {"tubular", tubular}},
        "stranded, which is the default, or double-bed jacquard with one of three backings");
    options.integer("stitches", "W", stitches, count, "stitches across (default: one repeat)");
    options.integer("rows", "H", rows, count, "rows (default: one repeat)");
    options.value("gauge", "WxH[/LEN]", stitch, parse_gauge, no_spelling,
                  "stitches and rows in 10 cm, like 22x30 or 22x30/4in; rows are added or left out to keep the shape");
    options.flag("keep-rows", keep_rows, "with --gauge, keep a row for each row of the pattern");
    options.value("size", "LENxLEN", size, parse_cloth_size, no_spelling,
                  "with --gauge, the finished size, like 50cmx60cm");
    options.integer("enlarge", "N", enlarge, {1, 1'000}, "knit each cell N times as wide and high");
    options.flag("centre", centre, "put the pattern in the middle, not at the top left");
    options.flag("mirror", mirror, "swap left and right");
    declare_palette(options, palette);
    options.integer("max-float", "N", max_float, {2, limits::needles.most},
                    "the most stitches that a yarn may pass (default: 5; 7 in knitout; by hand with --gauge, 2.5 cm)");
    options.flag("fix-floats", fix_floats, "break long floats with the fewest single stitches");
    options.flag("strict", strict, "refuse what would otherwise get a warning");

    options.integer("needles", "N", needles, {2, limits::needles.most},
                    "swg, kniterate, ayab, cards: needles on the bed (default: 540, 252, 200, 200; 250 for card30)");
    options.value("carriers", "LIST", carriers, parse_carriers, no_spelling,
                  "swg, kniterate: a carrier for each yarn, ground first, like 3,5");
    options.value("stitch-number", "N", stitch_number, parse_stitch_number, no_spelling,
                  "swg: an entry in your stitch table (default: 63); kniterate: a size, 0 to F (default: 6)");
    options.value("cast-on-stitch-number", "N", cast_on_stitch_number, parse_stitch_number, no_spelling,
                  "the same for the cast-on (default: 61; 5)");
    options.integer("speed", "N", speed, {0, 600}, "swg: 0 to 15 (default: 0); kniterate: up to 600 (default: 300)");
    options.integer("roller", "N", roller, {0, 2'000}, "kniterate: take-down for each row (default: 400)");
    options.integer("waste-carrier", "N", waste_carrier, {1, 6}, "kniterate: for the waste yarn (default: 6, if free)");
    options.integer("draw-carrier", "N", draw_carrier, {1, 6}, "kniterate: for the draw thread (default: 1, if free)");
    options.choice<Separation>("separation", "METHOD", separation, separations(),
                               "kh930, kh940, cards: how a row's colours are spread over passes");
    options.text("into", "DISK", into, "kh930, kh940: add to a copy of this track, disk image or emulator folder");
    options.integer("into-track", "N", into_track, {1, 40}, "the track of it to add to (default: the first with room)");
    options.choice<CardNumbering>("numbering", "MAKE", numbering,
                                  {{"brother", CardNumbering::brother},
                                   {"silver-reed", CardNumbering::silver_reed},
                                   {"plain", CardNumbering::plain}},
                                  "cards: whose row numbers to print");
    options.flag("round", round, "hand: knit in the round, and not flat");
    declare_paper(options, paper, "hand: for the pages of a PDF (default: a4)");
}

void KnitSettings::check() const {
    if (!machine) {
        throw UsageError(fmt::format("--machine is missing. Choose {}.", listed(machine_names(), "or")));
    }
    const auto only = [&](bool given, std::string_view option, bool fits, std::string_view whose) {
        if (given && !fits) {
            throw UsageError(fmt::format("{} is for {}, and --machine is {}. Leave it out.", option, whose, *machine));
        }
    };
    const bool knitout = family() == Family::knitout;
    const bool kniterate = machine == "kniterate";
    const bool brother = family() == Family::brother;
    const bool hand = family() == Family::hand;
    only(needles.has_value(), "--needles", !brother && !hand, "swg, kniterate, ayab and cards");
    only(carriers.has_value(), "--carriers", knitout, "swg and kniterate");
    only(stitch_number.has_value(), "--stitch-number", knitout, "swg and kniterate");
    only(cast_on_stitch_number.has_value(), "--cast-on-stitch-number", knitout, "swg and kniterate");
    only(speed.has_value(), "--speed", knitout, "swg and kniterate");
    only(structure == KnitStructure::tubular, "--structure tubular", knitout, "swg and kniterate");
    only(structure.value_or(KnitStructure::fairisle) != KnitStructure::fairisle, "A double-bed --structure", !hand,
         "machines");
    only(roller.has_value(), "--roller", kniterate, "kniterate");
    only(waste_carrier.has_value(), "--waste-carrier", kniterate, "kniterate");
    only(draw_carrier.has_value(), "--draw-carrier", kniterate, "kniterate");
    only(separation.has_value(), "--separation", brother || card() != nullptr, "kh930, kh940 and cards");
    only(into.has_value(), "--into", brother, "kh930 and kh940");
    only(numbering.has_value(), "--numbering", card() != nullptr, "cards");
    only(round, "--round", hand, "hand");
    only(paper.has_value(), "--paper", hand, "hand");

    refuse_if(into_track && !into, "--into-track needs --into, which names the disk.");
    if (const int most = BrotherDisk::most_tracks(brother_model()); into_track > most) {
        throw UsageError(fmt::format("--into-track: a disk for a {} has {}. Name one of them.",
                                     name_of(brother_model()), counted(most, "track")));
    }
    refuse_if((size || keep_rows) && !stitch,
              fmt::format("{} needs --gauge, like --gauge 22x30.", size ? "--size" : "--keep-rows"));
    refuse_if(size && (stitches || rows),
              "--size counts the stitches and rows itself. Give it, or --stitches and --rows.");
    refuse_if(separation && structure == KnitStructure::fairisle,
              "--separation is for double-bed jacquard. Leave it out, or give --structure birdseye or striped.");
    refuse_if(machine == "swg" && speed > flat_bed().top_speed(),
              "--speed: an SWG takes 1 to 15, or 0 for its own default.");
    refuse_if(kniterate && (stitch_number > 15 || cast_on_stitch_number > 15),
              "A Kniterate's stitch sizes are 0 to 9 and A to F. Give one of those.");
    refuse_if(kniterate && carriers && std::ranges::any_of(*carriers, [](int carrier) { return carrier > 6; }),
              "--carriers: a Kniterate has carriers 1 to 6.");
}

const CardProfile* KnitSettings::card() const {
    const auto found = std::ranges::find(card_profiles(), *machine, &CardProfile::machine);
    return found == card_profiles().end() ? nullptr : &*found;
}

Family KnitSettings::family() const {
    return machine == "swg" || machine == "kniterate" ? Family::knitout
           : machine->starts_with("kh")               ? Family::brother
           : machine == "ayab"                        ? Family::ayab
           : machine == "hand"                        ? Family::hand
                                                      : Family::card;
}

FlatBed KnitSettings::flat_bed() const {
    FlatBed bed = FlatBed::of(machine == "swg" ? Maker::swg : Maker::kniterate);
    bed.needles = needles.value_or(bed.needles);
    return bed;
}

std::string KnitSettings::machine_name() const {
    switch (family()) {
    case Family::knitout:
        return std::string(flat_bed().name());
    case Family::brother:
        return machine == "kh930" ? "Brother KH-930" : "Brother KH-940 or KH-950i";
    case Family::ayab:
        return "Brother with AYAB";
    case Family::card:
        return std::string(card()->name) + " punch card";
    case Family::hand:
        break;
    }
    return round ? "hand knitting, in the round" : "hand knitting, flat";
}

std::optional<std::int64_t> KnitSettings::bed_width() const {
    if (family() == Family::hand) {
        return std::nullopt;
    }
    return family() == Family::knitout ? flat_bed().needles
                                       : needles.value_or(card() != nullptr ? card()->needles : brother_needles);
}

std::int64_t KnitSettings::float_limit() const {
    constexpr double longest_by_hand = 25;
    if (family() == Family::hand && stitch) {
        return max_float.value_or(std::max(2.0, std::floor(longest_by_hand / stitch->x + 1e-9)));
    }
    return max_float.value_or(family() == Family::knitout ? usual_machine_float : 5);
}

std::optional<std::int64_t> KnitSettings::stitches_wanted() const {
    return size ? count_in(size->x, stitch->x) : stitches;
}

std::optional<std::int64_t> KnitSettings::rows_wanted() const {
    return size ? count_in(size->y, stitch->y) : rows;
}

} // namespace ayaori
