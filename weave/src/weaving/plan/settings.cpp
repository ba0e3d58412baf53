

#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/plan/measures.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

double centimetres_of(const std::optional<Length>& length) {
    return length ? length->millimetres(1) / 10 : 0;
}

std::string parse_structure(std::string_view text) {
    const auto name = lower_case(trimmed(text));
    return name == auto_structure ? name : structure_named(name).name;
}

std::string structure_help() {
    using enum StructureKind;
    std::string usual(looms().front().usual_structure);
    for (const Loom& loom : looms().subspan(1)) {
        usual += fmt::format("; {} for {}", loom.usual_structure, loom.name);
    }
    return fmt::format("auto, for what shows the pattern best on the loom; {}; laid over the picture, {}; for several "
                       "wefts, {} (default: {})",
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
    auto structures = names_in(weave_structures());
    structures.emplace(structures.begin(), auto_structure);
    options.value("structure", "S", structure, parse_structure, no_spelling, structure_help()).choices = structures;
    options.choice<Treadling>(
        "treadling", "NAME", treadling,
        {{"singles", Treadling::singles}, {"x", Treadling::x}, {"o", Treadling::o}, {"dukagang", Treadling::dukagang}},
        "of summer and winter");

    options.integer("ends", "N", ends, threads, "warp threads, with any selvedges and borders (default: one repeat)");
    options.integer("picks", "N", picks, threads, "weft threads (default: one repeat)");
    options.flag("centre", centre, "put the pattern in the middle, not at the top left");
    options.integer("enlarge", "N", enlarge, {1, 10'000}, "weave each cell N times as wide and high");
    options.flag("fit", fit, "enlarge or shrink the pattern so that it fills the width once");
    options.flag("mirror", mirror, "swap left and right");
    options.integer("selvedge", "N", selvedge, {0, 1'000}, "ends of plain weave on each side");
    options.flag("floating-selvedge", floating_selvedge,
                 "an end on no shaft at each side, for the shuttle to go round");
    options.integer("border", "N", border, {0, 1'000},
                    "ends of border on each side, on no more shafts, and as much at each end of a piece");
    options.flag("balance", balance, "begin and end the pattern alike, so that both edges match");
    declare_draft_is(options, draft_is);

    declare_loom(options);

    options.integer("max-float", "N", max_float, {1, limits::threads.most}, "the most threads that a float may pass");
    options.flag("fix-floats", fix_floats, "flip a few crossings to bind longer floats");
    options.flag("keep-floats", keep_floats, "do not bind them, as is otherwise done for a jacquard's structures");
    options.flag("strict", strict, "refuse cloth that has long floats or comes apart");

    declare_yarns(options);
    declare_sizes(options);
    declare_photograph(options, photograph);
}

void declare_draft_is(Options& options, std::optional<DraftIs>& field) {
    options.choice<DraftIs>("draft-is", "WHAT", field, {{"repeat", DraftIs::repeat}, {"whole", DraftIs::whole}},
                            "what a draft is, if its threading misleads");
}

void WeaveSettings::declare_loom(Options& options) {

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
    options.flag("tabby", tabby, "tie up two treadles for plain weave, if the threading allows it");
}

void WeaveSettings::declare_yarns(Options& options) {
    declare_palette(options, palette);
    options.value("warp", "COLOURS", warp, parse_colour_order, no_spelling,
                  "the ends' colours from the first, like 4*1d3557,f3ead7");
    options.value("weft", "COLOURS", weft, parse_colour_order, no_spelling, "the picks' colours from the first");
    Option& yarn = options.value(
        "yarn", "NAME=COLOUR", yarns,
        [this](std::string_view text) {
            auto more = yarns;
            more.push_back(parse_named_yarn(text));
            return more;
        },
        no_spelling, "name the yarn of a colour, and give its count after a comma; may be repeated");
    yarn.kind = Option::Kind::list;
    options.value("yarn-count", "COUNT", metres_a_kilogram, parse_yarn_count, no_spelling,
                  "like 'Ne 8/2', 'Nm 28/2', 3360ypp or 400m/100g; gives the yarn's weight");
    options.text("title", "TEXT", title, "the title of the draft, the sheet or a mill's file");
}

void WeaveSettings::declare_sizes(Options& options) {
    const auto a_centimetre = [](std::string_view text) { return parse_sett(text).a_centimetre(); };
    const auto parse_size_and_units = [this](std::string_view text) {
        const auto [width, length] = parse_lengths(text);
        units.inches_across = width.is_imperial();
        units.inches_along = length.is_imperial();
        return 0.1 * parse_cloth_size(text);
    };
    const auto parse_sett_and_units = [this](std::string_view text) {
        const Density density = parse_sett(text);
        units.sett_length = density.centimetres;
        if (!size && !finished) {
            units.inches_across = units.inches_along = density.centimetres != std::round(density.centimetres);
        }
        return density.a_centimetre();
    };
    options.value("sett", "SETT", sett, parse_sett_and_units, no_spelling,
                  "ends to a length, like 8/cm or 20epi; gives the size and the yarn needed");
    options.value(
        "weft-sett", "SETT", weft_sett, a_centimetre, no_spelling,
        "picks of all wefts to a length (default: by the structure); a jacquard's picture is corrected for it");
    const auto parse_reed_and_units = [this](std::string_view text) {
        units.reed_length = parse_sett(text).centimetres;
        return parse_sett(text).a_centimetre();
    };
    options.value("reed", "SETT", reed, parse_reed_and_units, no_spelling,
                  "its dents, like 12dpi or 50/10cm; gives the sleying");
    options.value("size", "LENxLEN", size, parse_size_and_units, no_spelling,
                  "width and length on the loom, like 40cmx2m; needs `sett`");
    options.value("finished", "LENxLEN", finished, parse_size_and_units, no_spelling,
                  "width and length when washed and hemmed, like 45cmx65cm; needs `sett`");
    options.integer("pieces", "N", pieces, {1, 1'000}, "of that size on one warp");
    options.value("shrinkage", "PERCENT", shrinkage, parse_percent, no_spelling,
                  "each way in washing (default: 10 with `finished`)");
    options.value("draw-in", "PERCENT", draw_in, parse_percent, no_spelling,
                  "of the width in the reed (default: 5 with `finished`)");
    options.integer("take-up", "PERCENT", take_up, {0, 200}, "how much longer a thread is than the cloth");
    options.value("hem", "LEN", hem, parse_cloth_length, spell_length,
                  "more cloth to turn under at each end of a piece, in tabby if it can be");
    options.value("fringe", "LEN", fringe, parse_cloth_length, spell_length, "unwoven warp at each end of a piece");
    options.value("waste", "LEN", waste, parse_cloth_length, spell_length, "the warp that is never woven");
}

void WeaveSettings::check() const {
    if (structure && !chooses_structure()) {
        static_cast<void>(structure_named(*structure));
    }
    const auto is_sett = [](std::optional<double> threads) {
        return !threads || (*threads >= 0.01 && *threads <= 10'000);
    };
    refuse_if(!is_sett(sett) || !is_sett(weft_sett) || !is_sett(reed),
              "A sett is 0.01 to 10,000 threads to the centimetre. Give one of those.");
    refuse_if((size && !has_area(*size)) || (finished && !has_area(*finished)),
              "`size` or `finished` has an empty side. Give two lengths above 0.");
    const auto is_percent = [](std::optional<double> share) { return !share || (*share >= 0 && *share < 90); };
    refuse_if(!is_percent(shrinkage) || !is_percent(draw_in),
              "`shrinkage` and `draw-in` are from 0 to under 90. Give such percentages.");
    refuse_if(waste.in_pixels() || (hem && hem->in_pixels()) || (fringe && fringe->in_pixels()),
              "Cloth is not measured in pixels. Give a length like 40cm.");
    refuse_if((warp && warp->empty()) || (weft && weft->empty()),
              "`warp` or `weft` has no colour. List some, or leave it out.");
    refuse_if(std::ranges::any_of(own, [](const auto& each) { return each.second.block().states() > 2; }),
              "A weave in `own` has a state above 1. Give 1 for a raised end, and 0 for the rest.");

    refuse_if((size || weft_sett) && !sett, "`size` and `weft-sett` need the warp's sett. Add one, like `sett 8/cm`.");
    refuse_if((finished || reed || hem) && !sett,
              "`finished`, `reed` and `hem` need the warp's sett. Add one, like `sett 8/cm`.");
    refuse_if(size && finished, "`size` is on the loom, and `finished` after washing. Give one.");
    refuse_if(hem && !size && !finished && !picks,
              "`hem` needs a piece with a length. Add one, like `finished 45cmx65cm`.");
    refuse_if(selvedge > 0 && frames(),
              "`selvedge` does not go with `border`, `balance` or `hem`. Give `floating-selvedge` in its place.");
    refuse_if(is_jacquard() && (frames() || floating_selvedge || tabby || chooses_structure()),
              fmt::format("`border`, `balance`, `hem`, `floating-selvedge`, `tabby` and `structure auto` are for "
                          "shafts. Leave them out, or leave out `loom {}`.",
                          loom));
    refuse_if(chooses_structure() && !own.empty(),
              "`own` is laid over a shaded structure. Give one, like `structure satin8`.");
    refuse_if(liftplan && tabby, "A liftplan has no treadles. Give `liftplan` or `tabby`.");
    check_jacquard();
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
    const auto edge = selvedge + border + (floating_selvedge ? 1 : 0);
    refuse_if(2 * edge >= ends_wanted().value_or(2 * edge + 1),
              "The selvedges and borders take all the ends. Lower `selvedge` or `border`, or raise `ends`.");
}

void WeaveSettings::check_jacquard() const {
    check_photograph(photograph);
    const bool takes_template = loom_named(loom).takes_template;
    refuse_if(
        takes_template && !mill_template,
        fmt::format("`loom {}` starts from a file that the mill's loom already weaves. Give one as the `template`.",
                    loom));
    refuse_if(!takes_template && mill_template, "A `template` is for a mill's file. Add `loom jc5`, or leave it out.");
    if (mill_template && ends && *ends != mill_template->hooks) {
        throw Refusal("template-width",
                      fmt::format("The template's largest area has {}, and `ends` is {}.",
                                  counted(mill_template->hooks, "hook"), *ends),
                      {{"Fill the area", {{"ends", nullptr}}}}, "Leave out `ends`.");
    }
    refuse_if(is_jacquard() && !ends && !mill_template,
              fmt::format("`loom {}` needs the loom's width. Add `ends`, like `ends 1320`.", loom));
}

Diagnostics WeaveSettings::idle_options() const {
    Diagnostics notes;
    const bool jacquard = is_jacquard();
    if (const auto asked = size_on_loom(); asked && ends && *ends != threads_in(asked->x, *sett)) {
        notes.push_back(
            as_warning("width-differs",
                       fmt::format("`ends` sets the width, which is {} at this sett. The {} of `{}` would take {}.",
                                   short_length_text(static_cast<double>(*ends) / *sett, units.inches_across),
                                   short_length_text(size.value_or(finished.value_or(Point{})).x, units.inches_across),
                                   size ? "size" : "finished", counted(threads_in(asked->x, *sett), "end")),
                       {{"Go by the size", {{"ends", nullptr}}}}));
    }
    note_if_idle(jacquard && size && picks, "The length in `size`", "beside `picks`", notes);
    note_if_idle(!jacquard && photograph.says_anything(), "An option for photographs", "on a shaft loom", notes);
    note_if_idle(!jacquard && keep_floats, "`keep-floats`", "on a shaft loom, where they are kept anyway", notes);
    const WeaveSettings usual;
    note_if_idle(!sett && take_up != usual.take_up, "`take-up`", "without `sett`", notes);
    note_if_idle(!sett && waste.text() != usual.waste.text(), "`waste`", "without `sett`", notes);
    note_if_idle(!sett && (shrinkage || draw_in), "`shrinkage` or `draw-in`", "without `sett`", notes);
    note_if_idle(!sett && fringe, "`fringe`", "without `sett`", notes);
    note_if_idle(!sett && metres_a_kilogram, "`yarn-count`", "without `sett`", notes);
    note_if_idle(treadling && !chooses_structure() && structure_name() != "summer-winter", "`treadling`",
                 "but in summer and winter", notes);
    note_if_idle(balance && centre, "`centre`", "beside `balance`", notes);
    return notes;
}

bool WeaveSettings::repairs() const {
    return fix_floats || (is_jacquard() && !keep_floats && (structure_name() != "direct" || !own.empty()));
}

std::optional<Sett> WeaveSettings::setts() const {
    return sett ? std::optional(Sett{*sett, weft_sett.value_or(*sett * picks_an_end)}) : std::nullopt;
}

StructureOptions WeaveSettings::structure_options() const {
    // A jacquard's picture is stretched to the weaver's own setts.
    if (is_jacquard() && weft_sett) {
        return {.treadling = treadling, .light_warp = light_warp};
    }
    return {treadling, sett.has_value(), weft_sett ? std::optional(*weft_sett / *sett) : std::nullopt, light_warp};
}

double WeaveSettings::length_left() const {
    return 1 - shrinkage.value_or(finished ? 10 : 0) / 100;
}

double WeaveSettings::width_left() const {
    return length_left() * (1 - draw_in.value_or(finished ? 5 : 0) / 100);
}

std::optional<Point> WeaveSettings::size_on_loom() const {
    return finished ? Point{finished->x / width_left(), finished->y / length_left()} : size;
}

Size WeaveSettings::colour_repeat() const {
    return {warp ? period_of<Colour>(*warp) : 1, weft ? period_of<Colour>(*weft) : 1};
}

std::optional<std::int64_t> WeaveSettings::ends_wanted() const {
    if (mill_template) {
        return mill_template->hooks;
    }
    return ends || !size_on_loom() ? ends : threads_in(size_on_loom()->x, *sett);
}

std::optional<std::int64_t> WeaveSettings::picks_wanted() const {
    return picks || !is_jacquard() ? picks : picks_of_length();
}

std::optional<std::int64_t> WeaveSettings::picks_of_length() const {
    // A jacquard's file is the whole length.
    return size_on_loom() && (!picks || !is_jacquard()) ? std::optional(threads_in(size_on_loom()->y, setts()->picks))
                                                        : std::nullopt;
}

Allowances WeaveSettings::allowances() const {
    return {static_cast<double>(take_up) / 100, centimetres_of(waste) / 100, centimetres_of(fringe) / 100, pieces};
}

std::string WeaveSettings::structure_name() const {
    const std::string usual(treadling ? "summer-winter" : own.empty() ? loom_named(loom).usual_structure : "satin8");
    const StructureName& row = structure_named(chooses_structure() ? usual : structure.value_or(usual));
    return is_jacquard() && !row.on_jacquard.empty() ? row.on_jacquard : row.name;
}

} // namespace ayaori
