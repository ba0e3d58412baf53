#include "jobs/table.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori {

std::string Table::text() const {
    constexpr std::size_t indent = 19;
    constexpr std::size_t columns = 110;
    std::vector<std::string> lines;
    for (const auto& [subject, finding] : rows_) {
        const auto parts = wrapped(finding, columns - indent);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            lines.push_back(fmt::format("{:<{}}{}", i == 0 ? subject : "", indent, parts[i]));
        }
        if (parts.empty()) {
            lines.emplace_back();
        }
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::vector<std::string> Table::sentences() const {
    std::vector<std::string> lines;
    for (const auto& [subject, finding] : rows_) {
        if (!finding.empty()) {
            lines.push_back(fmt::format("{}{}{}.", subject, subject.empty() ? "" : ": ", finding));
        }
    }
    return lines;
}

} // namespace ayaori
