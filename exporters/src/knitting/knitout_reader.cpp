#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

constexpr std::size_t most_carriers = 32;
constexpr std::string_view magic = ";!knitout-";

enum class Yarn { none, optional, needed };

struct Form {
    std::string_view name;
    Operation operation;
    bool directed;
    std::size_t needles;
    Yarn yarn;
    std::string_view example;
};

/// The commonest come first.
constexpr std::array<Form, 12> forms{{
    {"knit", Operation::knit, true, 1, Yarn::optional, "+ f1 3"},
    {"tuck", Operation::tuck, true, 1, Yarn::optional, "+ f1 3"},
    {"miss", Operation::miss, true, 1, Yarn::needed, "+ f1 3"},
    {"xfer", Operation::split, false, 2, Yarn::none, "f1 b1"},
    {"drop", Operation::knit, false, 1, Yarn::none, "f1"},
    {"split", Operation::split, true, 2, Yarn::optional, "+ f1 b1 3"},
    {"amiss", Operation::tuck, false, 1, Yarn::none, "f1"},
    {"in", Operation::in, false, 0, Yarn::needed, "3"},
    {"out", Operation::out, false, 0, Yarn::needed, "3"},
    {"inhook", Operation::inhook, false, 0, Yarn::needed, "3"},
    {"releasehook", Operation::releasehook, false, 0, Yarn::needed, "3"},
    {"outhook", Operation::outhook, false, 0, Yarn::needed, "3"},
}};

/// Words are a few bytes long, and a call to memcmp for each would take most of the reading time.
bool same_word(std::string_view a, std::string_view b) {
    if (a.size() != b.size()) {
        return false;
    }
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a[i] != b[i]) {
            return false;
        }
    }
    return true;
}

/// The back ends take no decimal comma and no exponent.
std::optional<double> plain_number(std::string_view word) {
    return word.find_first_not_of("+-.0123456789") == std::string_view::npos ? parse_decimal(word) : std::nullopt;
}

} // namespace

bool looks_like_knitout(std::string_view text) {
    const auto start = "\n" + lower_case(trimmed(text.substr(0, 4096)));
    return std::ranges::any_of(std::array{"\n;!knitout", "\n;;carriers:", "\ninhook ", "\nknit + ", "\nknit - "},
                               [&](const char* sign) { return start.find(sign) != std::string::npos; });
}

void KnitoutReader::run(const Instruction& instruction) {
    simulator_->run(instruction, line_);
    if (listener_ != nullptr && breaches_.errors() == 0) {
        listener_->run(instruction);
    }
}

void KnitoutReader::tell(std::string_view name, std::string_view value) {
    if (listener_ != nullptr && breaches_.errors() == 0) {
        listener_->set(name, value);
    }
}

void KnitoutReader::report_for_kcode(std::int64_t line, KnittingRule rule, std::string text) {
    if (machine_.takes_kcode && listener_ == nullptr) {
        breaches_.add(line, rule, std::move(text));
    }
}

void KnitoutReader::read_mark(std::string_view bytes) {
    has_mark_ = bytes.starts_with("\xef\xbb\xbf") || bytes.substr(0, 4).find('\0') != npos;
}

const char* KnitoutReader::read_plain_stitch(const char* line, const char* end) {
    constexpr std::ptrdiff_t longest = std::string_view("knit + f1234 5\n").size();
    const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
    if (end - line < longest || std::memcmp(line, "knit ", 5) != 0 || (line[5] != '+' && line[5] != '-') ||
        line[6] != ' ' || (line[7] != 'f' && line[7] != 'b') || !is_digit(line[8])) {
        return nullptr;
    }
    const char* at = line + 8;
    std::int32_t number = 0;
    for (; at < line + 12 && is_digit(*at); ++at) {
        number = 10 * number + (*at - '0');
    }
    const CarrierSet carrier = at[0] == ' ' && is_digit(at[1]) && at[2] == '\n' ? by_digit_[at[1] - '0'] : 0;
    if (carrier == 0) {
        return nullptr;
    }
    run({Operation::knit, line[5] == '+' ? 1 : -1, {line[7] == 'f' ? Bed::front : Bed::back, number}, carrier});
    return at + 2;
}

