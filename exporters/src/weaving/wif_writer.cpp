#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/weave/cloth.hpp>

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

class Section {
public:
    explicit Section(std::string name) : name_(std::move(name)) {}

    template <class Key, class Value>
    Section& put(const Key& key, const Value& value) {
        fmt::format_to(std::back_inserter(lines_), "{}={}\r\n", key, value);
        return *this;
    }

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool empty() const { return lines_.empty(); }
    [[nodiscard]] std::string text() const { return fmt::format("[{}]\r\n{}", name_, lines_); }

private:
    std::string name_;
    std::string lines_;
};

/// A line break in a user's text would start a new key or section.
std::string one_line(std::string_view text) {
    std::string line;
    for (text = trimmed(text); !text.empty();) {
        const char32_t c = take_character(text);
        line += c < ' ' || c == 0x85 || c == 0x2028 || c == 0x2029 ? " " : to_utf8(c);
    }
    return line;
}

/// Counted from 1; 0 is none.
std::string listing(Numbers numbers) {
    for (int& number : numbers) {
        ++number;
    }
    return numbers.empty() ? "0" : fmt::format("{}", fmt::join(numbers, ","));
}

Section marks_of(std::string name, const std::vector<Thread>& threads) {
    Section section(std::move(name));
    for (std::size_t i = 0; i < threads.size(); ++i) {
        section.put(i + 1, listing(threads[i].on));
    }
    return section;
}

/// Puts the commonest value of `field` into `side`. If threads differ, `each` lists them all: some readers fail on
/// gaps.
template <class Value, class Spell>
void put_field(Section& side, std::string_view key, Section& each, const std::vector<Thread>& threads,
               Value Thread::* field, Spell spell) {
    std::map<Value, std::size_t> counts;
    for (const Thread& thread : threads) {
        ++counts[thread.*field];
    }
    side.put(key, spell(std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first));
    for (std::size_t i = 0; i < threads.size() && counts.size() > 1; ++i) {
        each.put(i + 1, spell(threads[i].*field));
    }
}

/// The section of a side's defaults, and then those that list its threads.
std::vector<Section> side_sections(const std::string& name, const std::vector<Thread>& threads) {
    std::vector sections{Section(name),
                         Section(name + " COLORS"),
                         Section(name + " SPACING"),
                         Section(name + " THICKNESS"),
                         Section(name + " SPACING ZOOM"),
                         Section(name + " THICKNESS ZOOM")};
    Section& side = sections[0];
    side.put("Threads", threads.size());
    put_field(side, "Color", sections[1], threads, &Thread::yarn, [](int yarn) { return yarn + 1; });
    side.put("Units", "Centimeters");
    const auto size = [](double centimetres) { return fmt::format("{:.6g}", centimetres); };
    if (std::ranges::max(threads, {}, &Thread::spacing).spacing > 0) {
        put_field(side, "Spacing", sections[2], threads, &Thread::spacing, size);
    }
    if (std::ranges::max(threads, {}, &Thread::thickness).thickness > 0) {
        put_field(side, "Thickness", sections[3], threads, &Thread::thickness, size);
    }
    const auto whole = [](int zoom) { return zoom; };
    if (std::ranges::max(threads, {}, &Thread::spacing_zoom).spacing_zoom > 1) {
        put_field(side, "Spacing Zoom", sections[4], threads, &Thread::spacing_zoom, whole);
    }
    if (std::ranges::max(threads, {}, &Thread::thickness_zoom).thickness_zoom > 1) {
        put_field(side, "Thickness Zoom", sections[5], threads, &Thread::thickness_zoom, whole);
    }
    return sections;
}

std::vector<Section> sections_of(const Draft& draft) {
    Section text("TEXT");
    text.put("Title", draft.text.contains("Title") ? one_line(draft.text.at("Title")) : "Untitled");
    for (const auto& [key, value] : draft.text) {
        if (key != "Title") {
            text.put(key, one_line(value));
        }
    }
    Section notes("NOTES");
    for (std::size_t i = 0; i < draft.notes.size(); ++i) {
        notes.put(i + 1, one_line(draft.notes[i]));
    }
    Section table("COLOR TABLE");
    for (std::size_t i = 0; i < draft.yarns.size(); ++i) {
        table.put(i + 1, fmt::format("{},{},{}", draft.yarns[i].red, draft.yarns[i].green, draft.yarns[i].blue));
    }
    Section tie_up("TIEUP");
    for (int treadle = 0; treadle < draft.treadles(); ++treadle) {
        // One reader takes shaft 0 for the last shaft, so a treadle that lifts nothing is left out, if others remain.
        if (!(*draft.tie_up)[treadle].empty() || (tie_up.empty() && treadle + 1 == draft.treadles())) {
            tie_up.put(treadle + 1, listing((*draft.tie_up)[treadle]));
        }
    }
    const auto warp = side_sections("WARP", draft.warp);
    const auto weft = side_sections("WEFT", draft.weft);
    std::vector sections{Section("COLOR PALETTE").put("Entries", draft.yarns.size()).put("Range", "0,255"),
                         text,
                         Section("WEAVING")
                             .put("Shafts", draft.shafts)
                             .put("Treadles", draft.tie_up ? draft.treadles() : draft.shafts)
                             .put("Rising Shed", draft.shed == Shed::rising),
                         warp[0],
                         weft[0],
                         notes,
                         table};
    sections.insert(sections.end(), warp.begin() + 1, warp.end());
    sections.insert(sections.end(), weft.begin() + 1, weft.end());
    sections.push_back(marks_of("THREADING", draft.warp));
    sections.push_back(std::move(tie_up));
    sections.push_back(marks_of(draft.tie_up ? "TREADLING" : "LIFTPLAN", draft.weft));
    Section& names = sections.emplace_back(std::string(yarn_names_section));
    for (const auto& [yarn, name] : draft.yarn_names) {
        names.put(yarn + 1, one_line(name));
    }
    std::erase_if(sections, [](const Section& section) { return section.empty(); });
    return sections;
}

} // namespace

std::string wif_text(const Draft& draft) {
    Section header("WIF");
    header.put("Version", "1.1").put("Date", "April 20, 1997").put("Developers", "wif@mhsoft.com");
    header.put("Source Program", "Ayaori").put("Source Version", AYAORI_VERSION);
    Section contents("CONTENTS");
    std::string body;
    for (const Section& section : sections_of(draft)) {
        contents.put(section.name(), true);
        body += "\r\n" + section.text();
    }
    std::string text = header.text() + "\r\n" + contents.text() + body;

    Diagnostics notes;
    const Cloth written = cloth_of(read_wif(text, notes), {});
    // A pattern may have a row with no end up.
    std::erase_if(notes, [](const Diagnostic& note) { return note.code == "untied-treadle"; });
    const Cloth meant = cloth_of(draft, {});
    if (written.crossings != meant.crossings || written.warp != meant.warp || written.weft != meant.weft ||
        !notes.empty()) {
        throw Error("The WIF did not weave back to its draft, so it was not saved. This is a fault in Ayaori.");
    }
    return text;
}

} // namespace ayaori
