#include "knitting/knitout_writer.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_knitter.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/kcode.hpp>

#include <sstream>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

constexpr auto swg = ";!knitout-2|;;Carriers: 1 2 3 4 5 6 7 8 9 10|";
constexpr auto kniterate = ";!knitout-2|;;Carriers: 1 2 3 4 5 6|";

/// Each breach as its line and its rule. In `program` a bar ends a line.
std::string breaches_in(std::string program) {
    std::ranges::replace(program, '|', '\n');
    KnitoutReader reader(nullptr, usual_machine_float);
    reader.read(program);
    reader.finish();
    std::string found;
    for (const Breach& breach : reader.breaches().kept()) {
        found += (found.empty() ? "" : ", ") + std::to_string(breach.line) + " " + std::string(name_of(breach.rule));
    }
    return found;
}

/// `middle` starts on line 6, with loops on f1 and f3 and carrier 1 going +.
std::string within(const char* machine, const std::string& middle) {
    return breaches_in(machine + ("in 1|tuck + f1 1|tuck + f3 1|" + middle) +
                       "|out 1|drop f1|drop f2|drop f3|drop f4|drop b1|drop b3|drop b4");
}

std::string times(int count, const std::string& lines) {
    return count == 1 ? lines : lines + "|" + times(count - 1, lines);
}

} // namespace

TEST_CASE("The simulator names the line of each rule that a back end enforces") {
    CHECK(within(swg, "knit\t- f1  1;comment|pause|stitch 3 4|x-presser-mode auto").empty());
    CHECK(breaches_in(";;Carriers: 1 2 3 4 5 6") == "1 header");
    CHECK(breaches_in(";!knitout-2|pause") == "2 header");
    CHECK(breaches_in(";!knitout-2|;;Machine: Kniterate|;;Carriers: 1 2 3 4 5 6 7 8 9 10") == "3 header");
    CHECK(breaches_in(";!knitout-2||;;Carriers: 1 2 3 4 5 6") == "3 header");
    CHECK(breaches_in(std::string(swg) + ";;Position: Centre|;;Gauge: fine|;;Width: 0") ==
          "3 header, 4 header, 5 header");
    CHECK(breaches_in(std::string(swg) + "in 1|miss + f1 1") == "4 carrier");
    CHECK(within(swg, "knit - f1 2|out 2") == "6 carrier");
    CHECK(within(swg, "knit - f1 11") == "6 carrier");
    CHECK(within(swg, "in 1") == "6 carrier");
    CHECK(within(swg, "out 2") == "6 carrier");
    CHECK(within(swg, "in 2|out 2") == "7 carrier");
    CHECK(within(swg, "in 2 3|knit - f1 2|out 2 3") == "7 carrier");
    CHECK(within(swg, "inhook 2|releasehook 2|knit - f1 2|outhook 2") == "7 hook");
    CHECK(within(swg, "inhook 2|knit - f1 2|inhook 3|knit - f1 3|releasehook 3|outhook 2 3") == "9 hook");
    CHECK(within(swg, "inhook 2|knit - f1 2|outhook 2") == "8 hook");
    CHECK(within(kniterate, "inhook 2|knit - f1 2|releasehook 2|outhook 2") == "6 hook, 8 hook, 9 hook");
    CHECK(within(swg, "rack 2|xfer f3 b1|rack -2|xfer f1 b3").empty());
    CHECK(within(swg, "rack -2|xfer f3 b1") == "7 transfer");
    CHECK(within(swg, "rack 0.25|xfer f1 b1") == "7 transfer");
    CHECK(within(swg, "xfer f1 f2") == "6 transfer");
    CHECK(within(swg, "xfer f1 bs1|xfer bs1 fs1|xfer fs1 b1") == "7 transfer");
    CHECK(within(kniterate, "xfer f1 bs1|xfer bs1 f1") == "6 slider, 7 slider");
    CHECK(within(swg, "rack 0.5|rack 9|rack -7.75|rack 0.1") == "6 racking, 7 racking, 9 racking");
    CHECK(within(kniterate, "rack 0.5|rack 0.25|rack 0.75") == "8 racking");
    CHECK(within(swg, "miss + f4|drop f1 1|amiss f1 1|xfer f1 b1 1") == "6 syntax, 7 syntax, 8 syntax, 9 syntax");
    CHECK(within(swg, "knit f1 1|knit + g1 1|knit + f 1|purl + f1 1|rack") ==
          "6 syntax, 7 syntax, 8 syntax, 9 syntax, 10 syntax");
    CHECK(within(kniterate, "x-stitch-number 63|x-stitch-number B|x-speed-number fast") == "6 setting, 8 setting");
    CHECK(within(kniterate, "x-speed-number 600|x-speed-number 601|x-speed-number -1") == "7 setting, 8 setting");
    CHECK(within(swg, "x-speed-number 15|x-speed-number 16|x-sub-roller-number 31|x-sub-roller-number 32") ==
          "7 setting, 9 setting");
}

