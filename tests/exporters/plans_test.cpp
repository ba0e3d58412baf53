// The doors, as a program uses them: public headers alone.
#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"
#include "support/plain_knitter.hpp"
#include "support/workshop.hpp"

#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/exporters/print_plan.hpp>
#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/patterns/scenes.hpp>
#include <ayaori/patterns/search.hpp>
#include <ayaori/patterns/tiling.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

Grid cells_read(const std::string& bytes) {
    return read_pattern(bytes, generators()).design.pattern.grid();
}

/// Gives `check` the first file of each format, once it is known to hold something.
template <class Plan, class Check>
void for_each_file(const Plan& plan, const std::vector<FileFormat>& formats, const Check& check) {
    for (const FileFormat& format : formats) {
        for (const std::string& extension : format.extensions) {
            CAPTURE(extension, name_of(format.role));
            const OutputFile file = files_of(plan, {extension, format.role}).at(0);
            const auto bytes = file.write ? file.bytes() : file.folder.begin()->second;
            CHECK_FALSE(bytes.empty());
            if (format.role == Role::main) {
                check(extension, bytes);
            }
        }
    }
}

bool is_pixels(const std::string& extension) {
    return extension == "png" || extension == "bmp" || extension.starts_with("tif");
}

template <class Request, class Planner>
Diagnostics diagnostics_for(const Request& request, const Planner& plan) {
    try {
        return plan(request).diagnostics;
    } catch (const Error& fault) {
        return diagnostics_of(fault);
    }
}

/// Returns how many fixes were applied.
template <class Request, class Planner>
int apply_fixes(const Request& request, const Planner& plan) {
    int applied = 0;
    for (const Diagnostic& each : diagnostics_for(request, plan)) {
        remark(to_string(each));
        HOLDS(!each.code.empty() && each.proposals.empty() && to_string(each).find("--") == std::string::npos);
        for (const Fix& fix : each.fixes) {
            HOLDS(std::ranges::count(plan(with_fix(request, fix)).diagnostics, each.code, &Diagnostic::code) == 0);
            ++applied;
        }
    }
    return applied;
}

} // namespace

TEST_CASE("Every structure on every loom gives files that read back as the plan's cloth") {
    const Design design = make_pattern("1101@1");
    for (const Loom& loom : looms()) {
        for (const StructureName& structure : weave_structures()) {
            CAPTURE(loom.name, structure.name);
            WeaveRequest request{.structure = structure.name, .ends = 48, .picks = 48, .loom = std::string(loom.name)};
            if (loom.takes_template) {
                request.mill_template =
                    read_template({"mill", contents_of(project_root() / "tests/fuzz/cases/jc5/good-three-areas")});
            }
            const WeavePlan plan = plan_weave(design, request, {.try_fixes = false});
            const Grid cloth = grid_of(plan.cloth.crossings);
            // A shaft loom's width has edges, unless it is whole repeats.
            Weavability expected = plain_weavability(cloth);
            expected.weft_float = loom.jacquard || plan.weavability.weft_float != longest_within(cloth)
                                      ? expected.weft_float
                                      : longest_within(cloth);
            CHECK(plan.weavability == expected);
            // The pictures take longest, and are drawn for the usual structure alone.
            const auto all = formats_of(loom);
            for_each_file(plan, structure.name == loom.usual_structure ? all : std::vector{all.front()},
                          [&](const std::string& extension, const std::string& bytes) {
                              if (extension == "wif" || extension == "jc5" || (loom.jacquard && is_pixels(extension))) {
                                  CHECK(cells_read(bytes) == cloth);
                              }
                          });
        }
    }
}

TEST_CASE("Every knitting machine takes each of its structures, and its files hold the plan's stitches") {
    const Design design = make_pattern("100,110@0");
    for (const KnitMachine& machine : knit_machines()) {
        for (const KnitStructure structure : machine.structures) {
            CAPTURE(machine.name, name_of(structure));
            const KnitPlan plan = plan_knit(design, {.machine = machine.name, .structure = structure, .stitches = 2});
            const Grid& stitches = plan.piece().stitches;
            REQUIRE(stitches == grid("10\n11"));
            // The files of the other structures are read in the tests of the command.
            if (structure > (machine.family == KnitFamily::card ? KnitStructure::fairisle : KnitStructure::tubular)) {
                continue;
            }
            for_each_file(plan, formats_of(machine), [&](const std::string& extension, const std::string& bytes) {
                if (extension.starts_with("k") && extension != "kc") {
                    const Grid front = knit_plainly(bytes, 2).front;
                    CHECK(front == recoloured(stitches, std::vector{front[{1, 0}], front[{0, 0}]}));
                    CHECK(front.colours() == 2);
                } else if (machine.family == KnitFamily::ayab || extension == "dat" || extension == "img") {
                    CHECK(cells_read(bytes) == stitches);
                }
            });
        }
    }
}

