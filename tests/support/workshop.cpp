#include "support/workshop.hpp"

#include "jobs/host.hpp"

#include <ayaori/patterns/notation.hpp>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>
#include <sstream>

#include <catch2/catch.hpp>
#include <sys/wait.h>

namespace ayaori::test {

namespace fs = std::filesystem;

Workshop::Workshop() {
    auto name = (fs::temp_directory_path() / "ayaori-test-XXXXXX").string();
    REQUIRE(mkdtemp(name.data()) != nullptr);
    folder_ = fs::path(name) / "work";
    fs::create_directory(folder_);
}

Workshop::~Workshop() {
    std::error_code ignored;
    fs::remove_all(folder_.parent_path(), ignored);
}

Outcome Workshop::run(const std::string& command) const {
    write("../script", command);
    const auto line = "cd " + shell_word(folder_) + " && icc=" + shell_word(fs::path(AYAORI_ICC)) +
                      " PATH=" + shell_word(fs::path(AYAORI_BUILD ":" AYAORI_BUILD "/tests/bin")) +
                      ":\"$PATH\" bash -e -o pipefail ../script </dev/null >../out 2>../err";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("../out"), read("../err")};
}

std::string Workshop::out(const std::string& command) const {
    const Outcome outcome = run(command);
    INFO(command << "\n" << outcome.err);
    REQUIRE(outcome.status == 0);
    return outcome.out.substr(0, outcome.out.size() - (outcome.out.ends_with('\n') ? 1 : 0));
}

void Workshop::refuses(const std::string& command, int status, const std::string& cause) const {
    const auto files = [this] { return std::distance(fs::directory_iterator(folder_), fs::directory_iterator()); };
    const auto before = files();
    const Outcome outcome = run(command);
    INFO(command);
    CHECK(outcome.status == status);
    CHECK_THAT(outcome.err, Catch::Contains(cause));
    CHECK(std::ranges::count(outcome.err, '\n') == 1);
    CHECK(files() == before);
}

void Workshop::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(folder_ / name, std::ios::binary) << bytes;
}

std::string Workshop::read(const std::string& name) const {
    return contents_of(folder_ / name);
}

Grid Workshop::seen(const std::string& name) const {
    std::istringstream picture(out("convert " + shell_word(fs::path(name)) + " -strip -depth 8 -compress none ppm:-"));
    std::string skipped;
    Size size;
    picture >> skipped >> size.width >> size.height >> skipped;
    std::vector<int> lightness;
    std::map<int, State, std::greater<>> states;
    for (int red = 0, green = 0, blue = 0; picture >> red >> green >> blue;) {
        states[lightness.emplace_back(299 * red + 587 * green + 114 * blue)] = 0;
    }
    State next = 0;
    for (auto& [value, state] : states) {
        state = next++;
    }
    std::vector<State> cells(lightness.size());
    std::ranges::transform(lightness, cells.begin(), [&](int value) { return states[value]; });
    return {size, cells};
}

std::string contents_of(const fs::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

fs::path project_root() {
    return AYAORI_ROOT;
}

std::vector<fs::path> samples(const std::string& folder) {
    std::vector<fs::path> files;
    std::error_code absent;
    for (const auto& entry : fs::recursive_directory_iterator(fs::path(AYAORI_SAMPLES) / folder, absent)) {
        if (entry.is_regular_file()) {
            files.push_back(entry.path());
        }
    }
    if (files.empty()) {
        std::cout << "No samples in " << folder << '\n';
    }
    std::ranges::sort(files);
    return files;
}

std::string capped(const std::string& job, int mebibytes) {
    // AddressSanitizer reserves more address space than any cap allows.
    return (AYAORI_SANITIZED != 0 ? "" : "ulimit -v " + std::to_string(1024 * mebibytes) + "; ") + "ayaori " + job;
}

std::string shell_word(const fs::path& file) {
    std::string text = "'";
    for (const char c : file.string()) {
        text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return text + "'";
}

} // namespace ayaori::test
