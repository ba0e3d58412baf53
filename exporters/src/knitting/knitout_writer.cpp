#include "knitting/knitout_writer.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>

#include <algorithm>
#include <bit>
#include <charconv>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

/// Hands its text to `take`, some whole lines at a time.
class KnitoutWriter : public ProgramSink {
public:
    KnitoutWriter(const BedSetup& plan, std::function<void(std::string_view)> take, std::function<void(Section)> reach,
                  std::function<void()> row_done = {})
        : plan_(plan), take_(std::move(take)), reach_(std::move(reach)), row_done_(std::move(row_done)) {}

    void write_headers(const Palette& yarns) {
        const FlatBed& machine = plan_.machine;

        line(";!knitout-2");
        line(machine.headers);
        line(fmt::format(";;Carriers: {}", fmt::join(carrier_names(machine), " ")));
        line(";;Position: Center");
        if (machine.needles != flat_bed_named(machine.name).needles) {
            line(fmt::format(";;Width: {}", machine.needles));
        }
        for (std::size_t yarn = 0; yarn < plan_.carriers.size(); ++yarn) {
            line(fmt::format(";;Yarn-{}: {}", plan_.carriers[yarn] + 1, described(yarns[yarn])));
        }
        for (const auto& [carrier, use] :
             {std::pair(plan_.waste_carrier, "waste"), {plan_.draw_carrier, "draw thread"}}) {
            if (machine.needs_waste && std::ranges::count(plan_.carriers, carrier) == 0) {
                line(fmt::format(";;Yarn-{}: {}", carrier + 1, use));
            }
        }

        for (std::size_t yarn = 0; machine.shows_colours && yarn < plan_.carriers.size(); ++yarn) {
            line(fmt::format("x-vis-color {} {}", to_hex(yarns[yarn]), plan_.carriers[yarn] + 1));
        }
    }

    void begin(Section section) override {
        constexpr std::array names{"waste", "draw thread", "cast-on", "body", "bind-off"};
        line(fmt::format("; {}", names[static_cast<std::size_t>(section)]));
        flush();
        reach_(section);
    }

    void end_row() override {
        if (row_done_) {
            flush();
            row_done_();
        }
    }

    void set(Setting setting, int value) override {
        if (setting == Setting::stitch_number && plan_.machine.has_stitch_sizes) {
            line(fmt::format("x-stitch-number {:X}", value));
        } else {
            constexpr std::array names{"x-stitch-number", "x-speed-number", "x-roller-advance"};
            line(fmt::format("{} {}", names[static_cast<std::size_t>(setting)], value));
        }
    }

    void add(const Instruction& instruction) override {
        static constexpr std::array<std::string_view, 8> names{"in",      "inhook", "releasehook", "out",
                                                               "outhook", "knit",   "tuck",        "miss"};
        const auto name = static_cast<std::size_t>(instruction.operation);
        if (instruction.operation == Operation::rack) {
            line(fmt::format("rack {}", instruction.quarters / 4.0));
        } else if (instruction.operation == Operation::split) {
            line(fmt::format("xfer {} {}", instruction.needle.name(), instruction.target.name()));
        } else if (instruction.carriers == 0) {
            line("drop " + instruction.needle.name());
        } else if (instruction.operation < Operation::knit) {
            line(fmt::format("{} {}", names[name], std::countr_zero(instruction.carriers) + 1));
        } else {
            stitch(names[name], instruction);
        }
    }

    void flush() {
        take_({buffer_.data(), filled_});
        filled_ = 0;
    }

private:
    static constexpr std::size_t longest_line = 256;

    /// Nearly every line is one of these, so it is put together by hand. `name` has four letters.
    void stitch(std::string_view name, const Instruction& instruction) {
        char* out = std::copy_n(name.begin(), 4, room());
        *out++ = ' ';
        *out++ = instruction.direction > 0 ? '+' : '-';
        *out++ = ' ';
        *out++ = instruction.needle.at_back() ? 'b' : 'f';
        out = std::to_chars(out, out + 11, instruction.needle.number).ptr;
        *out++ = ' ';
        out = std::to_chars(out, out + 2, std::countr_zero(instruction.carriers) + 1).ptr;
        *out++ = '\n';
        filled_ = out - buffer_.data();
    }

    void line(std::string_view text) {
        *std::ranges::copy(text, room()).out = '\n';
        filled_ += text.size() + 1;
    }

    [[nodiscard]] char* room() {
        if (filled_ + longest_line > buffer_.size()) {
            flush();
        }
        return buffer_.data() + filled_;
    }

    const BedSetup& plan_;
    std::function<void(std::string_view)> take_;
    std::function<void(Section)> reach_;
    std::function<void()> row_done_;
    std::vector<char> buffer_ = std::vector<char>(1 << 17);
    std::size_t filled_ = 0;
};

[[noreturn]] void fail_in_simulator(const std::string& cause) {
    throw Error("The program failed in the simulator, and was not written: " + cause +
                " This is a fault in Ayaori; please report it with the command.");
}

bool is_knitted_as(const Worked& seen, Stitch wanted, const BedSetup& plan) {
    const CarrierSet yarn = CarrierSet{1} << plan.carriers[wanted.yarn];
    if (seen.broken || seen.front != (wanted.loop == Loop::knit ? yarn : 0) ||
        (seen.moved && plan.stitching.structure != KnitStructure::knit_purl)) {
        return false;
    }
    // Colourwork has a backing, or tucks that catch its floats.
    return !plan.stitching.is_by_rows() ||
           (seen.back == (wanted.loop == Loop::purl ? yarn : 0) && seen.tucked == (wanted.loop == Loop::tuck));
}

} // namespace

KnitoutProof prove_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan, KnitoutListener* listener) {
    KnitoutReader reader(nullptr, usual_machine_float, listener);
    const auto times = plan.stitching.rows_a_cell();
    std::int64_t rows = 0;
    bool same = true;
    KnitoutWriter writer(
        plan, [&](std::string_view text) { reader.read(text); },
        [&](Section section) {
            if (section == Section::body) {
                reader.simulator().watch(face.width(), plan.max_float);
            } else if (section == Section::bind_off) {
                reader.simulator().end_watch();
            }
        },
        [&] {
            const auto row = rows++ / times;
            same = same && std::ranges::equal(reader.simulator().take_row(), face.row(face.height() - 1 - row),
                                              [&](const Worked& seen, State cell) {
                                                  return is_knitted_as(seen, plan.stitching(cell, row), plan);
                                              });
        });
    writer.write_headers(yarns);
    const auto catches = knit_program(face, plan, writer);
    writer.flush();
    reader.finish();
    for (const Breach& breach : reader.breaches().kept()) {
        if (is_error(breach.rule)) {
            fail_in_simulator(fmt::format("line {}: {}", breach.line, breach.text));
        }
    }
    if (!same || rows != times * face.height()) {
        fail_in_simulator("the knitted face is not the pattern.");
    }
    return {reader.lines(), catches, reader.breaches(), reader.simulator().fingerprint()};
}

void write_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan,
                   const std::function<void(std::string_view)>& take) {
    KnitoutWriter writer(plan, take, [](Section) {});
    writer.write_headers(yarns);
    knit_program(face, plan, writer);
    writer.flush();
}

} // namespace ayaori