void KnitoutReader::read(std::string_view text) {
    std::array<std::string_view, 4 + most_carriers> found;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end; at += at == end ? 0 : 1) {
        ++line_;
        if (!simulator_) {
            const char* const line_end = std::find(at, end, '\n');
            if (read_preamble(trimmed({at, line_end}))) {
                at = line_end;
                continue;
            }
        }
        if (const char* const line_end = read_plain_stitch(at, end)) {
            at = line_end;
            continue;
        }
        std::size_t count = 0;
        bool has_tab = false;
        while (at != end && *at != '\n' && *at != ';') {
            const char* const start = at;
            while (at != end && *at != ' ' && *at != '\n' && *at != ';' && *at != '\t' && *at != '\r') {
                ++at;
            }
            if (at == start) {
                has_tab = has_tab || *at == '\t';
                ++at;
            } else {
                found[std::min(count++, found.size() - 1)] = {start, at};
            }
        }
        while (at != end && *at != '\n') {
            ++at;
        }
        if (has_tab) {
            report_for_kcode(
                line_, KnittingRule::syntax,
                "The Kniterate's back end splits words at spaces alone, and this line has a tab. Put a space there.");
        }
        if (count > 0) {
            read_operation(found[0], Words(found).subspan(1, std::min(count, found.size()) - 1));
        }
    }
}

/// False for the first line that is past the headers.
bool KnitoutReader::read_preamble(std::string_view line) {
    if (line.empty()) {
        return true;
    }
    if (!std::exchange(started_, true)) {
        const auto version = line.starts_with(magic) ? parse_integer(line.substr(magic.size())) : std::nullopt;
        if (!version || line_ > 1) {
            report(KnittingRule::header, "The very first line has to be ';!knitout-2'. Put that at the top.");
        } else if (*version > 2) {
            report(KnittingRule::ignored, fmt::format("This is version {}, and is read as version 2.", *version));
        }
        last_header_ = line.starts_with(";;") ? line_ - 1 : line_;
    }
    const auto colon = line.find(": ");
    if (line.starts_with(";;") && colon != std::string_view::npos) {
        if (line_ != last_header_ + 1) {
            report(KnittingRule::header, "A back end stops reading headers at the first line that is not one. "
                                         "Remove the empty lines and comments above this.");
        }
        last_header_ = line_;
        read_header(line.substr(2, colon - 2), trimmed(line.substr(colon + 2)));
    } else if (line.starts_with(";;Carriers:")) {
        report(KnittingRule::header, in_quotes(line) + " needs a plain blank after its colon.");
    } else if (!line.starts_with(";")) {
        static_cast<void>(simulator());
        return false;
    }
    return true;
}

void KnitoutReader::read_header(std::string_view name, std::string_view value) {
    const auto bad = [&](std::string_view wanted) {
        report(KnittingRule::header, fmt::format("{} is no {}. Give {}.", in_quotes(value), name, wanted));
    };
    if (name == "Carriers") {
        const auto names = words(value);
        carriers_.assign(names.begin(), names.begin() + std::min(std::ssize(names), std::ptrdiff_t{most_carriers}));
        carriers_line_ = line_;
    } else if (name == "Machine") {
        const auto model = lower_case(value);
        for (const FlatBed& bed : flat_beds()) {
            if (make_ == nullptr && model.find(bed.name) != std::string::npos) {
                make_ = &bed;
            }
        }
    } else if (name == "Width") {
        if (const auto needles = parse_integer(value).value_or(0); needles > 0 && limits::needles.allows(needles)) {
            width_ = needles;
            width_line_ = line_;
        } else {
            bad(fmt::format("the needles on a bed, from 1 to {}", with_commas(limits::needles.most)));
        }
    } else if (name == "Gauge") {
        if (plain_number(value).value_or(0) <= 0) {
            bad("needles per inch, like 15");
        }
    } else if (name == "Position") {
        keeps_numbers_ = value == "Keep";
        if (!keeps_numbers_ && value != "Left" && value != "Center" && value != "Right") {
            bad("Left, Center, Right or Keep");
        }
        tell(name, value);
    } else if (!name.starts_with("Yarn-") && !name.starts_with("X-")) {
        report(KnittingRule::ignored,
               fmt::format("The header {} is not known, and has no effect.{}", in_quotes(name),
                           did_you_mean(name, {"Carriers", "Machine", "Gauge", "Position", "Width"})));
    }
}

