#include "weaving/wif_sections.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>

#include <algorithm>
#include <array>
#include <set>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// A number may be followed by a comment, with or without a semicolon.
std::string_view without_comment(std::string_view value) {
    value = trimmed(value.substr(0, value.find(';')));
    const auto other = value.find_first_not_of("0123456789,. \t");
    const bool comment =
        other != std::string_view::npos && other > 0 && (value[other - 1] == ' ' || value[other - 1] == '\t');
    return comment && value[other] != '-' ? trimmed(value.substr(0, other)) : value;
}

Numbers numbers_in(const Entry& entry, std::int64_t most, std::string_view what) {
    Numbers numbers;
    for (const auto word : words(without_comment(entry.value), ", \t")) {
        numbers.push_back(static_cast<int>(entry.number(word, most, what)));
    }
    return numbers;
}

/// Some programs write NaN, or the like, for a colour or a size that they have lost.
bool is_lost(const Entry& entry) {
    return std::ranges::any_of(words(without_comment(entry.value), ", \t"), [](std::string_view word) {
        const auto name = lower_case(word);
        return name == "nan" || name == "-nan" || name == "undefined" || name == "null" || name == "none" ||
               name == "infinity";
    });
}

/// The first number of a value, or `otherwise`.
int first_in(const std::optional<Entry>& entry, std::int64_t most, std::string_view what, int otherwise = 0) {
    const auto numbers = entry ? words(without_comment(entry->value), ", \t") : std::vector<std::string_view>{};
    return numbers.empty() ? otherwise : static_cast<int>(entry->number(numbers.front(), most, what));
}

std::optional<bool> truth_of(std::string_view value) {
    const auto parts = words(value, " \t;");
    const auto word = parts.empty() ? "" : lower_case(parts.front());
    if (word == "true" || word == "on" || word == "yes" || word == "1") {
        return true;
    }
    return word == "false" || word == "off" || word == "no" || word == "0" ? std::optional(false) : std::nullopt;
}

class Reader {
public:
    Reader(std::string_view text, Diagnostics& notes) : file_(text), notes_(notes) {}

    Draft read() {
        refuse_if_cut_off();
        Draft draft{.warp = threads_of("warp", "threading"),
                    .shafts = first_in(file_.find("weaving", "shafts"), limits::shafts.most, "number of shafts"),
                    .shed = shed(),
                    .yarns = yarns()};
        const bool has_liftplan = has_marks("liftplan") || (file_.has("liftplan") && !has_marks("treadling"));
        draft.weft = threads_of("weft", has_liftplan ? "liftplan" : "treadling");
        if (!has_liftplan) {
            draft.tie_up = tie_up(draft.weft);
        } else if (has_marks("treadling") && has_marks("tieup")) {
            compare_with_treadling(draft);
        }
        read_text(draft);
        if (!lost_.empty()) {
            notes_.push_back(
                as_note("draft-lines-skipped",
                        fmt::format("No number stands for a colour or a size in {}, so the default is taken.",
                                    runs_of({lost_.begin(), lost_.end()}, "line", 8))));
        }
        if (!has_liftplan && !file_.entries("liftplan").empty()) {
            notes_.push_back(
                as_note("treadling-used", "The liftplan lifts nothing, so the tie-up and the treadling are used."));
        }
        complete(draft, notes_);
        read_yarn_names(draft);
        return draft;
    }

private:
    [[nodiscard]] bool has_marks(const std::string& section) const {
        return std::ranges::any_of(file_.entries(section), [](const Entry& entry) {
            return without_comment(entry.value).find_first_not_of("0, \t") != std::string_view::npos;
        });
    }

    /// Nothing if it is lost, which is then noted.
    std::optional<Entry> unless_lost(const std::optional<Entry>& entry) {
        if (entry && is_lost(*entry)) {
            lost_.insert(entry->line);
            return std::nullopt;
        }
        return entry;
    }

    /// A file that is cut off still lists what it lacks.
    [[nodiscard]] bool is_threading_only() const {
        const auto is_promised = [&](const char* name) {
            const auto entry = file_.find("contents", name);
            return entry && truth_of(entry->value).value_or(false);
        };
        const bool has_picks = file_.has("treadling") || file_.has("liftplan");
        return has_marks("threading") && file_.entries("treadling").empty() && file_.entries("liftplan").empty() &&
               (has_picks ? file_.last_line().value.find('=') != std::string_view::npos || !has_marks("tieup")
                          : file_.has("contents") && !is_promised("treadling") && !is_promised("liftplan"));
    }

