#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace ayaori::bench {

struct Cost {
    double seconds;
    double mebibytes;
};

/// The least wall time and peak memory of a whole process over `runs` runs. Throws Error if it fails.
[[nodiscard]] Cost measure(std::vector<std::string> command, int runs = 5);

/// A table in which each row is compared with the one above.
class Series {
public:
    explicit Series(std::string_view title);
    void add(const std::string& name, Cost cost);

private:
    std::optional<Cost> before_;
};

/// A folder for inputs and outputs, removed afterwards.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] std::string path(const std::string& name) const { return folder_ / name; }
    /// `start`, and then the words of `line`. One with a dot in it is a file in this folder.
    [[nodiscard]] std::vector<std::string> command(std::vector<std::string> start, std::string_view line) const;

private:
    std::filesystem::path folder_;
};

} // namespace ayaori::bench
