
#include "knitting/knitout_writer.hpp"
#include "knitting/plan/families.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The first of `wishes` that is not `taken`; carriers count from 1 in both.
std::optional<int> first_free(const std::vector<int>& wishes, const std::vector<int>& taken) {
    const auto found =
        std::ranges::find_if(wishes, [&](int carrier) { return std::ranges::count(taken, carrier) == 0; });
    return found == wishes.end() ? std::nullopt : std::optional(*found);
}

std::vector<int> yarn_carriers(const KnitPiece& piece, const KnitSettings& settings) {
    if (settings.carriers) {
        if (std::ssize(*settings.carriers) < piece.yarn_count()) {
            std::vector<Fix> ways{{"Take the usual carriers", {{"carriers", nullptr}}}};
            if (settings.carriers->size() >= 2) {
                ways.push_back(fewer_colours(std::ssize(*settings.carriers)));
            }
            throw Refusal("too-few-carriers",
                          fmt::format("The pattern has {} colours, and `carriers` names {}. Name a carrier for each.",
                                      piece.yarn_count(), settings.carriers->size()),
                          ways);
        }
        return {settings.carriers->begin(), settings.carriers->begin() + piece.yarn_count()};
    }
    const auto& usual = settings.row().bed->yarn_carriers;
    std::vector wishes(usual.begin(), usual.end());
    std::ranges::stable_partition(
        wishes, [&](int carrier) { return carrier != settings.waste_carrier && carrier != settings.draw_carrier; });
    wishes.resize(piece.yarn_count());
    return wishes;
}

/// Where carriers run short, the waste and then the draw thread are knitted in yarns of the piece.
void choose_waste(BedSetup& plan, const std::vector<int>& yarns, int edge, const KnitSettings& settings) {
    const auto pick = [&](std::optional<std::int64_t> given, const std::vector<int>& wishes, std::int64_t other) {
        std::vector<int> taken = yarns;
        taken.push_back(static_cast<int>(other));
        const int shared = *first_free(wishes, {edge, static_cast<int>(other)});
        return static_cast<int>(given.value_or(first_free(wishes, taken).value_or(shared)));
    };
    const int draw = pick(settings.draw_carrier, {1, 2, 3, 4, 5, 6}, settings.waste_carrier.value_or(0));
    const int waste = pick(settings.waste_carrier, {6, 5, 4, 3, 2, 1}, draw);
    if (draw == waste || draw == edge || waste == edge) {
        throw Refusal("shared-carrier",
                      fmt::format("The waste (carrier {}), the draw thread (carrier {}) and the yarn that casts on "
                                  "(carrier {}) need a carrier each, or the piece cannot be freed.",
                                  waste, draw, edge),
                      {{"Take free carriers",
                        {{draw == edge || !settings.waste_carrier ? "draw-carrier" : "waste-carrier", nullptr}}}},
                      "Change one.");
    }
    plan.draw_carrier = draw - 1;
    plan.waste_carrier = waste - 1;
}

BedSetup setup_for(const KnitPiece& piece, const KnitSettings& settings) {
    const FlatBed& bed = *settings.row().bed;
    BedSetup plan{.machine = settings.flat_bed(),
                  .stitching = stitching_of(piece),
                  .max_float = settings.float_limit(),
                  .stitch_number = settings.stitch_number.value_or(bed.usual_stitch_number),
                  .cast_on_stitch_number = settings.cast_on_stitch_number.value_or(bed.usual_cast_on_stitch_number),
                  .speed = static_cast<int>(settings.speed.value_or(bed.usual_speed)),
                  .roller = static_cast<int>(settings.roller.value_or(bed.usual_roller))};
    const auto carriers = yarn_carriers(piece, settings);
    for (const int carrier : carriers) {
        plan.carriers.push_back(carrier - 1);
    }
    if (bed.needs_waste) {
        if (plan.machine.needles < narrowest_waste) {
            throw Refusal("bed-too-narrow", fmt::format("The waste section takes {} needles.", narrowest_waste),
                          {{"Use " + counted(narrowest_waste, "needle"), {{"needles", narrowest_waste}}}},
                          "Raise `needles`.");
        }
        choose_waste(plan, carriers, carriers[plan.stitching.edge_yarn(piece.stitches)], settings);
    }
    return plan;
}