    /// The format has no end mark, so a missing part is the only sign.
    void refuse_if_cut_off() const {
        const Entry& last = file_.last_line();
        const bool half_a_header = last.value.starts_with('[') && !section_name(last.value);
        if (!half_a_header && is_threading_only()) {
            throw Error("The draft has a threading but no treadling or liftplan, so it makes no cloth. Add one in its "
                        "own program, and save it again.");
        }
        const bool treadled = file_.has("treadling");
        const std::string_view missing = !file_.has("threading") ? "[THREADING]"
                                         : file_.has("liftplan") ? ""
                                         : !treadled             ? "[TREADLING] or [LIFTPLAN]"
                                         : !file_.has("tieup")   ? "[TIEUP]"
                                                                 : "";
        if (!missing.empty()) {
            last.fail(
                fmt::format("the WIF ends here with no {} section, so it may be cut off{}. Copy or save it again.",
                            missing, treadled || !file_.has("threading") ? "" : ", or be a threading only"));
        }
        if (half_a_header || (parse_integer(last.value) && last_section_has_numbers())) {
            last.fail(fmt::format("the WIF is cut off at {}. Copy or save it again.", in_quotes(last.value)));
        }
    }

    [[nodiscard]] bool last_section_has_numbers() const {
        return std::ranges::any_of(std::array{"threading", "tieup", "treadling", "liftplan"}, [&](const char* name) {
            return !file_.entries(name).empty() && file_.entries(name).back().line + 1 == file_.last_line().line;
        });
    }

    Numbers marks_in(const Entry& entry, std::string_view what) {
        Numbers marks = from_one(numbers_in(entry, limits::shafts.most, what));
        limits::draft_marks.enforce(marks_ += std::ssize(marks), "Keep one repeat of the draft.");
        return marks;
    }

    /// Calls `take(index, entry)` for the lines of `section` that are about a thread and have a value.
    template <class Take>
    void for_each_thread(const std::string& section, Take take) {
        const auto& entries = file_.entries(section);
        // One old writer counts threads from 0 in some sections, and from 1 in others.
        const bool from_zero = std::ranges::count(entries, "0", &Entry::key) > 0 && is_from_glassner();
        // A stray line among colours or sizes cannot change the cloth, so it need not stop the reading.
        const bool decides_cloth = section.find(' ') == std::string::npos;
        std::vector<std::int64_t> strays;
        for (const Entry& entry : entries) {
            if (!decides_cloth && !parse_integer(entry.key)) {
                strays.push_back(entry.line);
                continue;
            }
            const auto number = entry.number(entry.key, limits::threads.most, "thread number") + (from_zero ? 1 : 0);
            if (number > 0 && !without_comment(entry.value).empty() && (decides_cloth || unless_lost(entry))) {
                take(static_cast<std::size_t>(number - 1), entry);
            }
        }
        if (!strays.empty()) {
            notes_.push_back(
                as_note("draft-lines-skipped",
                        fmt::format("Passed over, for want of a thread's number: {}.", runs_of(strays, "line", 8))));
        }
    }

    [[nodiscard]] bool is_from_glassner() const {
        const auto program = file_.find("wif", "source program");
        return program && lower_case(program->value).find("glassner") != std::string::npos;
    }

    /// In centimetres.
    [[nodiscard]] double unit_of(const std::string& side) const {
        const auto units = lower_case(file_.find(side, "units").value_or(Entry{}).value);
        constexpr double inch = millimetres_per_inch / 10;
        return units.starts_with("inch") ? inch : units.starts_with("decipoint") ? inch / 720 : 1;
    }

    [[nodiscard]] static double size_in(const std::optional<Entry>& entry, double unit) {
        const auto text = entry ? without_comment(entry->value) : "";
        const auto size = text.empty() ? 0 : parse_decimal(text).value_or(-1);
        if (size < 0) {
            entry->fail(
                fmt::format("{} is not a thread's size. Mend the line, or save the draft again.", in_quotes(text)));
        }
        return size * unit;
    }