Simulator& KnitoutReader::simulator() {
    if (simulator_) {
        return *simulator_;
    }
    const auto alike = std::ranges::find(flat_beds(), carriers_, carrier_names);
    machine_ = make_ != nullptr ? *make_ : alike != flat_beds().end() ? *alike : flat_beds().front();
    if (has_mark_) {
        report_for_kcode(1, KnittingRule::header,
                         "The file has a byte-order mark or wide letters, which the Kniterate's back end does not "
                         "read. Save it as plain UTF-8.");
    }
    if (width_ > machine_.needles && machine_.takes_kcode) {
        report_for_kcode(width_line_, KnittingRule::header,
                         fmt::format("The Width is {}, and {} has {} needles whatever that says. Remove the header.",
                                     *width_, machine_.one, machine_.needles));
        width_.reset();
    }
    machine_.needles = width_.value_or(machine_.needles);
    machine_.keeps_numbers = keeps_numbers_;
    if (const auto wanted = carrier_names(machine_); carriers_ != wanted) {
        breaches_.add(carriers_line_ > 0 ? carriers_line_ : last_header_ + 1, KnittingRule::header,
                      fmt::format("{} The back end for a {} takes only ';;Carriers: {}'.",
                                  carriers_line_ > 0 ? "The Carriers header is not the machine's own."
                                                     : "The Carriers header is missing.",
                                  machine_.label, fmt::join(wanted, " ")));
        carriers_ = carriers_.empty() ? wanted : carriers_;
    }
    for (std::size_t digit = 0; digit < by_digit_.size(); ++digit) {
        const auto found = std::ranges::find(carriers_, std::to_string(digit));
        by_digit_[digit] = found == carriers_.end() ? 0 : CarrierSet{1} << (found - carriers_.begin());
    }
    return simulator_.emplace(machine_, carriers_, max_float_, breaches_);
}

bool KnitoutReader::read_needle(std::string_view word, Needle& needle) {
    const bool slider = word.size() > 1 && word[1] == 's';
    const char* const end = word.data() + word.size();
    const auto [stop, fault] = std::from_chars(word.data() + (slider ? 2 : 1), end, needle.number);
    if ((word[0] != 'f' && word[0] != 'b') || fault != std::errc{} || stop != end) {
        report(KnittingRule::syntax,
               fmt::format("{} is not a needle. Write f, b, fs or bs and a number, like f12.", in_quotes(word)));
        return false;
    }
    needle.bed = word[0] == 'f' ? (slider ? Bed::front_slider : Bed::front) : (slider ? Bed::back_slider : Bed::back);
    return true;
}

bool KnitoutReader::read_carriers(Words names, CarrierSet& set) {
    for (const auto name : names) {
        std::size_t index = 0;
        while (index < carriers_.size() && !same_word(carriers_[index], name)) {
            ++index;
        }
        if (index == carriers_.size()) {
            report(KnittingRule::carrier,
                   fmt::format("There is no carrier {}. Use one from the Carriers header.", in_quotes(name)));
            return false;
        }
        set |= CarrierSet{1} << index;
    }
    return true;
}

