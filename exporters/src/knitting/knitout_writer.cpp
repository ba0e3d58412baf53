#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/knitting/knitout_writer.hpp>
#include <ayaori/exporters/detail/text/colour_names.hpp>

#include <algorithm>
#include <bit>
#include <charconv>
#include <ostream>

#include <fmt/core.h>

namespace ayaori {
namespace {

class KnitoutWriter : public ProgramSink {
public:
    KnitoutWriter(const Grid& face, const BedSetup& plan, const std::vector<std::ostream*>& files)
        : face_(face), plan_(plan), files_(files), reader_(std::nullopt, usual_machine_float) {}

    void write_headers(const Palette& yarns) {
        const FlatBed& machine = plan_.machine;
        const bool kniterate = machine.make == Maker::kniterate;
        line(";!knitout-2");
        line(kniterate ? ";;Machine: Kniterate\n;;Gauge: 7" : ";;Machine: SWGN2");
        line(kniterate ? ";;Carriers: 1 2 3 4 5 6" : ";;Carriers: 1 2 3 4 5 6 7 8 9 10");
        line(";;Position: Center");
        if (machine.needles != FlatBed::of(machine.make).needles) {
            line(fmt::format(";;Width: {}", machine.needles));
        }
        for (std::size_t yarn = 0; yarn < plan_.carriers.size(); ++yarn) {
            line(fmt::format(";;Yarn-{}: {}", plan_.carriers[yarn] + 1, described(yarns[yarn])));
        }
        for (const auto& [carrier, use] :
             {std::pair(plan_.waste_carrier, "waste"), {plan_.draw_carrier, "draw thread"}}) {
            if (kniterate && std::ranges::count(plan_.carriers, carrier) == 0) {
                line(fmt::format(";;Yarn-{}: {}", carrier + 1, use));
            }
        }
        // The SWG back end warns about this extension.
        for (std::size_t yarn = 0; kniterate && yarn < plan_.carriers.size(); ++yarn) {
            line(fmt::format("x-vis-color {} {}", to_hex(yarns[yarn]), plan_.carriers[yarn] + 1));
        }
    }

    void begin(Section section) override {
        constexpr std::array names{"waste", "draw thread", "cast-on", "body", "bind-off"};
        line(fmt::format("; {}", names[static_cast<std::size_t>(section)]));
        flush();
        if (section == Section::body) {
            reader_.simulator().watch_face(face_.size(), plan_.max_float);
        } else if (section == Section::bind_off) {
            knitted_ = reader_.simulator().take_face();
        }
    }

    void set(Setting setting, int value) override {
        if (setting == Setting::stitch_number && plan_.machine.make == Maker::kniterate) {
            line(fmt::format("x-stitch-number {:X}", value));
        } else {
            constexpr std::array names{"x-stitch-number", "x-speed-number", "x-roller-advance"};
            line(fmt::format("{} {}", names[static_cast<std::size_t>(setting)], value));
        }
    }

    void add(const Instruction& instruction) override {
        constexpr std::array<std::string_view, 8> names{"in",      "inhook", "releasehook", "out",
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

    [[nodiscard]] Breaches finish() {
        flush();
        reader_.finish();
        for (const Breach& breach : reader_.breaches().kept()) {
            if (is_error(breach.rule)) {
                fail(fmt::format("line {}: {}", breach.line, breach.text));
            }
        }
        const std::vector<State> carriers(plan_.carriers.begin(), plan_.carriers.end());
        if (knitted_ != recoloured(face_, carriers)) {
            fail("the knitted face is not the pattern.");
        }
        return reader_.breaches();
    }

    [[nodiscard]] std::int64_t lines() const { return reader_.lines(); }

private:
    static constexpr std::size_t longest_line = 256;

    [[noreturn]] static void fail(const std::string& cause) {
        throw Error("The program failed in the simulator, and was not written: " + cause +
                    " This is a fault in Ayaori; please report it with the command.");
    }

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

    void flush() {
        reader_.read({buffer_.data(), filled_});
        for (std::ostream* file : files_) {
            file->write(buffer_.data(), static_cast<std::streamsize>(filled_));
        }
        filled_ = 0;
    }

    const Grid& face_;
    const BedSetup& plan_;
    const std::vector<std::ostream*>& files_;
    KnitoutReader reader_;
    std::vector<char> buffer_ = std::vector<char>(1 << 17);
    std::size_t filled_ = 0;
    std::optional<Grid> knitted_;
};

} // namespace

KnitoutProof write_knitout(const Grid& face, const Palette& yarns, const BedSetup& plan,
                           const std::vector<std::ostream*>& files) {
    KnitoutWriter writer(face, plan, files);
    writer.write_headers(yarns);
    const auto catches = knit_program(face, plan, writer);
    Breaches breaches = writer.finish();
    return {writer.lines(), catches, std::move(breaches)};
}

} // namespace ayaori
