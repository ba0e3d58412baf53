#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

struct Fact {
    /// Empty if it goes on from the fact before.
    std::string subject;
    std::string finding;
};

/// A report for people, in the trade's words. A front end lays it out.
class Facts {
public:
    void add(std::string_view subject, std::string_view finding) {
        rows_.push_back({std::string(subject), std::string(finding)});
    }
    void gap() { rows_.emplace_back(); }

    [[nodiscard]] const std::vector<Fact>& rows() const { return rows_; }
    /// A sentence a row, for a printed sheet.
    [[nodiscard]] std::vector<std::string> sentences() const;

private:
    std::vector<Fact> rows_;
};

} // namespace ayaori
