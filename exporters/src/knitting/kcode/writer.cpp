#include "knitting/kcode/writer.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>

#include <algorithm>
#include <cmath>
#include <ostream>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The maker gives no unit of speed. It is taken as millimetres a second, with half a second for each turn.
double seconds_for(const Stroke& stroke) {
    constexpr double needle_pitch = 25.4 / 7;
    constexpr double carriage_width = 200;
    const double travel = needle_pitch * (stroke.carriage.right - stroke.carriage.left) + carriage_width;
    return 0.5 + travel / std::max(10.0, parse_decimal(stroke.speed).value_or(0));
}

[[noreturn]] void refuse_off_the_bed() {
    throw Refusal("off-the-bed", "A needle or a carrier's stop falls outside the Kniterate's bed.", {},
                  "Make the piece narrower, or give it ';;Position: Center'.");
}

class StrokeWriter {
public:
    explicit StrokeWriter(std::int64_t offset) : offset_(offset) {}

    /// It lasts until the next call.
    std::string_view text_of(const Stroke& stroke) {
        // The public compiler's files have these, and the machine is known to run those.
        text_ = "//\n//\n//\n//\n";
        if (std::exchange(rack_, stroke.rack) != stroke.rack) {
            text_ += fmt::format("RACK:{}\n", stroke.rack / 2.0);
        }
        add_bed(stroke, true);
        add_bed(stroke, false);
        text_ += fmt::format("{} {} {} {} {}\n", stroke.direction > 0 ? ">>" : "<<", stroke.cams, stroke.carrier,
                             stroke.speed, stroke.roller + 0.0);
        return text_;
    }

private:
    void add_bed(const Stroke& stroke, bool front) {
        const std::size_t needles = kcode_needles + (stroke.slots.empty() ? 0 : 1);
        needles_.assign(kcode_margin, '.').append(needles, '_').append(kcode_margin, '.');
        sizes_.assign(needles_.size(), 0);
        for (const Slot& slot : stroke.slots) {
            if (const char size = front ? slot.front : slot.back; size != 0) {
                const auto needle = slot.number + offset_ - (front ? 0 : floor_div(stroke.rack, 2));
                if (needle < 0 || needle > kcode_needles) {
                    refuse_off_the_bed();
                }
                needles_[kcode_margin + needle] = '-';
                sizes_[kcode_margin + needle] = size;
            }
        }
        if (stroke.direction > 0) {
            spread(sizes_.rbegin(), sizes_.rend());
        } else {
            spread(sizes_.begin(), sizes_.end());
        }
        mark(stroke.carriage.right, '\\');
        if (stroke.carrier > 0) {
            mark(stroke.yarn.right, static_cast<char>('0' + stroke.carrier));
            mark(stroke.yarn.left, static_cast<char>('0' + stroke.carrier));
        }
        mark(stroke.carriage.left, '/');
        text_.append(front ? "FRNT:" : "REAR:")
            .append(needles_)
            .append(front ? "\nSTIF:" : "\nSTIR:")
            .append(sizes_)
            .append("\n");
    }

    /// From the stroke's far end back, so that the cam is set before each needle comes.
    template <class Place>
    static void spread(Place first, const Place& last) {
        const auto used = std::find_if(first, last, [](char size) { return size != 0; });
        for (char size = used == last ? '0' : *used; first != last; ++first) {
            *first = size = *first != 0 ? *first : size;
        }
    }

    void mark(double stop, char sign) {
        const double place = stop + kcode_margin + 0.5;
        if (place < 0 || place > static_cast<double>(needles_.size())) {
            refuse_off_the_bed();
        }
        needles_.insert(static_cast<std::size_t>(place), 1, sign);
    }

    std::int64_t offset_;
    int rack_ = 0;
    std::string text_;
    std::string needles_;
    std::string sizes_;
};

} // namespace

KcodeSurvey::KcodeSurvey()
    : strokes_({}, 0,
               [this](const Stroke& stroke) {
                   ++time_.strokes;
                   time_.seconds += seconds_for(stroke);
               }),
      sweeper_([this](const Sweep& sweep) {
          const auto [lowest, highest] = std::ranges::minmax(sweep.slots, {}, &Slot::number);
          slots_ = Range{std::min(lowest.number, slots_ ? slots_->least : lowest.number),
                         std::max(highest.number, slots_ ? slots_->most : highest.number)};
          strokes_.add(sweep);
      }) {}

KcodeLayout KcodeSurvey::finish(std::uint64_t fingerprint) {
    sweeper_.finish();
    strokes_.finish();
    if (!slots_) {
        throw Error("The program works no needle, so there is nothing to compile. Give a whole one.");
    }
    const std::string& position = sweeper_.use().position;
    const auto offset = position == "Keep"    ? -1
                        : position == "Left"  ? -slots_->least
                        : position == "Right" ? kcode_needles - 1 - slots_->most
                                              : floor_div(kcode_needles - slots_->least - slots_->most, 2);
    if (slots_->least + offset < 0 || slots_->most + offset > kcode_needles) {
        refuse_off_the_bed();
    }
    return {sweeper_.use(), offset, time_, fingerprint};
}

void write_kcode(const TextSource& knitout, const KcodeLayout& layout, std::ostream& out) {
    KcodeReader again(usual_machine_float);
    const auto put = [&](std::string_view text) {
        out << text;
        again.read(text);
    };
    put("HOME\nRACK:0\n// command.kc, written by Ayaori\n");
    StrokeWriter writer(layout.offset);
    StrokeLayout strokes(layout.use, layout.offset, [&](const Stroke& stroke) { put(writer.text_of(stroke)); });
    Sweeper sweeper([&](const Sweep& sweep) { strokes.add(sweep); });
    KnitoutReader reader(&kcode_machine(), usual_machine_float, &sweeper);
    knitout([&](std::string_view lines) { reader.read(lines); });
    sweeper.finish();
    strokes.finish();
    again.finish();
    if (again.check().breaches.errors() > 0 || again.check().simulator.fingerprint() != layout.fingerprint) {
        throw Error("The k-code does not knit what the knitout does, so it was not saved. If the knitout has not just "
                    "changed, this is a fault in Ayaori; please report it.");
    }
}

void tell_time(const MachineTime& time, Facts& facts) {
    const auto minutes = std::max(1LL, std::llround(time.seconds / 60));
    facts.add("Strokes", fmt::format("{}, which take about {} at a guess", with_commas(time.strokes),
                                     minutes < 60 ? counted(minutes, "minute")
                                                  : fmt::format("{} h {} min", minutes / 60, minutes % 60)));
}

} // namespace ayaori
