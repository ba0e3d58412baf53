#include "weaving/reading.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/weaving/dtx.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

struct DtxSection {
    /// The `%%key value` lines, by key in lower case.
    std::map<std::string, Entry> attributes;
    std::vector<Entry> lines;
};

class DtxReader {
public:
    explicit DtxReader(std::string_view text) {
        DtxSection* section = nullptr;
        Entry last;
        for_each_line(text, [&](const Entry& line) {
            last = line;
            if (line.value.starts_with("@@")) {
                section = &sections_[lower_case(trimmed(line.value.substr(2)))];
            } else if (const auto rest = trimmed(line.value, "% \t");
                       section != nullptr && line.value.starts_with("%%") && !rest.empty()) {
                const auto key = words(rest).front();
                section->attributes[lower_case(key)] = {line.line, key, trimmed(rest.substr(key.size()))};
            } else if (section != nullptr) {
                section->lines.push_back(line);
            }
        });
        if (!sections_.contains("enddtx")) {
            last.fail("the file ends here with no @@EndDTX, so it is cut off. Copy or save it again.");
        }
    }

    Draft read(Diagnostics& notes) {
        const bool has_liftplan = !sections_["liftplan"].lines.empty();
        Draft draft{.warp = listed_threads("threading", "shaft"),
                    .weft = has_liftplan ? lifted_picks() : listed_threads("treadling", "treadle"),
                    .shafts = static_cast<int>(declared("shafts", limits::shafts.most))};
        if (!has_liftplan) {
            draft.tie_up = tie_up();
        }
        draft.shed = sections_[has_liftplan ? "liftplan" : "tieup"].attributes.contains("sinking") ? Shed::sinking
                                                                                                   : Shed::rising;
        draft.warp.resize(std::max<std::size_t>(draft.warp.size(), declared("ends", limits::threads.most)));
        draft.weft.resize(std::max<std::size_t>(draft.weft.size(), declared("picks", limits::threads.most)));
        draft.yarns = yarns();
        dress(draft.warp, "warp", 0);
        dress(draft.weft, "weft", 1);
        if (const auto& title = sections_["description"].lines; !title.empty()) {
            draft.text["Title"] = title.front().value;
        }
        for (const Entry& line : sections_["notes"].lines) {
            draft.notes.emplace_back(line.value);
        }
        complete(draft, notes);
        return draft;
    }

private:
    std::int64_t declared(const std::string& key, std::int64_t most) {
        const auto& info = sections_["info"].attributes;
        return info.contains(key) ? info.at(key).number(info.at(key).value, most, "number of " + key) : 0;
    }

    void count(const Entry& line, std::size_t threads, std::size_t marks) {
        marks_ += static_cast<std::int64_t>(marks);
        if (!limits::threads.allows(static_cast<std::int64_t>(threads))) {
            line.fail(fmt::format("the draft is past the limit of {} {}. Keep one repeat of it.",
                                  with_commas(limits::threads.most), limits::threads.what));
        }
        limits::draft_marks.enforce(marks_, "Keep one repeat of the draft.");
    }

    /// Items between blanks. A comma joins the numbers of one item, and may be followed by blanks or a line end.
    std::vector<Thread> listed_threads(const std::string& name, std::string_view what) {
        std::vector<Thread> threads;
        bool goes_on = false;
        for (const Entry& line : sections_[name].lines) {
            for (const auto item : words(line.value)) {
                if (threads.empty() || (!goes_on && !item.starts_with(','))) {
                    threads.emplace_back();
                }
                const auto numbers = words(item, ",");
                count(line, threads.size(), numbers.size());
                for (const auto number : numbers) {
                    threads.back().on.push_back(static_cast<int>(line.number(number, limits::shafts.most, what)));
                }
                goes_on = item.ends_with(',');
            }
        }
        for (Thread& thread : threads) {
            thread.on = from_one(std::move(thread.on));
        }
        return threads;
    }

    /// The places of the 1s in a line of 0s and 1s.
    Numbers ones_in(const Entry& line) {
        Numbers ones;
        int place = 0;
        for (const char digit : line.value) {
            if ((digit != '0' && digit != '1' && digit != ' ') || place >= limits::shafts.most) {
                line.fail(fmt::format(
                    "a row of at most {} 0s and 1s is expected, and column {} does not fit. Mend the line, or save "
                    "the draft again.",
                    with_commas(limits::shafts.most), place + 1));
            }
            if (digit == '1') {
                ones.push_back(place);
            }
            place += digit == ' ' ? 0 : 1;
        }
        count(line, 0, ones.size());
        return ones;
    }

    std::vector<Thread> lifted_picks() {
        std::vector<Thread> picks;
        for (const Entry& line : sections_["liftplan"].lines) {
            picks.push_back({ones_in(line)});
            count(line, picks.size(), 0);
        }
        return picks;
    }

    /// A line is a shaft, the highest first. It may be wider than the declared treadles.
    std::vector<Numbers> tie_up() {
        const auto& lines = sections_["tieup"].lines;
        limits::shafts.enforce(std::ssize(lines), "Use a smaller draft.");
        std::vector<Numbers> treadles(declared("treadles", limits::shafts.most));
        for (int shaft = 0; shaft < std::ssize(lines); ++shaft) {
            for (const int treadle : ones_in(lines[lines.size() - 1 - shaft])) {
                treadles.resize(std::max<std::size_t>(treadles.size(), treadle + 1));
                treadles[treadle].push_back(shaft);
            }
        }
        return treadles;
    }

    Palette yarns() {
        Palette yarns;
        for (const Entry& line : sections_[sections_.contains("color palet") ? "color palet" : "color palette"].lines) {
            const auto channels = words(line.value, ", \t");
            if (channels.size() != 3 || !limits::yarns.allows(std::ssize(yarns) + 1)) {
                line.fail("a colour needs red, green and blue, like 255,0,0, and there is a limit to their number.");
            }
            const auto channel = [&](std::size_t i) {
                return static_cast<std::uint8_t>(line.number(channels[i], 255, "colour's value"));
            };
            yarns.push_back({channel(0), channel(1), channel(2)});
        }
        return yarns;
    }

    void dress(std::vector<Thread>& threads, const std::string& side, int usual_yarn) {
        constexpr double centimetres_a_step = 0.053;
        const auto numbers_of = [&](const std::string& name, std::int64_t usual) {
            std::vector<std::int64_t> numbers;
            for (const Entry& line : sections_[fmt::format("{} {}", side, name)].lines) {
                for (const auto word : words(line.value)) {
                    numbers.push_back(line.number(word, limits::yarns.most, name == "colors" ? "colour" : name));
                }
                count(line, numbers.size(), 0);
            }
            numbers.resize(threads.size(), usual);
            return numbers;
        };
        const auto yarns = numbers_of("colors", usual_yarn);
        const auto steps = numbers_of("spacing", 4);
        for (std::size_t i = 0; i < threads.size(); ++i) {
            threads[i].yarn = static_cast<int>(yarns[i]);
            threads[i].spacing = centimetres_a_step * static_cast<double>(steps[i]);
        }
    }

    std::map<std::string, DtxSection> sections_;
    std::int64_t marks_ = 0;
};

} // namespace

bool looks_like_dtx(std::string_view text) {
    return lower_case(trimmed(text).substr(0, 10)) == "@@startdtx";
}

Draft read_dtx(std::string_view text, Diagnostics& notes) {
    return DtxReader(text).read(notes);
}

} // namespace ayaori
