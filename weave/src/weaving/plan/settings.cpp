

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

double parse_sett(std::string_view text) {
    const auto plain = lower_case(half_width(trimmed(text)));
    const auto digits = std::min(plain.find_first_not_of("0123456789.,"), plain.size());
    const auto unit = trimmed(std::string_view(plain).substr(digits), " /");
    const double centimetres = unit == "cm" || unit == "epc" || unit == "ppc" ? 1
                               : unit == "in" || unit == "inch" || unit == "epi" || unit == "ppi"
                                   ? millimetres_per_inch / 10
                               : unit == "10cm" ? 10
                                                : 0;
    const double count = parse_decimal(plain.substr(0, digits)).value_or(0);
    if (centimetres == 0 || count < 0.1 || count > 10'000) {
        throw UsageError(fmt::format("{} is not a sett. Give threads and their unit, like 8/cm, 80/10cm or 20epi.",
                                     in_quotes(text)));
    }
    return count / centimetres;
}

double centimetres_of(const Length& length) {
    if (length.in_pixels()) {
        throw UsageError(
            "Cloth is not measured in pixels. Give a length like 40cm, or count threads with `ends` and `picks`.");
    }
    return length.millimetres(1) / 10;
}

/// `4*1d3557,f3ead7`.
Palette parse_yarns(std::string_view text) {
    Palette yarns;
    for (const auto item : words(text, " ,;")) {
        const auto star = item.find('*');
        const auto times = star == std::string_view::npos
                               ? 1
                               : parse_integer_in(item.substr(0, star), {1, limits::threads.most - std::ssize(yarns)});
        yarns.insert(yarns.end(), times, parse_colour(item.substr(star + 1)));
    }
    if (yarns.empty()) {
        throw UsageError("There is no colour. List hex colours, like 4*1d3557,f3ead7.");
    }
    return yarns;
}

std::string parse_structure(std::string_view text) {
    return structure_named(lower_case(trimmed(text))).name;
}

std::string structure_help() {
    using enum StructureKind;
    std::string usual(looms().front().usual_structure);
    for (const Loom& loom : looms().subspan(1)) {
        usual += fmt::format("; {} for {}", loom.usual_structure, loom.name);
    }
    return fmt::format("{}; laid over the picture, {}; for several wefts, {} (default: {})",
                       listed(block_structures(), "or"), listed(structure_ranges({shaded}), "or"),
                       listed(structure_ranges({many_wefts}), "or"), usual);
}

std::int64_t threads_in(double centimetres, double sett) {
    const auto count = std::max<std::int64_t>(1, std::llround(std::min(centimetres * sett, 1e15)));
    limits::crossings.enforce(count, "Lower `size` or the sett.");
    return count;
}

} // namespace

