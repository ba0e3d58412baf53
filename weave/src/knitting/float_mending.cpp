#include "knitting/float_mending.hpp"

#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/floats.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Row = std::vector<State>;

struct LongFloat {
    State yarn;
    std::int64_t first;
    std::int64_t length;
};

/// With two yarns each float needs one stitch in every `most` + 1, and its place harms no other float.
/// `below` marks the stitches that were changed in the row before.
void seed_float(LongFloat gap, std::int64_t most, const std::vector<bool>& below, std::span<State> row) {
    const auto width = std::ssize(row);
    const auto end = gap.first + gap.length;
    auto held = gap.first - 1;
    for (auto left = gap.length / (most + 1); left > 0; --left) {
        // Leave room for those to come, and one stitch of the other yarn on each side.
        const auto earliest = std::max(held + 2, end - left * (most + 1));
        const auto latest = std::min(held + most + 1, end - 2 * left);
        const auto harm = [&](std::int64_t x) {
            return std::pair(below[x % width], std::abs((x - held) * (left + 1) - (end - held)));
        };
        auto best = earliest;
        for (auto x = earliest; x <= latest; ++x) {
            best = harm(x) < harm(best) ? x : best;
        }
        row[best % width] = gap.yarn;
        held = best;
    }
}

/// With more yarns a new stitch of one lengthens a float of another, so the row is solved whole, as a shortest path.
/// A node is a place in the row and the age of each yarn: how many stitches ago it was last used.
class RowSearch {
public:
    RowSearch(std::span<const State> row, std::vector<State> yarns, RowEnds ends, std::int64_t most,
              const std::vector<bool>& below)
        : row_(row), yarns_(std::move(yarns)), joined_(ends == RowEnds::joined), base_(most + 1), below_(below),
          change_(std::ssize(row) + 1) {
        std::int64_t codes = 1;
        for (const State yarn : yarns_) {
            codes *= base_;
            const auto last = std::find(row.rbegin(), row.rend(), yarn);
            carried_.emplace_back(std::ranges::find(row, yarn) - row.begin(), row.rend() - last - 1);
        }
        slot_.assign(codes, -1);
    }

    /// Further ways round the join are tried while `spare_steps` last. If one is left untried, `least` becomes false.
    [[nodiscard]] std::optional<Row> best(std::int64_t& spare_steps, bool& least) {
        if (!joined_) {
            search({Node{}});
            return layers_.back().empty() ? std::nullopt : std::optional(path_to(layers_.back().front()));
        }
        // From a free start, the cost of each end is a floor for the closed path that starts there too.
        std::vector<Node> starts(slot_.size());
        for (std::size_t code = 0; code < starts.size(); ++code) {
            starts[code].ages = static_cast<std::int32_t>(code);
        }
        search(std::move(starts));
        auto floors = layers_.back();
        std::ranges::stable_sort(floors, {}, &Node::cost);

        std::optional<Row> found;
        auto fewest = std::numeric_limits<std::int64_t>::max();
        for (std::size_t i = 0; i < floors.size() && floors[i].cost / change_ < fewest; ++i) {
            if (found && spare_steps <= 0) {
                least = false;
                break;
            }
            search({Node{.ages = floors[i].ages}});
            for (const auto& layer : layers_) {
                spare_steps -= std::ssize(layer);
            }
            const auto closed = std::ranges::find(layers_.back(), floors[i].ages, &Node::ages);
            if (closed != layers_.back().end() && closed->cost / change_ < fewest) {
                fewest = closed->cost / change_;
                found = path_to(*closed);
            }
        }
        return found;
    }

private:
    struct Node {
        std::int64_t cost = 0;
        /// A digit for each yarn.
        std::int32_t ages = 0;
        std::int32_t before = 0;
        State yarn = 0;
    };

    /// The ages after stitch `x` is knitted in yarn `chosen`; -1 if that is not allowed.
    [[nodiscard]] std::int32_t aged(std::int64_t ages, std::int64_t x, std::size_t chosen) const {
        std::int64_t next = 0;
        std::int64_t weight = 1;
        for (std::size_t i = 0; i < yarns_.size(); ++i, ages /= base_, weight *= base_) {
            // In an open row a yarn is carried only from its first stitch to its last, and those two stay.
            const auto [first, last] = carried_[i];
            const bool carried = joined_ || (x >= first && x <= last);
            const bool pinned = !joined_ && (x == first || x == last);
            const auto age = i == chosen || !carried ? 0 : ages % base_ + 1;
            if (age == base_ || (i == chosen ? !carried : pinned)) {
                return -1;
            }
            next += weight * age;
        }
        return static_cast<std::int32_t>(next);
    }

