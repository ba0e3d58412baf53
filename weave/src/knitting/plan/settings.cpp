
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/weave/detail/knitting/plan/settings.hpp>
#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

/// `swg, kniterate: what`.
std::string for_machines(std::string_view option, std::string_view what) {
    return fmt::format("{}: {}", fmt::join(machines_that_take(option), ", "), what);
}

/// `63 for swg, 6 for kniterate`, from the machines that take `option`.
std::string by_flat_bed(int FlatBed::* number, std::string_view option) {
    std::vector<std::string> parts;
    for (const std::string& name : machines_that_take(option)) {
        parts.push_back(fmt::format("{} for {}", flat_bed_named(name).*number, name));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

[[noreturn]] void refuse_for_machine(std::string_view option, const std::vector<std::string>& whose,
                                     std::string_view machine) {
    throw UsageError(
        fmt::format("`{}` is for {}, and `machine` is {}. Leave it out.", option, listed(whose, "and"), machine));
}

void check_flat_bed(const KnitSettings& settings, const FlatBed& bed) {
    refuse_if(settings.speed > bed.top_speed, fmt::format("`speed`: {} takes 1 to {}{}.", bed.one, bed.top_speed,
                                                          bed.usual_speed == 0 ? ", or 0 for its own default" : ""));
    const int highest = bed.has_stitch_sizes ? 15 : 120;
    for (const auto number : {settings.stitch_number, settings.cast_on_stitch_number}) {
        refuse_if(number && (*number < 0 || *number > highest),
                  fmt::format("A {}'s stitch {}. Give one of those.", bed.label,
                              bed.has_stitch_sizes ? "sizes are 0 to 9 and A to F" : "numbers are 0 to 120"));
    }
    const auto carriers = settings.carriers.value_or(std::vector<int>());
    for (const int carrier : carriers) {
        refuse_if(carrier < 1 || carrier > bed.carriers,
                  fmt::format("`carriers`: {} has carriers 1 to {}.", bed.one, bed.carriers));
        refuse_if(std::ranges::count(carriers, carrier) > 1,
                  fmt::format("`carriers`: Carrier {} is named twice. Give each yarn its own.", carrier));
    }
}

bool is_gauge(Point stitch) {
    const auto [least, most] = std::minmax(stitch.x, stitch.y);
    return least >= 0.2 && most <= 100 && most <= 5 * least;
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
        if (const Point stitch{span / count(0), span / count(1)}; is_gauge(stitch)) {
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
        carriers.push_back(static_cast<int>(parse_integer_in(word, {1, 10})));
    }
    return carriers;
}

/// Stitch sizes count on from 9 with A to F.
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

Choices<Garment> garments() {
    return {{"scarf", Garment::scarf}, {"cowl", Garment::cowl}, {"hat", Garment::hat}};
}

void declare_max_held(Options& options, std::optional<std::int64_t>& field) {
    options.integer("max-held", "N", field, {1, 100}, "the rows running that a needle may tuck or slip (default: 4)");
}

void KnitSettings::declare(Options& options) {
    const Range count{1, limits::stitches.most};
    const auto machines = names_in(machine_rows());
    options
        .value(
            "machine", "M", machine, [](std::string_view text) { return machine_named(text).name; }, no_spelling,
            "what knits it: " + listed(machines, "or"))
        .choices = machines;
    Choices<KnitStructure> structures;
    for (const KnitStructureName& each : knit_structures()) {
        structures.emplace_back(each.name, each.structure);
    }
    options.choice<KnitStructure>("structure", "S", structure, structures, "what a cell becomes (default: stranded)");
    options.choice<Garment>("piece", "KIND", piece, garments(), "hand: a whole pattern, from `gauge` and `size`");
    options.integer("stitches", "W", stitches, count, "stitches across (default: one repeat)");
    options.integer("rows", "H", rows, count, "rows (default: one repeat)");
    options.value("gauge", "WxH[/LEN]", stitch, parse_gauge, no_spelling,
                  "stitches and rows in 10 cm, like 22x30 or 22x30/4in; rows are added or left out to keep the shape");
    options.flag("keep-rows", keep_rows, "with `gauge`, keep a row for each row of the pattern");
    options.value("size", "LENxLEN", size, parse_cloth_size, no_spelling,
                  "with `gauge`, the finished size, like 50cmx60cm");
    options.integer("enlarge", "N", enlarge, {1, 1'000}, "knit each cell N times as wide and high");
    options.flag("centre", centre, "put the pattern in the middle, not at the top left");
    options.flag("from-bottom", from_bottom, "start the knitting with the pattern's bottom row");
    options.flag("mirror", mirror, "swap left and right");
    declare_palette(options, palette);
    options.integer("max-float", "N", max_float, {2, limits::needles.most},
                    "the most stitches that a yarn may pass (default: 5; 7 in knitout; by hand with `gauge`, 2.5 cm)");
    options.flag("fix-floats", fix_floats, "break long floats with the fewest single stitches");
    declare_max_held(options, max_held);
    options.flag("repair", repair, "change the fewest cells, so that the structure's rule is kept");
    options.flag("strict", strict, "refuse what would otherwise get a warning");

    options.integer("needles", "N", needles, {2, limits::needles.most},
                    for_machines("needles", "needles on the bed (default: the machine's own)"));
    options.value("carriers", "LIST", carriers, parse_carriers, no_spelling,
                  for_machines("carriers", "a carrier for each yarn, ground first, like 3,5"));
    options.value("stitch-number", "N", stitch_number, parse_stitch_number, no_spelling,
                  fmt::format("an entry in your stitch table, or a size from 0 to F (default: {})",
                              by_flat_bed(&FlatBed::usual_stitch_number, "stitch-number")));
    options.value("cast-on-stitch-number", "N", cast_on_stitch_number, parse_stitch_number, no_spelling,
                  fmt::format("the same for the cast-on (default: {})",
                              by_flat_bed(&FlatBed::usual_cast_on_stitch_number, "stitch-number")));
    options.integer("speed", "N", speed, {0, 600},
                    fmt::format("up to {} (default: {})", by_flat_bed(&FlatBed::top_speed, "speed"),
                                by_flat_bed(&FlatBed::usual_speed, "speed")));
    options.integer("roller", "N", roller, {0, 2'000},
                    fmt::format("take-down for each row (default: {})", by_flat_bed(&FlatBed::usual_roller, "roller")));
    options.integer("waste-carrier", "N", waste_carrier, {1, 6},
                    for_machines("waste-carrier", "for the waste yarn (default: 6, if free)"));
    options.integer("draw-carrier", "N", draw_carrier, {1, 6},
                    for_machines("draw-carrier", "for the draw thread (default: 1, if free)"));
    options.choice<Separation>("separation", "METHOD", separation, separations(),
                               for_machines("separation", "how a row's colours are spread over passes"));
    declare_file(options, "into", "DISK", into,
                 for_machines("into", "add to a copy of this track, disk image, or emulator folder or its zip"));
    options.integer("into-track", "N", into_track, {1, 40}, "the track of it to add to (default: the first with room)");
    options.choice<CardNumbering>("numbering", "MAKE", numbering,
                                  {{"brother", CardNumbering::brother},
                                   {"silver-reed", CardNumbering::silver_reed},
                                   {"plain", CardNumbering::plain}},
                                  "cards: whose row numbers to print");
    options.flag("round", round, "hand: knit in the round, and not flat");
}

void KnitSettings::check() const {
    if (!machine && !piece) {
        throw UsageError(fmt::format("`machine` is missing. Choose {}.", listed(names_in(machine_rows()), "or")));
    }
    KnitSettings copy = *this;
    Options options;
    copy.declare(options);
    for (const Option& option : options.all()) {
        if (option.get()) {
            check_machine_takes(option.name);
        }
    }
    const auto knits_it = [&](const KnitMachine& each) { return std::ranges::count(each.structures, structure) > 0; };
    if (structure && !knits_it(row())) {
        refuse_for_machine(fmt::format("structure {}", name_of(*structure)), machines_that(knits_it), row().name);
    }
    refuse_if(
        stitch && !is_gauge(*stitch),
        "A stitch of `gauge` is 0.2 to 100 mm each way, and one side is at most 5 times the other. Give such a size.");
    refuse_if(size && !has_area(*size), "`size` has an empty side. Give two lengths above 0.");

    refuse_if(into_track && !into, "`into-track` needs `into`, which names the disk.");

    refuse_if(
        piece && !stitch,
        "`piece` needs the gauge of your own swatch. Add it, like `gauge 22x30` for the stitches and rows in 10 cm.");
    refuse_if((size || keep_rows) && !stitch,
              fmt::format("{} needs `gauge`, like `gauge 22x30`.", size ? "`size`" : "`keep-rows`"));
    refuse_if(size && (stitches || rows),
              "`size` counts the stitches and rows itself. Give it, or `stitches` and `rows`.");
    refuse_if(separation && structure && structure != KnitStructure::slip && !Stitching{*structure}.is_jacquard(),
              "`separation` is for double-bed jacquard. Leave it out, or give `structure birdseye` or striped.");
    if (row().bed != nullptr) {
        check_flat_bed(*this, *row().bed);
    }
}

void KnitSettings::check_machine_takes(std::string_view option) const {
    if (const auto whose = machines_that_take(option);
        !whose.empty() && std::ranges::count(row().options, option) == 0) {
        refuse_for_machine(option, whose, row().name);
    }
}

FlatBed KnitSettings::flat_bed() const {
    FlatBed bed = *row().bed;
    bed.needles = *bed_width();
    return bed;
}

std::string KnitSettings::machine_name() const {
    return row().label + (family() != KnitFamily::hand ? "" : round ? ", in the round" : ", flat");
}

std::optional<std::int64_t> KnitSettings::bed_width() const {
    return !needles || (row().bed != nullptr && row().bed->takes_kcode && needles > row().needles) ? row().needles
                                                                                                   : needles;
}

std::int64_t KnitSettings::float_limit() const {
    constexpr double longest_by_hand = 25;
    if (family() == KnitFamily::hand && stitch) {
        return max_float.value_or(std::max(2.0, std::floor(longest_by_hand / stitch->x + 1e-9)));
    }
    return max_float.value_or(family() == KnitFamily::knitout ? usual_machine_float : usual_knit_float);
}

std::optional<std::int64_t> KnitSettings::stitches_wanted() const {
    return size ? count_in(size->x, stitch->x) : stitches;
}

std::optional<std::int64_t> KnitSettings::rows_wanted() const {
    return size ? count_in(size->y, stitch->y) : rows;
}

KnitRequest with_fix(const KnitRequest& request, const Fix& fix) {
    return changed(KnitSettings{request}, fix.changes);
}

} // namespace ayaori
