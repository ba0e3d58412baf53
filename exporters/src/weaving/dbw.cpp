#include "weaving/reading.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/weaving/dbw.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The `key==value` lines of nested `\name{ }` sections, by paths like `data/size/maxx1`.
class DbwFields {
public:
    explicit DbwFields(std::string_view text) {
        constexpr std::size_t longest_path = 200;
        std::string path;
        Field* continued = nullptr;
        Entry last;
        for_each_line(text, [&](const Entry& line) {
            last = line;
            auto rest = line.value;
            const auto equals = rest.find("==");
            if (continued == nullptr && rest.starts_with('\\') && rest.ends_with('{')) {
                path += lower_case(rest.substr(1, rest.size() - 2)) + "/";
                if (path.size() > longest_path) {
                    line.fail("its sections lie deeper than DB-WEAVE puts them. Save it again.");
                }
            } else if (continued == nullptr && rest == "}" && !path.empty()) {
                path.pop_back();
                path.erase(path.find_last_of('/') + 1);
            } else if (continued != nullptr || (equals != npos && !rest.starts_with(';'))) {
                Field* field = continued;
                if (field == nullptr) {
                    field = &(fields_[path + lower_case(rest.substr(0, equals))] = {line.line});
                    rest.remove_prefix(equals + 2);
                }
                continued = rest.ends_with('\\') ? field : nullptr;
                field->value += rest.substr(0, rest.size() - (continued != nullptr ? 1 : 0));
            }
        });
        if (!path.empty()) {
            last.fail("the DB-WEAVE file is cut off here. Copy or save it again.");
        }
    }

    [[nodiscard]] std::string text(const std::string& path) const {
        return fields_.contains(path) ? fields_.at(path).value : "";
    }

    [[nodiscard]] std::int64_t number(const std::string& path, std::int64_t most, std::int64_t otherwise = 0) const {
        return fields_.contains(path) ? Entry{fields_.at(path).line}.number(text(path), most, "size") : otherwise;
    }

    /// They are written in hexadecimal.
    [[nodiscard]] std::vector<int> bytes(const std::string& path) const {
        const std::string digits = text(path);
        std::vector<int> all;
        for (std::size_t i = 0; i < digits.size(); i += 2) {
            const int high = state_of(static_cast<unsigned char>(digits[i])).value_or(16);
            const int low =
                i + 1 < digits.size() ? state_of(static_cast<unsigned char>(digits[i + 1])).value_or(16) : 16;
            if (std::max(high, low) > 15) {
                Entry{fields_.at(path).line}.fail("its data is not in hexadecimal. Copy or save it again.");
            }
            all.push_back(16 * high + low);
        }
        return all;
    }

    /// For each row of a grid, the columns that are marked. A byte over 127 is a mark that was taken back.
    [[nodiscard]] std::vector<Numbers> marks(const std::string& section) const {
        const auto width = number(section + "/sizex", limits::shafts.most);
        const auto cells = bytes(section + "/data");
        limits::draft_marks.enforce(std::ssize(cells), "Keep one repeat of the draft.");
        std::vector<Numbers> rows(width == 0 ? 0 : std::min(std::ssize(cells) / width, limits::threads.most));
        for (std::int64_t i = 0; i < width * std::ssize(rows); ++i) {
            if (cells[i] > 0 && cells[i] < 128) {
                rows[i / width].push_back(static_cast<int>(i % width));
            }
        }
        return rows;
    }

private:
    struct Field {
        std::int64_t line = 0;
        std::string value;
    };

    std::map<std::string, Field> fields_;
};

/// The file holds the whole of the program's canvas.
std::vector<Thread> dbw_threads(std::vector<Numbers> marks, const std::vector<int>& colours) {
    std::vector<Thread> threads;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (!threads.empty() || !marks[i].empty()) {
            threads.push_back({std::move(marks[i]), i < colours.size() ? colours[i] : -1});
        }
    }
    while (!threads.empty() && threads.back().on.empty()) {
        threads.pop_back();
    }
    return threads;
}

} // namespace

bool looks_like_dbw(std::string_view text) {
    return trimmed(text).starts_with("@dbw3:");
}

Draft read_dbw(std::string_view text, Diagnostics& notes) {
    const DbwFields file(text);
    const auto shafts = file.bytes("data/fields/einzug/data");
    limits::threads.enforce(std::ssize(shafts) / 2, "Keep one repeat of the draft.");
    std::vector<Numbers> threading;
    for (std::size_t i = 0; i + 1 < shafts.size(); i += 2) {
        limits::shafts.enforce(shafts[i] + 256 * shafts[i + 1], "Use a smaller draft.");
        threading.push_back(from_one({shafts[i] + 256 * shafts[i + 1]}));
    }
    Draft draft{.warp = dbw_threads(std::move(threading), file.bytes("data/fields/kettfarben/data")),
                .weft = dbw_threads(file.marks("data/fields/trittfolge/trittfolge"),
                                    file.bytes("data/fields/schussfarben/data")),
                .shed = file.number("view/general/hebung", 1, 1) == 0 ? Shed::sinking : Shed::rising};
    if (file.number("view/general/viewpegplan", 1) == 0) {
        draft.tie_up.emplace();
        const auto tied = file.marks("data/fields/aufknuepfung");
        limits::shafts.enforce(std::ssize(tied), "Use a smaller draft.");
        for (int shaft = 0; shaft < std::ssize(tied); ++shaft) {
            for (const int treadle : tied[shaft]) {
                draft.tie_up->resize(std::max(draft.treadles(), treadle + 1));
                (*draft.tie_up)[treadle].push_back(shaft);
            }
        }
    }
    const auto palette = file.bytes("data/palette/data2");
    for (std::size_t i = 0; i + 3 < std::min<std::size_t>(palette.size(), 1024); i += 4) {
        const auto part = [&](std::size_t channel) { return static_cast<std::uint8_t>(palette[i + channel]); };
        draft.yarns.push_back({part(0), part(1), part(2)});
    }
    if (const auto author = file.text("properties/author"); !author.empty()) {
        draft.text["Author"] = author;
    }
    if (const auto remarks = file.text("properties/remarks"); !remarks.empty()) {
        draft.notes.push_back(remarks);
    }
    complete(draft, notes);
    return draft;
}

} // namespace ayaori
