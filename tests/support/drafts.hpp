#pragma once

#include "support/workshop.hpp"

#include <map>
#include <string>
#include <vector>

namespace ayaori::test {

/// A WIF read as plain INI, with none of the reader under test.
class PlainWif {
public:
    explicit PlainWif(const std::string& text);

    /// A section's values in the order of their numbers, between blanks.
    std::string list(const std::string& section) const;
    /// Empty if there is none.
    std::string value(const std::string& section, const std::string& key) const;
    /// For each thread, as the file gives it or as its side's default. `what` is like `Spacing`.
    std::vector<double> sizes(const std::string& side, const std::string& what) const;

private:
    std::map<std::string, std::map<std::string, std::string>> sections_;
};

/// A file of tests/cases, in quotes for the shell.
std::string case_file(const std::string& name);

/// `unit`, `times` over, between blanks.
std::string over_and_over(const std::string& unit, int times);

} // namespace ayaori::test
