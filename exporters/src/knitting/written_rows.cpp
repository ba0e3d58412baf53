#include "knitting/written_rows.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

/// The least step after which `stitches` are the same, though the last repeat may be cut short.
std::size_t shortest_step(std::span<const State> stitches) {
    std::vector<std::size_t> border(stitches.size());
    for (std::size_t i = 1, length = 0; i < stitches.size(); ++i) {
        while (length > 0 && stitches[i] != stitches[length]) {
            length = border[length - 1];
        }
        border[i] = length += stitches[i] == stitches[length] ? 1 : 0;
    }
    return stitches.size() - border.back();
}

std::string runs(std::span<const State> stitches, char verb, std::size_t yarns) {
    std::vector<std::string> all;
    for (auto at = stitches.begin(); at != stitches.end();) {
        const auto end = std::find_if(at, stitches.end(), [&](State yarn) { return yarn != *at; });
        all.push_back(fmt::format("{}{} {}", verb, end - at, hand_name(*at, yarns)));
        at = end;
    }
    return fmt::format("{}", fmt::join(all, ", "));
}

} // namespace

std::string hand_name(State yarn, std::size_t yarns) {
    return yarn == 0 ? "MC" : yarns == 2 ? "CC" : fmt::format("CC{}", yarn);
}

std::string written_row(const Grid& face, std::size_t yarns, Working working, std::int64_t number) {
    const bool right_side = working == Working::round || number % 2 == 1;
    const auto row = face.row(face.height() - number);
    std::vector<State> worked(row.begin(), row.end());
    if (right_side) {
        std::ranges::reverse(worked);
    }
    const std::span<const State> stitches = worked;
    const char verb = right_side ? 'k' : 'p';
    const auto step = shortest_step(stitches);
    const auto rest = stitches.size() % step;
    std::string text;
    if (step == 1 || 2 * step > stitches.size()) {
        text = runs(stitches, verb, yarns);
    } else {
        text = fmt::format("*{}; rep from * to {}", runs(stitches.first(step), verb, yarns),
                           rest == 0   ? "end"
                           : rest == 1 ? "last st, "
                                       : fmt::format("last {} sts, ", rest)) +
               runs(stitches.last(rest), verb, yarns);
    }
    return fmt::format("{} {}{}: {}. ({} {})", working == Working::round ? "Round" : "Row", number,
                       working == Working::round ? ""
                       : right_side              ? " (RS)"
                                                 : " (WS)",
                       text, stitches.size(), stitches.size() == 1 ? "st" : "sts");
}

} // namespace ayaori
