#include "knitting/kcode/strokes.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {

bool looks_like_kcode(std::string_view text) {
    return text.starts_with("HOME") && text.substr(0, 4096).find("\nRACK:") != npos;
}

const FlatBed& kcode_machine() {
    return *std::ranges::find(flat_beds(), true, &FlatBed::takes_kcode);
}

KcodeReader::KcodeReader(std::int64_t max_float)
    : machine_(kcode_machine()), simulator_(machine_, carrier_names(machine_), max_float, breaches_) {}

void KcodeReader::read(std::string_view text) {
    while (!text.empty()) {
        const auto line = trimmed(take_line(text));
        ++line_;
        if (line.starts_with("FRNT:") || line.starts_with("REAR:")) {
            read_bed(line.substr(5), line[0] == 'F' ? front_ : back_);
        } else if (line.starts_with(">> ") || line.starts_with("<< ")) {
            read_stroke(line);
        } else if (line.starts_with("RACK:")) {
            const double halves = 2 * parse_decimal(line.substr(5)).value_or(0.1);
            if (halves != std::floor(halves) || std::abs(halves) > 2 * kcode_needles) {
                breaches_.add(line_, KnittingRule::racking,
                              in_quotes(line) + " is no racking. Give a small number of half needles, like RACK:0.5.");
            } else {
                run({.operation = Operation::rack, .quarters = rack_ = 2 * static_cast<int>(halves)});
            }
        } else if (!line.empty() && line != "HOME" && !line.starts_with("//") && !line.starts_with("STIF:") &&
                   !line.starts_with("STIR:")) {
            breaches_.add(line_, KnittingRule::syntax,
                          in_quotes(line) + " is no line of k-code that is known. A comment starts with //.");
        }
    }
}

void KcodeReader::read_bed(std::string_view text, BedLine& bed) {
    bed.selected.assign(kcode_needles + 1, 0);
    bed.stops.clear();
    std::int64_t needle = -kcode_margin;
    for (const char sign : text) {
        if (sign == '_' || sign == '.') {
            ++needle;
        } else if (sign == '-' && needle >= 0 && needle <= kcode_needles) {
            bed.selected[needle++] = 1;
        } else if (sign >= '1' && sign <= '6' && bed.stops.size() < 2) {
            bed.stops.push_back(static_cast<double>(needle) - 0.5);
        } else if (sign != '/' && sign != '\\') {
            breaches_.add(line_, KnittingRule::syntax,
                          fmt::format("The bed has {} at needle {}, where it cannot stand. Compile the program again.",
                                      in_quotes({&sign, 1}), needle + 1));
            return;
        }
    }
}

void KcodeReader::read_stroke(std::string_view text) {
    constexpr std::array<std::string_view, 8> known{"Kn-Kn", "Kn-Tu", "Tu-Kn", "Tu-Tu",
                                                    "Tr-Rr", "Tr-Rl", "Rr-Tr", "Rl-Tr"};
    const auto fields = words(text.substr(0, 200));
    const auto number = fields.size() == 5 ? parse_integer(fields[2]).value_or(-1) : -1;
    if (number < 0 || number > machine_.carriers || std::ranges::count(known, fields[1]) == 0 ||
        front_.selected.empty() || back_.selected.empty() || front_.stops.size() != (number > 0 ? 2U : 0U)) {
        breaches_.add(line_, KnittingRule::syntax,
                      "A stroke follows its FRNT and REAR lines, which mark its carrier's two stops. Write it like '>> "
                      "Kn-Kn 5 300 400'.");
        return;
    }
    const int direction = text[0] == '>' ? 1 : -1;
    const CarrierSet carrier = number > 0 ? CarrierSet{1} << (number - 1) : 0;
    work_needles(fields[1], direction, carrier);
    if ((carrier & in_) != 0) {
        const double stop = front_.stops[direction > 0 ? 1 : 0];
        const auto [lowest, highest] = simulator_.span().value_or(std::pair(1, 1));
        run({Operation::miss,
             direction,
             {Bed::front, static_cast<std::int32_t>(std::clamp(static_cast<std::int64_t>(stop), lowest, highest))},
             carrier});
        if (direction < 0 && stop == parking_places[number]) {
            run({.operation = Operation::out, .carriers = carrier});
            in_ &= ~carrier;
        }
    }
    front_.selected.clear();
    back_.selected.clear();
}

void KcodeReader::work_needles(std::string_view cams, int direction, CarrierSet carrier) {
    const auto shift = floor_div(rack_, 4);
    const auto is_selected = [](const BedLine& bed, std::int64_t needle) {
        return needle >= 0 && needle <= kcode_needles && bed.selected[needle] != 0;
    };
    const bool transfers = cams.find("Tr") != npos;
    const auto first = std::min<std::int64_t>(0, shift);
    const auto last = kcode_needles + std::max<std::int64_t>(0, shift);
    for (auto slot = direction > 0 ? first : last; slot >= first && slot <= last; slot += direction) {
        const std::array selected{is_selected(front_, slot), is_selected(back_, slot - shift)};
        const std::array needles{Needle{Bed::front, static_cast<std::int32_t>(slot + 1)},
                                 Needle{Bed::back, static_cast<std::int32_t>(slot - shift + 1)}};
        if (transfers && selected[0] && selected[1]) {
            const std::size_t from = cams[0] == 'T' ? 0 : 1;
            run({Operation::split, direction, needles[from], carrier, needles[1 - from]});
            continue;
        }
        for (const std::size_t bed : {direction > 0 ? 0U : 1U, direction > 0 ? 1U : 0U}) {
            if (selected[bed]) {
                run({cams[3 * bed + 1] == 'u' ? Operation::tuck : Operation::knit, direction, needles[bed], carrier});
            }
        }
    }
}

/// A carrier comes in with its first loop.
void KcodeReader::run(const Instruction& instruction) {
    if ((instruction.carriers & ~in_) != 0) {
        simulator_.run({.operation = Operation::in, .carriers = instruction.carriers}, line_);
        in_ |= instruction.carriers;
    }
    simulator_.run(instruction, line_);
}

void KcodeReader::finish() {
    simulator_.finish(line_);
}

} // namespace ayaori
