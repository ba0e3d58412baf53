#include "weaving/wif_sections.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>

namespace ayaori {

std::optional<std::string> section_name(std::string_view line) {
    line = trimmed(line);
    const auto close = line.find(']');
    if (!line.starts_with('[') || close == std::string_view::npos) {
        return std::nullopt;
    }
    std::string name;
    for (const auto word : words(line.substr(1, close - 1))) {
        name += (name.empty() ? "" : " ") + lower_case(word);
    }
    return name;
}

WifSections::WifSections(std::string_view text) {
    std::vector<Entry>* section = nullptr;
    bool decides_cloth = false;
    for_each_line(text, [&](const Entry& entry) {
        const auto line = entry.value;
        if (line.starts_with(';')) {
            return;
        }
        last_line_ = entry;
        if (const auto name = section_name(line)) {
            section = &sections_[*name];
            decides_cloth = name == "threading" || name == "tieup" || name == "treadling" || name == "liftplan";
        } else if (const auto equals = line.find('='); section != nullptr && equals != std::string_view::npos) {
            section->push_back({entry.line, trimmed(line.substr(0, equals)), trimmed(line.substr(equals + 1))});
        } else if (decides_cloth && line[0] >= '0' && line[0] <= '9' && !parse_integer(line)) {
            entry.fail(in_quotes(line) + " has no '='. Write it like 3=1,4.");
        }
    });
}

std::vector<std::string> WifSections::names() const {
    std::vector<std::string> names;
    for (const auto& [name, entries] : sections_) {
        if (!entries.empty()) {
            names.push_back(name);
        }
    }
    return names;
}

const std::vector<Entry>& WifSections::entries(const std::string& section) const {
    static const std::vector<Entry> none;
    return has(section) ? sections_.at(section) : none;
}

std::optional<Entry> WifSections::find(const std::string& section, std::string_view key) const {
    const auto& all = entries(section);
    const auto found =
        std::find_if(all.rbegin(), all.rend(), [&](const Entry& entry) { return lower_case(entry.key) == key; });
    return found == all.rend() || found->value.empty() || found->value.starts_with(';') ? std::nullopt
                                                                                        : std::optional(*found);
}

} // namespace ayaori
