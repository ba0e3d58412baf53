#pragma once

#include "weaving/reading.hpp"

namespace ayaori {

/// The `key=value` lines of a WIF, by section. It refers to the text that it was made from.
class WifSections {
public:
    explicit WifSections(std::string_view text);

    /// Names and keys are asked for in lower case.
    [[nodiscard]] bool has(const std::string& section) const { return sections_.contains(section); }
    [[nodiscard]] const std::vector<Entry>& entries(const std::string& section) const;
    /// Of those that have any lines.
    [[nodiscard]] std::vector<std::string> names() const;
    /// The last one with this key, unless its value is empty.
    [[nodiscard]] std::optional<Entry> find(const std::string& section, std::string_view key) const;
    /// The last line of the file, with the whole of it as the value.
    [[nodiscard]] const Entry& last_line() const { return last_line_; }

private:
    std::map<std::string, std::vector<Entry>> sections_;
    Entry last_line_;
};

/// The name in a `[SECTION]` line, in lower case; nothing for any other line.
[[nodiscard]] std::optional<std::string> section_name(std::string_view line);

} // namespace ayaori
