#include <ayaori/core/facts.hpp>

#include <fmt/format.h>

namespace ayaori {

std::vector<std::string> Facts::sentences() const {
    std::vector<std::string> lines;
    for (const auto& [subject, finding] : rows_) {
        if (!finding.empty()) {
            lines.push_back(fmt::format("{}{}{}.", subject, subject.empty() ? "" : ": ", finding));
        }
    }
    return lines;
}

} // namespace ayaori