TEST_CASE("The simulator finds what the back ends miss") {
    CHECK(within(kniterate, "drop f252").empty());
    CHECK(within(kniterate, "drop f253") == "6 bed-width");
    CHECK(within(swg, "drop f4|drop f-535|drop f-536") == "8 bed-width");
    CHECK(within(swg, "drop f2000000000") == "6 bed-width");
    CHECK(breaches_in(std::string(swg) + ";;Position: Keep|;;Width: 9|drop f9|drop f10|drop b0") ==
          "6 bed-width, 7 bed-width");
    CHECK(within(swg, "rack 0.25|tuck + b3 1|tuck + f4 1|tuck + b4 1").empty());
    CHECK(within(swg, "rack 0.25|tuck + b4 1|tuck + f4 1") == "8 pass-order");
    CHECK(within(swg, "rack 0.25|tuck - f1 1|tuck - b1 1") == "8 pass-order");
    CHECK(within(swg, "tuck + f11 1|knit - f3 1|drop f11").empty());
    CHECK(within(swg, "tuck + f12 1|knit - f3 1|drop f12") == "6 long-float, 7 long-float");
    CHECK(within(swg, "tuck + f4 1") == "6 crowded-cast-on");
    CHECK(within(swg, "knit - f3 1") == "6 fresh-loop");
    CHECK(within(swg, "xfer f3 b3|drop b3") == "8 loose-yarn");
    CHECK(within(swg, "knit + f1 1") == "6 wrong-side");
    CHECK(within(swg, "xfer f1 bs1") == "14 loops-left");
    CHECK(within(swg, times(4, "tuck - f1 1")) == "9 pile");
    CHECK(within(swg, "tuck - f2 1|tuck - f1 1|" + times(13, "knit + f2 1") + "|knit + f3 1|knit - f1 1") ==
          "21 held-loop, 22 held-loop");
    CHECK(within(swg, "x-glitter on") == "6 ignored");
    CHECK(within(swg, "knit - f1 1|" + times(4, "tuck - f1 1")).empty());
    CHECK(within(swg, "knit - f1 1|" + times(5, "tuck - f1 1")) == "11 pile");
}

TEST_CASE("The simulator tells what each needle did in a row") {
    const auto second = [](const std::string& body) {
        KnitoutReader reader(nullptr, usual_machine_float);
        reader.read(";!knitout-2\n;;Carriers: 1 2 3 4 5 6\nin 1\nin 2\ntuck + f1 1\ntuck - f2 2\n");
        reader.simulator().watch(2, 5);
        reader.read(body);
        return reader.simulator().take_row()[1];
    };
    CHECK(
        (second("knit + f2 2\n").front == 2 && !second("knit + f2 2\n").broken && second("knit + f1 2\n").front == 0));
    CHECK((second("knit + f2 1\nknit - f2 1\n").broken && second("drop f2\n").broken &&
           second("rack 1\nxfer f2 b1\n").broken));
    CHECK((second("knit + f2 1\nxfer f2 b2\n").moved && second("tuck + f2 1\n").tucked));
    CHECK((second("tuck + b2 1\nxfer b2 f2\n").tucked && !second("tuck + b2 1\nxfer b2 f2\n").moved));
}