std::string about_carrier(int carrier, const BedSetup& plan) {
    const auto yarn = std::ranges::find(plan.carriers, carrier);
    return fmt::format("carrier {}{}", carrier + 1,
                       yarn == plan.carriers.end()
                           ? ""
                           : fmt::format(", in yarn {}, which it shares", yarn - plan.carriers.begin() + 1));
}

MachineSetup plan_flat_bed(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {

    BedSetup plan = setup_for(piece, settings);
    KcodeSurvey survey;
    const KnitoutProof proof =
        prove_knitout(piece.stitches, piece.yarns, plan, plan.machine.takes_kcode ? survey.listener() : nullptr);
    const auto kcode = plan.machine.takes_kcode ? std::optional(survey.finish(proof.fingerprint)) : std::nullopt;

    Facts& facts = report.facts;
    if (proof.catches > 0) {
        facts.add("Caught", fmt::format("{} hold the yarns behind the face, so that none floats over more than {}",
                                        counted(proof.catches, "tuck"), plan.max_float));
    }
    const State edge = plan.stitching.edge_yarn(piece.stitches);
    tell_yarns(
        piece, settings,
        [&](State yarn) {
            return fmt::format("carrier {}{}", plan.carriers[yarn] + 1,
                               yarn == edge ? "; it casts on and binds off" : "");
        },
        facts);
    if (plan.machine.needs_waste) {
        facts.add("Waste", about_carrier(plan.waste_carrier, plan));
        facts.add("Draw thread", about_carrier(plan.draw_carrier, plan) + "; pull it out to free the piece");
    }
    const auto stitch =
        plan.machine.has_stitch_sizes
            ? fmt::format("stitch size {:X}, and {:X}", plan.stitch_number, plan.cast_on_stitch_number)
            : fmt::format("entry {} of your stitch table, and {}", plan.stitch_number, plan.cast_on_stitch_number);
    facts.add("Settings", fmt::format("{} for the cast-on; speed {}{}", stitch, plan.speed,
                                      plan.machine.needs_waste ? fmt::format("; roller {} a row", plan.roller) : ""));
    facts.add("Simulator", fmt::format("{} knit the pattern, with {}", counted(proof.lines, "line"),
                                       proof.breaches.warnings() == 0 ? "no rule broken"
                                                                      : counted(proof.breaches.warnings(), "warning")));
    if (kcode) {
        tell_time(kcode->time, facts);
    }
    // What a broken rule of the structure leads to has been said.
    if (const auto kept = proof.breaches.kept();
        !kept.empty() && std::ranges::count(report.diagnostics, "structure-rule", &Diagnostic::code) == 0) {
        report.warn("knitting-rule", fmt::format("Line {} of the program: {}", kept.front().line, kept.front().text),
                    {{"Allow longer floats", {{"max-float", std::max(2 * plan.max_float, usual_machine_float)}}},
                     on_both_beds()},
                    "Fewer colours in a row need fewer tucks.");
    }
    return BedProgram{plan, kcode};
}

TextSource knitout_of(const KnitDetail& plan) {
    return [&plan](const std::function<void(std::string_view)>& take) {
        write_knitout(plan.piece.stitches, plan.piece.yarns, std::get<BedProgram>(plan.setup).setup, take);
    };
}

OutputFiles program_file(const KnitDetail& plan, const FileRequest&) {
    return {{"the program, knitted in the simulator and compared", [&plan](std::ostream& out, const Progress&) {
                 knitout_of(plan)([&](std::string_view text) { out << text; });
             }}};
}

OutputFiles compiled_file(const KnitDetail& plan, const FileRequest&) {
    return {{"the k-code, knitted in the simulator and compared", [&plan](std::ostream& out, const Progress&) {
                 write_kcode(knitout_of(plan), *std::get<BedProgram>(plan.setup).kcode, out);
             }}};
}

} // namespace

FamilyPlanner flat_bed_planner(const FlatBed& bed) {
    FamilyPlanner planner{plan_flat_bed, {{{Role::main, {"k", "knitout"}, "Knitout (K)"}, program_file}}};
    if (bed.takes_kcode) {
        planner.writers.push_back({{Role::main, {"kc"}, "For the machine (KC)"}, compiled_file});
    }
    return planner;
}

} // namespace ayaori