void WeaveSettings::declare(Options& options) {
    const Range threads{1, limits::crossings.most};
    options.value("structure", "S", structure, parse_structure, no_spelling, structure_help()).choices =
        names_in(weave_structures());

    options.integer("ends", "N", ends, threads, "warp threads, with any selvedges (default: one repeat)");
    options.integer("picks", "N", picks, threads, "weft threads (default: one repeat)");
    options.flag("centre", centre, "put the pattern in the middle, not at the top left");
    options.integer("enlarge", "N", enlarge, {1, 10'000}, "weave each cell N times as wide and high");
    options.flag("fit", fit, "enlarge or shrink the pattern so that it fills the width once");
    options.flag("mirror", mirror, "swap left and right");
    options.integer("selvedge", "N", selvedge, {0, 1'000}, "ends of plain weave on each side");

    options.one_of("loom", "LOOM", loom, names_in(looms()), "a shaft loom or a jacquard");
    options.integer("shafts", "N", shafts, {1, limits::shafts.most},
                    "the shafts that the loom has; the pattern is turned if that makes it fit");
    options.flag("approximate", approximate, "if it still does not fit, merge the most alike ends");
    options.integer("treadles", "N", treadles, {1, limits::shafts.most},
                    "the treadles that the loom has; two feet are used if one will not do");
    options.flag("liftplan", liftplan, "write a liftplan, for a table loom or a dobby");
    options.flag("tie-up", tie_up, "turn a draft's liftplan into a tie-up and a treadling");
    options.choice<Shed>("shed", "SHED", shed, {{"rising", Shed::rising}, {"sinking", Shed::sinking}},
                         "what the tied shafts do");
    options.flag("rethread", rethread, "give a draft a new threading, on the fewest shafts");

    options.integer("max-float", "N", max_float, {1, limits::threads.most}, "the most threads that a float may pass");
    options.flag("fix-floats", fix_floats, "flip a few crossings to bind longer floats");
    options.flag("keep-floats", keep_floats, "do not bind them, as is otherwise done for a jacquard's structures");
    options.flag("strict", strict, "refuse cloth that has long floats or comes apart");

    declare_palette(options, palette);
    options.value("warp", "COLOURS", warp, parse_yarns, no_spelling,
                  "the ends' colours from the first, like 4*1d3557,f3ead7");
    options.value("weft", "COLOURS", weft, parse_yarns, no_spelling, "the picks' colours from the first");
    options.text("title", "TEXT", title, "the draft's title");
    options.value("sett", "SETT", sett, parse_sett, no_spelling,
                  "ends to a length, like 8/cm or 20epi; gives the size and the yarn needed");
    options.value("weft-sett", "SETT", weft_sett, parse_sett, no_spelling,
                  "picks of all wefts to a length, if that differs; a jacquard's picture is corrected for it");
    options.value(
        "size", "LENxLEN", size, [](std::string_view text) { return 0.1 * parse_cloth_size(text); }, no_spelling,
        "width and length on the loom, like 40cmx2m; needs `sett`");
    options.integer("take-up", "PERCENT", take_up, {0, 200}, "how much longer a thread is than the cloth");
    const auto parse_waste = [](std::string_view text) {
        const Length length = Length::parse(text);
        centimetres_of(length);
        return length;
    };
    options.value("waste", "LEN", waste, parse_waste, spell_length, "the warp that is never woven");
}

void WeaveSettings::check() const {
    if (structure) {
        static_cast<void>(structure_named(*structure));
    }
    const auto is_sett = [](std::optional<double> threads) {
        return !threads || (*threads >= 0.01 && *threads <= 10'000);
    };
    refuse_if(!is_sett(sett) || !is_sett(weft_sett),
              "A sett is 0.01 to 10,000 threads to the centimetre. Give one of those.");
    refuse_if(size && !has_area(*size), "`size` has an empty side. Give two lengths above 0.");
    refuse_if((warp && warp->empty()) || (weft && weft->empty()),
              "`warp` or `weft` has no colour. List some, or leave it out.");
    refuse_if(std::ranges::any_of(own, [](const auto& each) { return each.second.block().states() > 2; }),
              "A weave in `own` has a state above 1. Give 1 for a raised end, and 0 for the rest.");

    refuse_if((size || weft_sett) && !sett, "`size` and `weft-sett` need the warp's sett. Add one, like `sett 8/cm`.");
    refuse_if(is_jacquard() && !ends,
              fmt::format("`loom {}` needs the loom's width. Add `ends`, like `ends 1320`.", loom));
    refuse_if(
        is_jacquard() && (shafts || treadles || liftplan || tie_up || shed || rethread),
        fmt::format("A jacquard has no shafts or treadles. Leave out the options for them, or leave out `loom {}`.",
                    loom));
    refuse_if(approximate && !shafts, "`approximate` needs a number to come down to. Add one, like `shafts 8`.");
    refuse_if(liftplan && (treadles || tie_up),
              "A liftplan has no treadles. Give `liftplan`, or `treadles` or `tie-up`.");
    refuse_if(fix_floats && keep_floats, "`fix-floats` and `keep-floats` say opposite things. Give one.");
    refuse_if(fit && (enlarge || !ends_wanted()),
              "`fit` takes the place of `enlarge`, and needs a width from `ends` or `size`.");
    refuse_if(2 * selvedge >= ends_wanted().value_or(2 * selvedge + 1),
              "The selvedges take all the ends. Lower `selvedge`, or raise `ends`.");
}

Diagnostics WeaveSettings::idle_options() const {
    Diagnostics notes;
    const bool jacquard = is_jacquard();
    if (size && ends && *ends != threads_in(size->x, *sett)) {
        notes.push_back(as_warning(
            "width-differs",
            fmt::format(
                "`ends` sets the width, which is {:.1f} cm at this sett. The {:.1f} cm of `size` would take {}.",
                static_cast<double>(*ends) / *sett, size->x, counted(threads_in(size->x, *sett), "end")),
            {{"Go by the size", {{"ends", nullptr}}}}));
    }
    note_if_idle(jacquard && size && picks, "The length in `size`", "beside `picks`", notes);
    note_if_idle(jacquard && title, "`title`", "on a jacquard's file", notes);
    note_if_idle(!jacquard && keep_floats, "`keep-floats`", "on a shaft loom, where they are kept anyway", notes);
    const WeaveSettings usual;
    note_if_idle(!sett && take_up != usual.take_up, "`take-up`", "without `sett`", notes);
    note_if_idle(!sett && waste.text() != usual.waste.text(), "`waste`", "without `sett`", notes);
    return notes;
}

bool WeaveSettings::repairs() const {
    return fix_floats || (is_jacquard() && !keep_floats && (structure_name() != "direct" || !own.empty()));
}

std::optional<Sett> WeaveSettings::setts() const {
    return sett ? std::optional(Sett{*sett, weft_sett.value_or(*sett)}) : std::nullopt;
}

std::optional<std::int64_t> WeaveSettings::ends_wanted() const {
    return ends || !size ? ends : threads_in(size->x, *sett);
}

std::optional<std::int64_t> WeaveSettings::picks_wanted() const {
    return picks || !is_jacquard() ? picks : picks_of_length();
}

std::optional<std::int64_t> WeaveSettings::picks_of_length() const {
    // A jacquard's file is the whole length.
    return size && (!picks || !is_jacquard()) ? std::optional(threads_in(size->y, setts()->picks)) : std::nullopt;
}

Allowances WeaveSettings::allowances() const {
    return {static_cast<double>(take_up) / 100, centimetres_of(waste) / 100};
}

std::string WeaveSettings::structure_name() const {
    const StructureName& row =
        structure_named(structure.value_or(own.empty() ? std::string(loom_named(loom).usual_structure) : "satin8"));
    return is_jacquard() && !row.on_jacquard.empty() ? row.on_jacquard : row.name;
}

} // namespace ayaori