    std::vector<Thread> threads_of(const std::string& side, const std::string& section) {
        const auto yarn_in = [](const std::optional<Entry>& entry) {
            return first_in(entry, limits::yarns.most, "colour") - 1;
        };
        const double unit = unit_of(side);
        const auto zoom_in = [](const std::optional<Entry>& entry) {
            return std::max(1, first_in(entry, 1'000, "zoom"));
        };
        const auto given = [&](const char* key) { return unless_lost(file_.find(side, key)); };
        const Thread usual{{},
                           yarn_in(given("color")),
                           size_in(given("spacing"), unit),
                           size_in(given("thickness"), unit),
                           zoom_in(given("spacing zoom")),
                           zoom_in(given("thickness zoom"))};
        const std::size_t declared = first_in(file_.find(side, "threads"), limits::threads.most, "number of threads");
        std::vector<Thread> threads(declared, usual);
        for_each_thread(section, [&](std::size_t i, const Entry& entry) {
            Numbers on = marks_in(entry, section == "treadling" ? "treadle" : "shaft");
            if (i < threads.size() || declared == 0 || !on.empty()) {
                threads.resize(std::max(threads.size(), i + 1), usual);
                threads[i].on = std::move(on);
            }
        });
        if (threads.size() > declared && declared > 0) {
            notes_.push_back(
                as_note("draft-count", fmt::format("The {} declares {} but has {}.", side,
                                                   counted(std::int64_t(declared), "thread"), threads.size())));
        }
        note_early_end(section, std::ssize(threads));
        Thread spare;
        const auto at = [&](std::size_t i) -> Thread& { return i < threads.size() ? threads[i] : spare; };
        for_each_thread(side + " colors", [&](std::size_t i, const Entry& entry) {
            at(i).yarn = yarn_in(entry) < 0 ? usual.yarn : yarn_in(entry);
        });
        for_each_thread(side + " spacing",
                        [&](std::size_t i, const Entry& entry) { at(i).spacing = size_in(entry, unit); });
        for_each_thread(side + " thickness",
                        [&](std::size_t i, const Entry& entry) { at(i).thickness = size_in(entry, unit); });
        for_each_thread(side + " spacing zoom",
                        [&](std::size_t i, const Entry& entry) { at(i).spacing_zoom = zoom_in(entry); });
        for_each_thread(side + " thickness zoom",
                        [&](std::size_t i, const Entry& entry) { at(i).thickness_zoom = zoom_in(entry); });
        return threads;
    }

    /// Unused threads may be left out, so a list that stops with the file is only a hint of damage.
    void note_early_end(const std::string& section, std::int64_t threads) {
        const auto& entries = file_.entries(section);
        if (!entries.empty() && entries.back().line == file_.last_line().line && std::ssize(entries) < threads &&
            parse_integer(entries.back().key) == std::ssize(entries)) {
            notes_.push_back(
                as_note("draft-cut-short",
                        fmt::format("The file ends at line {}, after thread {} of {} in its {}. The rest are taken as "
                                    "unused; if they are not, the file is cut off.",
                                    entries.back().line, entries.size(), threads, section)));
        }
    }

    /// Treadles past the declared number are kept only if a pick uses them.
    std::vector<Numbers> tie_up(const std::vector<Thread>& picks) {
        const std::size_t declared =
            first_in(file_.find("weaving", "treadles"), limits::shafts.most, "number of treadles");
        std::size_t treadles = declared;
        for (const Thread& pick : picks) {
            treadles = std::max<std::size_t>(treadles, pick.on.empty() ? 0 : pick.on.back() + 1);
        }
        if (treadles > declared && declared > 0) {
            notes_.push_back(as_note("draft-count", fmt::format("The draft declares {} but uses {}.",
                                                                counted(std::int64_t(declared), "treadle"), treadles)));
        }
        std::vector<Numbers> tied(treadles);
        for (const Entry& entry : file_.entries("tieup")) {
            const std::size_t treadle = entry.number(entry.key, limits::shafts.most, "treadle");
            if (Numbers shafts = marks_in(entry, "shaft"); treadle >= 1 && treadle <= treadles) {
                tied[treadle - 1] = std::move(shafts);
            }
        }
        return tied;
    }

    void compare_with_treadling(const Draft& lifted) {
        const auto notes_so_far = notes_.size();
        Draft treadled{.weft = threads_of("weft", "treadling")};
        treadled.tie_up = tie_up(treadled.weft);
        notes_.resize(notes_so_far);
        treadled.weft.resize(lifted.weft.size());
        for (std::size_t pick = 0; pick < lifted.weft.size(); ++pick) {
            if (treadled.shafts_of(treadled.weft[pick]) != lifted.weft[pick].on) {
                notes_.push_back(as_note(
                    "liftplan-used",
                    fmt::format("The liftplan and the treadling disagree, first at pick {}. The liftplan is used.",
                                pick + 1)));
                return;
            }
        }
    }

    Shed shed() {
        const auto entry = file_.find("weaving", "rising shed");
        if (!entry) {
            notes_.push_back(as_note("shed-assumed",
                                     "The WIF does not say whether its shed rises or sinks. It is taken as rising."));
            return Shed::rising;
        }
        const auto rising = truth_of(entry->value);
        if (!rising) {
            entry->fail(fmt::format("Rising Shed is {}. Write true or false.", in_quotes(entry->value)));
        }
        return *rising ? Shed::rising : Shed::sinking;
    }

    Palette yarns() {
        constexpr int deepest = 1 << 16;
        const auto range_entry = file_.find("color palette", "range");
        const Numbers range = range_entry ? numbers_in(*range_entry, deepest, "colour range") : Numbers{0, 255};
        if (range.size() != 2 || range[0] >= range[1]) {
            range_entry->fail("the colour range needs a low and a higher number, like Range=0,255.");
        }
        const auto channel = [low = range[0], span = range[1] - range[0]](int value) {
            return static_cast<std::uint8_t>((std::clamp(value - low, 0, span) * 510 + span) / (2 * span));
        };
        Palette yarns;
        for (const Entry& entry : file_.entries("color table")) {
            const std::size_t index = entry.number(entry.key, limits::yarns.most, "colour");
            const int grey = (range[0] + range[1]) / 2;
            const Numbers rgb = unless_lost(entry) ? numbers_in(entry, deepest, "colour's value") : Numbers(3, grey);
            if (!rgb.empty() && rgb.size() < 3) {
                entry.fail("a colour needs red, green and blue, like 1=255,0,0.");
            }
            if (index > 0 && !rgb.empty()) {
                yarns.resize(std::max(yarns.size(), index));
                yarns[index - 1] = {channel(rgb[0]), channel(rgb[1]), channel(rgb[2])};
            }
        }
        // A two-colour draft may give its colours beside their numbers, in place of a table.
        for (const char* side : {"warp", "weft"}) {
            const auto entry = unless_lost(file_.find(side, "color"));
            const Numbers given = entry ? numbers_in(*entry, deepest, "colour") : Numbers{};
            if (given.size() == 4 && given[0] > 0 && !has_marks("color table")) {
                yarns.resize(std::max<std::size_t>(yarns.size(), given[0]));
                yarns[given[0] - 1] = {channel(given[1]), channel(given[2]), channel(given[3])};
            }
        }
        return yarns;
    }

    void read_text(Draft& draft) const {
        for (const std::string key : {"Title", "Author", "Address", "EMail", "Telephone", "FAX"}) {
            for (const Entry& entry : file_.entries("text")) {
                if (lower_case(entry.key) == lower_case(key) && !entry.value.empty()) {
                    draft.text[key] = entry.value;
                }
            }
        }
        for (const std::string& name : file_.names()) {
            if (name != lower_case(yarn_names_section) &&
                (name.starts_with("private") || name.starts_with("tw ") || name.find("symbol") != std::string::npos)) {
                draft.left_out.push_back(in_quotes("[" + name + "]"));
            }
        }
        auto lines = file_.entries("notes");
        std::ranges::stable_sort(lines, {}, [](const Entry& entry) { return parse_integer(entry.key).value_or(0); });
        for (const Entry& entry : lines) {
            draft.notes.emplace_back(entry.value);
        }
    }

    void read_yarn_names(Draft& draft) const {
        for (const Entry& entry : file_.entries(lower_case(yarn_names_section))) {
            if (const auto yarn = parse_integer(entry.key).value_or(0);
                yarn >= 1 && yarn <= std::ssize(draft.yarns) && !entry.value.empty()) {
                draft.yarn_names[static_cast<int>(yarn - 1)] = entry.value;
            }
        }
    }

    WifSections file_;
    Diagnostics& notes_;
    std::int64_t marks_ = 0;
    std::set<std::int64_t> lost_;
};

} // namespace

bool looks_like_wif(std::string_view text) {
    for (auto at = text.find('['); at != std::string_view::npos; at = text.find('[', at + 1)) {
        const auto name = section_name(text.substr(at, 32));
        if (name == "wif" || name == "contents" || name == "threading" || name == "weaving") {
            return true;
        }
    }
    return false;
}

Draft read_wif(std::string_view text, Diagnostics& notes) {
    return Reader(text, notes).read();
}

} // namespace ayaori
