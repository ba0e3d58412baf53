#include "support/plain_knitter.hpp"

#include <algorithm>
#include <map>
#include <sstream>
#include <stdexcept>

namespace ayaori::test {

Fabric knit_plainly(const std::string& knitout, std::int64_t width) {
    const auto start = knitout.find("; body\n");
    std::istringstream body(knitout.substr(start, knitout.find("; bind-off\n") - start));
    std::vector<std::vector<int>> front(width);
    std::vector<std::vector<int>> back(width);
    std::map<int, std::int64_t> last;
    std::int64_t longest = 0;
    for (std::string line; std::getline(body, line);) {
        std::string operation;
        char direction = 0;
        char bed = 0;
        std::int64_t needle = 0;
        int carrier = 0;
        std::istringstream(line) >> operation >> direction >> bed >> needle >> carrier;
        if (operation == "knit") {
            (bed == 'f' ? front : back).at(needle - 1).push_back(carrier);
        }
        if (operation == "knit" || operation == "tuck") {
            longest = std::max(longest, last.contains(carrier) ? std::abs(needle - last[carrier]) - 1 : 0);
            last[carrier] = needle;
        }
    }
    Grid face({width, std::ssize(front[0])});
    for (std::int64_t x = 0; x < width; ++x) {
        if (std::ssize(front[x]) != face.height()) {
            throw std::runtime_error("The needles knitted different numbers of rows.");
        }
        for (std::int64_t y = 0; y < face.height(); ++y) {
            face[{x, face.height() - 1 - y}] = static_cast<State>(front[x][y]);
        }
    }
    return {face, back, longest};
}

std::int64_t plain_longest_float(std::span<const State> row, bool joined) {
    const auto width = std::ssize(row);
    std::int64_t longest = 0;
    for (std::int64_t x = 0; x < width; ++x) {
        for (auto next = x + 1; next < (joined ? x + width + 1 : width); ++next) {
            if (row[next % width] == row[x]) {
                longest = std::max(longest, next - x - 1);
                break;
            }
        }
    }
    return longest;
}

} // namespace ayaori::test