    void search(std::vector<Node> starts) {
        layers_.clear();
        layers_.push_back(std::move(starts));
        for (std::int64_t x = 0; x < std::ssize(row_); ++x) {
            std::vector<Node> next;
            const auto& nodes = layers_.back();
            for (std::int32_t from = 0; from < std::ssize(nodes); ++from) {
                for (std::size_t chosen = 0; chosen < yarns_.size(); ++chosen) {
                    const auto ages = aged(nodes[from].ages, x, chosen);
                    if (ages < 0) {
                        continue;
                    }
                    // Standing on a changed stitch costs less than any change, so it only breaks ties.
                    const auto step = yarns_[chosen] == row_[x] ? 0 : change_ + (below_[x] ? 1 : 0);
                    const Node node{nodes[from].cost + step, ages, from, yarns_[chosen]};
                    if (slot_[ages] < 0) {
                        slot_[ages] = static_cast<std::int32_t>(next.size());
                        next.push_back(node);
                    } else if (node.cost < next[slot_[ages]].cost) {
                        next[slot_[ages]] = node;
                    }
                }
            }
            for (const Node& node : next) {
                slot_[node.ages] = -1;
            }
            layers_.push_back(std::move(next));
        }
    }

    [[nodiscard]] Row path_to(Node node) const {
        Row row(row_.size());
        for (auto x = row.size(); x-- > 0; node = layers_[x][node.before]) {
            row[x] = node.yarn;
        }
        return row;
    }

    std::span<const State> row_;
    std::vector<State> yarns_;
    bool joined_;
    std::int64_t base_;
    const std::vector<bool>& below_;
    std::int64_t change_;
    std::vector<std::pair<std::int64_t, std::int64_t>> carried_;
    std::vector<std::int32_t> slot_;
    std::vector<std::vector<Node>> layers_;
};

std::vector<State> yarns_in(std::span<const State> row) {
    std::vector<State> yarns;
    std::array<bool, std::numeric_limits<State>::max() + 1> seen{};
    for (const State yarn : row) {
        if (!seen[yarn]) {
            seen[yarn] = true;
            yarns.push_back(yarn);
        }
    }
    return yarns;
}

std::vector<LongFloat> long_floats(std::span<const State> row, int yarns, RowEnds ends, std::int64_t most) {
    std::vector<LongFloat> gaps;
    for_each_float(row, yarns, ends, [&](State yarn, std::int64_t first, std::int64_t length) {
        if (length > most) {
            gaps.push_back({yarn, first, length});
        }
    });
    return gaps;
}

void check_work(const Grid& face, RowEnds ends, std::int64_t most) {
    constexpr std::string_view way_out = "Use fewer colours in a row, a lower `max-float`, or a double-bed structure.";
    const int states = face.states();
    std::int64_t work = 0;
    for (const auto number : rows_with_more_colours(face, 2)) {
        const auto row = face.row(face.height() - number);
        if (long_floats(row, states, ends, most).empty()) {
            continue;
        }
        auto nodes = face.width();
        for (auto yarns = yarns_in(row).size(); yarns > 0; --yarns) {
            limits::row_mending.enforce(nodes, most + 1, way_out);
            nodes *= most + 1;
        }
        limits::mending.enforce(work += nodes, way_out);
    }
    if (constexpr std::int64_t most_tried = 4'000'000; work > most_tried) {
        give_up_if_trial();
    }
}

} // namespace

MendedFace with_floats_broken(Grid face, RowEnds ends, std::int64_t max_float) {
    check_work(face, ends, max_float);
    const int states = face.states();
    MendedFace result{std::move(face)};
    // A trial only asks whether the floats can be broken.
    std::int64_t spare_steps = is_trial() ? 0 : limits::mending.most / 10;
    std::vector<bool> below(result.face.width());
    for (auto y = result.face.height() - 1; y >= 0; --y) {
        const auto row = result.face.row(y);
        const Row before(row.begin(), row.end());
        const auto gaps = long_floats(row, states, ends, max_float);
        if (const auto yarns = yarns_in(row); yarns.size() > 2 && !gaps.empty()) {
            const auto mended = RowSearch(before, yarns, ends, max_float, below).best(spare_steps, result.least);
            if (!mended) {
                throw Refusal("cannot-mend",
                              fmt::format("Row {} has {} colours, which cannot all float over {} stitches or fewer.",
                                          result.face.height() - y, yarns.size(), max_float),
                              {{"Allow longer floats",
                                {{"max-float", std::max<std::int64_t>(max_float + 1, 2 * std::ssize(yarns))}}},
                               {"Leave the floats", {{"fix-floats", nullptr}}}},
                              "Use fewer colours in it.");
            }
            std::ranges::copy(*mended, row.begin());
        } else {
            for (const LongFloat& gap : gaps) {
                seed_float(gap, max_float, below, row);
            }
        }
        for (std::size_t x = 0; x < row.size(); ++x) {
            below[x] = row[x] != before[x];
            result.stitches += below[x] ? 1 : 0;
        }
    }
    return result;
}

} // namespace ayaori