void KnitoutReader::read_operation(std::string_view name, Words arguments) {
    const auto form = std::ranges::find_if(forms, [name](const Form& each) { return same_word(each.name, name); });
    if (form == forms.end()) {
        return name == "rack" ? read_rack(arguments) : read_setting(name, arguments);
    }
    const auto misspelt = [&](std::string_view fault) {
        report(KnittingRule::syntax, fmt::format("'{0}' {1}. Write it like '{0} {2}'.", name, fault, form->example));
    };
    Instruction instruction{form->operation};
    if (form->directed) {
        if (arguments.empty() || (!same_word(arguments[0], "+") && !same_word(arguments[0], "-"))) {
            return misspelt("needs a direction, + or -");
        }
        instruction.direction = arguments[0][0] == '+' ? 1 : -1;
        arguments = arguments.subspan(1);
    }
    if (arguments.size() < form->needles) {
        return misspelt(form->needles == 1 ? "needs a needle" : "needs two needles");
    }
    const auto names = arguments.subspan(form->needles);
    if (form->yarn == (names.empty() ? Yarn::needed : Yarn::none)) {
        return misspelt(names.empty() ? "needs a carrier" : "takes no carrier");
    }
    if ((form->needles < 1 || read_needle(arguments[0], instruction.needle)) &&
        (form->needles < 2 || read_needle(arguments[1], instruction.target)) &&
        read_carriers(names, instruction.carriers)) {
        run(instruction);
    }
}

void KnitoutReader::read_rack(Words arguments) {
    const auto racking = arguments.size() == 1 ? plain_number(arguments[0]) : std::nullopt;
    if (!racking) {
        report(KnittingRule::syntax, "'rack' needs one number. Write it like 'rack 0.25'.");
    } else if (std::abs(*racking) > 1e6 || 4 * *racking != std::floor(4 * *racking)) {
        report(KnittingRule::racking,
               fmt::format("The bed cannot rack to {}. Give a small whole number, or one plus 0.25.", *racking));
    } else {
        run({.operation = Operation::rack, .quarters = static_cast<int>(4 * *racking)});
    }
}

void KnitoutReader::read_setting(std::string_view name, Words arguments) {

    const auto value = arguments.size() == 1 ? arguments[0] : "";
    const auto need = [&](bool sound, std::string_view wanted) {
        if (!sound) {
            report(KnittingRule::setting, fmt::format("On a {}, '{}' takes {}.", machine_.label, name, wanted));
        }
    };
    const auto extension = std::ranges::find(machine_.extensions, name, &Extension::name);
    const auto need_up_to = [&](std::int64_t most) {
        const auto number = parse_integer(value).value_or(-1);
        need(number >= 0 && number <= most, fmt::format("one whole number from 0 to {}", most));
    };
    if (name == "stitch") {
        need(arguments.size() == 2 && parse_integer(arguments[0]) && parse_integer(arguments[1]), "two whole numbers");
    } else if (name == "x-speed-number") {
        need_up_to(machine_.top_speed);
    } else if (extension != machine_.extensions.end()) {
        using enum Extension::Takes;
        if (extension->takes == count && extension->most) {
            need_up_to(*extension->most);
        } else if (extension->takes == count) {
            need(parse_integer(value).value_or(-1) >= 0, "one whole number, 0 or more");
        } else if (extension->takes == word) {
            need(std::ranges::count(extension->words, value) > 0, listed(extension->words, "or"));
        } else if (extension->takes == size) {
            need(value.size() == 1 && state_of(value[0]) && value[0] < 'a', "one digit or capital letter");
        } else if (extension->takes == number) {
            need(plain_number(value).has_value(), "one number");
        } else {
            need(arguments.empty(), "no value");
        }
    } else if (name.starts_with("x-")) {
        if (name != "x-vis-color") {
            report(KnittingRule::ignored, fmt::format("A {} does not know the extension {}, and passes over it.",
                                                      machine_.label, in_quotes(name)));
        }
    } else if (name != "pause") {
        std::vector<std::string> known{"rack", "stitch", "pause"};
        for (const Form& form : forms) {
            known.emplace_back(form.name);
        }
        report(KnittingRule::syntax, fmt::format("{} is not an operation.{} A comment starts with ';'.",
                                                 in_quotes(name), did_you_mean(lower_case(name), known)));
    }
    tell(name, value);
}

void KnitoutReader::finish() {
    simulator().finish(line_);
}

} // namespace ayaori
