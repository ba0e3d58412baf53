#include "support/drafts.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

namespace ayaori::test {

PlainWif::PlainWif(const std::string& text) {
    std::istringstream lines(text);
    std::string section;
    for (std::string line; std::getline(lines, line);) {
        std::erase(line, '\r');
        if (line.starts_with('[')) {
            section = line.substr(1, line.size() - 2);
        } else if (const auto equals = line.find('='); equals != std::string::npos) {
            sections_[section][line.substr(0, equals)] = line.substr(equals + 1);
        }
    }
}

std::string PlainWif::value(const std::string& section, const std::string& key) const {
    return sections_.contains(section) && sections_.at(section).contains(key) ? sections_.at(section).at(key) : "";
}

std::string PlainWif::list(const std::string& section) const {
    std::string all = value(section, "1");
    for (int number = 2; !value(section, std::to_string(number)).empty(); ++number) {
        all += " " + value(section, std::to_string(number));
    }
    return all;
}

std::vector<double> PlainWif::sizes(const std::string& side, const std::string& what) const {
    std::string section = side + " " + what;
    std::ranges::transform(section, section.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::toupper(letter)); });
    std::vector<double> all;
    for (int number = 1; number <= std::stoi(value(side, "Threads")); ++number) {
        const auto own = value(section, std::to_string(number));
        all.push_back(std::stod(own.empty() ? value(side, what) : own));
    }
    return all;
}

std::string case_file(const std::string& name) {
    return shell_word(project_root() / "tests/cases" / name);
}

std::string over_and_over(const std::string& unit, int times) {
    std::string all = unit;
    while (--times > 0) {
        all += " " + unit;
    }
    return all;
}

} // namespace ayaori::test