TEST_CASE("Every format of a print, a design and a scene is written, and its pixels read back") {
    const Design design = make_pattern("1100@1");
    const Grid twill = design.pattern.grid();
    const auto side = Length::parse("8px");
    const PrintPlan plan = plan_print(
        design, {.cell = Length::parse("1px"), .roll = side, .wall = std::pair(side, side), .separations = true});
    for_each_file(plan, print_formats(), [&](const std::string& extension, const std::string& bytes) {
        CHECK((!is_pixels(extension) || cells_read(bytes) == design.pattern.repeat.window({}, {8, 8})));
    });
    for_each_file(design, design_formats(), [&](const std::string& extension, const std::string& bytes) {
        CHECK((extension == "svg" || cells_read(bytes) == twill));
    });
    const auto scene = make_scene({.kind = "pavement", .size = Size{96, 64}, .options = {{"field", "waves"}}});
    for_each_file(*scene, scene_formats(), [&](const std::string& extension, const std::string& bytes) {
        CHECK((!is_pixels(extension) ||
               read_pattern(bytes, generators(), {.colours = 3}).design.pattern.size == Size{96, 64}));
    });
    CHECK_THROWS_WITH(files_of(plan, {"wif"}), Contains("Choose tif"));
    CHECK_THROWS_WITH(files_of(plan_print(design, {.vectors_only = true}), {"png"}), Contains("vectors only"));
}

TEST_CASE("A program's fixes work, and its diagnostics name no flag") {
    std::array<int, 3> applied{};
    for_all(60, [&] {
        const Design design{pattern_of(Repeat(any_grid({any(3, 14), any(1, 2)}, any(0, 3) == 0 ? 3 : 2), any(0, 5)))};
        const bool strict = any(0, 2) == 0;
        applied[0] += apply_fixes(WeaveRequest{.shafts = any(2, 12), .max_float = any(2, 7), .strict = strict},
                                  [&](const WeaveRequest& request) { return plan_weave(design, request); });
        const auto machines = knit_machines();
        applied[1] += apply_fixes(KnitRequest{.machine = machines[any(0, std::ssize(machines) - 1)].name,
                                              .stitches = any(1, 280),
                                              .max_float = any(2, 5),
                                              .strict = strict},
                                  [&](const KnitRequest& request) { return plan_knit(design, request); });
        applied[2] += apply_fixes(
            PrintRequest{.dpi = static_cast<double>(any(10, 300)), .roll = Length::parse("53cm"), .strict = strict},
            [&](const PrintRequest& request) { return plan_print(design, request); });
    });
    CHECK(std::ranges::min(applied) >= 15);
}

TEST_CASE("What a search finds for a loom is woven on it without a warning") {
    for (const StructureName& structure : weave_structures()) {
        if (structure.kind != StructureKind::direct && structure.kind != StructureKind::blocks) {
            continue;
        }
        CAPTURE(structure.name);
        const LoomLimits loom{structure.name, 24, 7};
        for (const Find& find : search({.candidates = 200, .top = 3}, limits_of(loom)).finds) {
            const Repeat repeat = repeat_of(find.notation);
            const WeavePlan plan =
                plan_weave(Design{pattern_of(repeat)}, {.structure = structure.name, .shafts = 24, .strict = true});
            CHECK(plan.weavability == fit_on(repeat, loom).cloth);
        }
    }
}

TEST_CASE("A tiling and a scene are made again from their recipes") {
    const Design tiling = make_tiling({.type = GlideType::d, .random = true, .seed = 7, .depth = 2});
    CHECK_THAT(tiling.recipe, Contains("\"shape\""));
    CHECK(cells_read(recipe_text(tiling)) == tiling.pattern.grid());
    const auto tree = make_scene({.kind = "tree", .size = Size{60, 80}, .seed = 3, .options = {{"preset", "birch"}}});
    CHECK_THAT(tree->recipe, Contains("birch"));
    CHECK(generators().scene_in(tree->recipe)->paint({60, 80}, {}) == tree->paint({60, 80}, {}));
}

TEST_CASE("A program's numbers are held to the ranges that a user's are") {
    const Design design = make_pattern("1100@1");
    CHECK_THROWS_AS(plan_weave(design, {.ends = 0}), UsageError);
    CHECK_THROWS_AS(plan_weave(design, {.sett = -1}), UsageError);
    CHECK_THROWS_AS(plan_knit(design, {}), UsageError);
    CHECK_THROWS_AS(plan_knit(design, {.machine = "swg", .carriers = std::vector{3, 3}}), UsageError);
    CHECK_THROWS_AS(plan_knit(design, {.machine = "hand", .stitch = Point{}}), UsageError);
    CHECK_THROWS_AS(plan_print(design, {.dpi = 0}), UsageError);
    CHECK_THROWS_AS(plan_print(design, {.layout = "tossed"}), UsageError);
    CHECK_THROWS_AS(search({.width = Range{9, 3}}), UsageError);
    CHECK_THROWS_AS(make_tiling({.number = 0}), UsageError);
    CHECK_THROWS_AS(make_scene({.kind = "pg"}), UsageError);
    CHECK_THROWS_WITH(plan_print(Design{{design.pattern.repeat, {}, design.pattern.palette}}),
                      Contains("size is empty"));
}