TEST_CASE("K-code that has lost a needle, or changed a cam or a carrier, has another fingerprint") {
    std::string knitout =
        std::string(kniterate) + "in 3|tuck + f1 3|tuck + f3 3|knit - f2 3|knit - f1 3|out 3|xfer f2 b2|drop b2|";
    std::ranges::replace(knitout, '|', '\n');
    const std::string kcode = kcode_file(plan_kcode([&](const auto& take) {
                                  for (const char& letter : knitout) {
                                      take({&letter, 1});
                                  }
                              })).bytes();
    const auto print_with = [&](const std::string& from, const std::string& to) {
        KcodeReader reader(usual_machine_float);
        reader.read(std::string(kcode).replace(kcode.find(from), from.size(), to));
        return reader.check().simulator.fingerprint();
    };
    KnitoutReader reader(nullptr, usual_machine_float);
    reader.read(knitout);
    const auto wanted = reader.simulator().fingerprint();
    CHECK(print_with("HOME", "HOME") == wanted);
    CHECK((print_with("-_-", "-__") != wanted && print_with("Tu-Tu 3", "Kn-Kn 3") != wanted &&
           print_with("Kn-Kn 3", "Kn-Kn 4") != wanted));
}

TEST_CASE("Every program knits its face, holds its floats and breaks no rule") {
    for_all(400, [] {
        const auto structure = static_cast<KnitStructure>(any(0, 3));
        const auto yarns = structure == KnitStructure::tubular ? 2 : static_cast<int>(any(2, 6));
        Grid face({any(2, 45), any(1, 12)});
        State yarn = 0;
        for (State& stitch : face.cells()) {
            stitch = yarn = any(0, 5) == 0 ? static_cast<State>(any(0, yarns - 1)) : yarn;
        }
        const auto edge = Stitching{}.edge_yarn(face);
        BedSetup plan{.machine = flat_beds()[any(0, std::ssize(flat_beds()) - 1)],
                      .stitching = {structure},
                      .carriers = {0, 1, 2, 3, 4, 5},
                      .waste_carrier = (edge + 5) % 6,
                      .draw_carrier = (edge + 4) % 6,
                      .max_float = any(yarns == 2 ? 2 : 5, 7)};
        plan.carriers.resize(yarns);
        plan.machine.needles = std::max<std::int64_t>(20, face.width() + any(0, 8));
        remark(text_of(face));
        std::ostringstream text;
        write_knitout(face, default_palette(yarns), plan, [&](std::string_view lines) { text << lines; });
        const auto breaches = prove_knitout(face, default_palette(yarns), plan).breaches.kept();
        remark(breaches.empty() ? "" : breaches.front().text);
        HOLDS(breaches.empty() && breaches_in(text.str()).empty());

        // A blank at each line's end keeps the reader off its short cut. Both ways find the same faults.
        std::string broken = text.str();
        const auto body = broken.find("\nknit", broken.find("; body"));
        broken[body + 6] = broken[body + 6] == '+' ? '-' : '+';
        std::string padded;
        for (const char letter : broken) {
            padded += letter == '\n' ? " \n" : std::string(1, letter);
        }
        HOLDS(breaches_in(padded) == breaches_in(broken));

        const Fabric fabric = knit_plainly(text.str(), face.width());
        HOLDS(fabric.front == recoloured(face, std::vector<State>{1, 2, 3, 4, 5, 6}));
        HOLDS(fabric.longest_float <= (structure == KnitStructure::fairisle ? plan.max_float : 2));
        const auto rows = face.height();
        for (std::int64_t x = 0; x < face.width(); ++x) {
            const auto loops = std::ssize(fabric.back[x]);
            HOLDS(structure != KnitStructure::fairisle || loops == 0);
            HOLDS(structure != KnitStructure::striped || loops == yarns * rows);
            HOLDS(structure != KnitStructure::birdseye || std::abs(2 * loops - yarns * rows) <= 1);
            for (std::int64_t y = 0; structure == KnitStructure::tubular && y < rows; ++y) {
                HOLDS(fabric.back[x].at(y) == 2 - face[{x, rows - 1 - y}]);
            }
        }
    });
}
