#include "jobs/knit/machines.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/knitout_writer.hpp>

#include <fmt/core.h>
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
        if (settings.carriers->size() < piece.yarns.size()) {
            throw Error(fmt::format(
                "The pattern has {} colours, and --carriers names {}. Name a carrier for each{}.", piece.yarn_count(),
                settings.carriers->size(),
                settings.carriers->size() < 2 ? "" : fmt::format(", or give --colours {}", settings.carriers->size())));
        }
        return {settings.carriers->begin(), settings.carriers->begin() + piece.yarn_count()};
    }
    // By custom a Kniterate has its draw thread on 1 and its waste on 6, so those are taken last.
    std::vector wishes = settings.machine == "swg" ? std::vector{1, 2, 3, 4, 5, 6} : std::vector{2, 3, 4, 5, 6, 1};
    std::ranges::stable_partition(
        wishes, [&](int carrier) { return carrier != settings.waste_carrier && carrier != settings.draw_carrier; });
    wishes.resize(piece.yarns.size());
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
        throw Error(fmt::format("The waste (carrier {}), the draw thread (carrier {}) and the yarn that casts on "
                                "(carrier {}) need a carrier each, or the piece cannot be freed. Change one.",
                                waste, draw, edge));
    }
    plan.draw_carrier = draw - 1;
    plan.waste_carrier = waste - 1;
}

BedSetup plan_for(const KnitPiece& piece, const KnitSettings& settings) {
    const bool swg = settings.machine == "swg";
    BedSetup plan{.machine = settings.flat_bed(),
                  .structure = piece.structure,
                  .max_float = settings.float_limit(),
                  .stitch_number = settings.stitch_number.value_or(swg ? 63 : 6),
                  .cast_on_stitch_number = settings.cast_on_stitch_number.value_or(swg ? 61 : 5),
                  .speed = static_cast<int>(settings.speed.value_or(swg ? 0 : 300)),
                  .roller = static_cast<int>(settings.roller.value_or(400))};
    const auto carriers = yarn_carriers(piece, settings);
    for (const int carrier : carriers) {
        plan.carriers.push_back(carrier - 1);
    }
    if (!swg) {
        if (plan.machine.needles < narrowest_waste) {
            throw Error(
                fmt::format("The waste section takes {0} needles. Give --needles {0} or more.", narrowest_waste));
        }
        choose_waste(plan, carriers, carriers[edge_yarn(piece.stitches)], settings);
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

} // namespace

void knit_on_flat_bed(const Knitting& knitting) {
    const auto& [settings, piece, outputs, report, host] = knitting;
    const BedSetup plan = plan_for(piece, settings);
    std::vector<std::ostream*> files;
    for (const Output& output : outputs) {
        files.push_back(&host.create(output.name, "the program, knitted in the simulator and compared"));
    }
    const KnitoutProof proof = write_knitout(piece.stitches, piece.yarns, plan, files);

    Facts& facts = report.facts;
    if (proof.catches > 0) {
        facts.add("Caught", fmt::format("{} hold the yarns behind the face, so that none floats over more than {}",
                                        counted(proof.catches, "tuck"), plan.max_float));
    }
    const State edge = edge_yarn(piece.stitches);
    tell_yarns(
        piece, settings,
        [&](State yarn) {
            return fmt::format("carrier {}{}", plan.carriers[yarn] + 1,
                               yarn == edge ? "; it casts on and binds off" : "");
        },
        facts);
    if (plan.machine.make == Maker::kniterate) {
        facts.add("Waste", about_carrier(plan.waste_carrier, plan));
        facts.add("Draw thread", about_carrier(plan.draw_carrier, plan) + "; pull it out to free the piece");
        facts.add("Settings", fmt::format("stitch size {:X}, and {:X} for the cast-on; speed {}; roller {} a row",
                                          plan.stitch_number, plan.cast_on_stitch_number, plan.speed, plan.roller));
    } else {
        facts.add("Settings", fmt::format("entry {} of your stitch table, and {} for the cast-on; speed {}",
                                          plan.stitch_number, plan.cast_on_stitch_number, plan.speed));
    }
    facts.add("Simulator", fmt::format("{} knit the pattern, with {}", counted(proof.lines, "line"),
                                       proof.breaches.warnings() == 0 ? "no rule broken"
                                                                      : counted(proof.breaches.warnings(), "warning")));
    if (const auto kept = proof.breaches.kept(); !kept.empty()) {
        report.faults.push_back(fmt::format("Line {} of the program: {} A higher --max-float, --fix-floats or a "
                                            "double-bed --structure needs fewer tucks.",
                                            kept.front().line, kept.front().text));
    }
}

} // namespace ayaori
