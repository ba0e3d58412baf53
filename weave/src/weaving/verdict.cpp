
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <algorithm>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

std::string name_of(const Layer& layer) {
    constexpr std::size_t most_runs = 8;
    if (layer.is_loose()) {
        return "loose " +
               (layer.ends.empty() ? runs_of(layer.picks, "pick", most_runs) : runs_of(layer.ends, "end", most_runs));
    }
    return fmt::format("a layer of {} with {}", runs_of(layer.ends, "end", most_runs),
                       runs_of(layer.picks, "pick", most_runs));
}

template <class IsUnused>
std::vector<std::int64_t> numbers_in_use(const std::vector<Thread>& threads, bool backwards, IsUnused unused) {
    std::vector<std::int64_t> numbers;
    for (std::int64_t i = 0; i < std::ssize(threads); ++i) {
        if (!unused(threads[i])) {
            numbers.push_back(i + 1);
        }
    }
    if (backwards) {
        std::ranges::reverse(numbers);
    }
    return numbers;
}

} // namespace

ThreadNumbers numbers_for(Size cloth, Origin origin) {
    ThreadNumbers numbers{std::vector<std::int64_t>(cloth.width), std::vector<std::int64_t>(cloth.height)};
    for (std::int64_t end = 0; end < cloth.width; ++end) {
        numbers.ends[origin.column_of(end, cloth)] = end + 1;
    }
    for (std::int64_t pick = 0; pick < cloth.height; ++pick) {
        numbers.picks[origin.row_of(pick, cloth)] = pick + 1;
    }
    return numbers;
}

ThreadNumbers numbers_for(const Draft& draft, Origin origin) {
    return {numbers_in_use(draft.warp, origin.right, [](const Thread& end) { return end.on.empty(); }),
            numbers_in_use(draft.weft, !origin.top, [&](const Thread& pick) { return is_unused(pick, draft); })};
}

Verdict::Verdict(const Drawdown& cloth, ThreadNumbers numbers, FloatRule rule, const Draft* shuttled, Origin origin)
    : numbers_(std::move(numbers)), rule_(rule),
      warp_(long_floats(transposed(cloth), rule.most_along(true), rule.joins.down)),
      weft_(long_floats(cloth, rule.max_float, rule.joins.across)), layers_(layers_of(cloth)),
      fold_(shuttled != nullptr ? fold_of(layers_, *shuttled, origin) : Fold::none), shafts_(shafts_for(cloth)),
      treadles_(std::ranges::max(row_kinds(cloth)) + 1) {
    const auto renumber = [](std::vector<std::int64_t>& threads, const std::vector<std::int64_t>& number_of) {
        std::ranges::transform(threads, threads.begin(), [&](std::int64_t thread) { return number_of[thread]; });
        std::ranges::sort(threads);
    };
    for (Layer& layer : layers_) {
        renumber(layer.ends, numbers_.ends);
        renumber(layer.picks, numbers_.picks);
    }
}

Weavability Verdict::weavability() const {
    const auto longest = [](const LongFloats& floats) {
        return floats.worst.endless ? std::nullopt : std::optional(floats.worst.length);
    };
    return {shafts_, treadles_, longest(warp_), longest(weft_), hangs_together()};
}

std::string Verdict::about(const LongFloats& floats, bool warp) const {
    const Float& worst = floats.worst;
    const auto thread =
        fmt::format("{} {}", warp ? "end" : "pick", (warp ? numbers_.ends : numbers_.picks)[worst.thread]);
    const std::string_view crossed = warp ? "pick" : "end";
    if (floats.count == 0) {
        return counted(worst.length, crossed) + " at most";
    }
    if (worst.endless) {
        return fmt::format("{} over {}, and {} never interlaces", with_commas(floats.count), rule_.most_along(warp),
                           thread);
    }
    const auto& along = warp ? numbers_.picks : numbers_.ends;
    const auto last = worst.start + worst.length - 1;
    auto [from, to] = std::pair(along[worst.start], along[last % std::ssize(along)]);
    if (along.front() > along.back()) {
        std::swap(from, to);
    }
    return fmt::format("{} over {}; the longest passes {}, on {} from {} {} {}to {}", with_commas(floats.count),
                       rule_.most_along(warp), counted(worst.length, crossed), thread, crossed, from,
                       last >= std::ssize(along) ? "across the join " : "", to);
}

std::string Verdict::about_floats() const {
    std::vector<std::string> parts;
    for (const bool warp : {true, false}) {
        if (const LongFloats& floats = warp ? warp_ : weft_; floats.count > 0) {
            parts.push_back(fmt::format("In the {}: {}.", warp ? "warp" : "weft", about(floats, warp)));
        }
    }
    return fmt::format("The cloth has long floats. {}", fmt::join(parts, " "));
}

std::string Verdict::about_layers() const {
    constexpr std::size_t most_named = 6;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(layers_.size(), most_named); ++i) {
        names.push_back(name_of(layers_[i]));
    }
    if (layers_.size() > most_named) {
        names.push_back(counted(std::ssize(layers_) - std::ssize(names), "more part"));
    }
    return fmt::format("From the face to the back, it comes apart into {}.", fmt::join(names, "; "));
}

void Verdict::add_to(Facts& table) const {
    table.add("Warp floats", about(warp_, true));
    table.add("Weft floats", about(weft_, false));
    const auto layers = counted(std::ssize(layers_), "layer");
    table.add("Hangs together", fold_ == Fold::one_edge
                                    ? fmt::format("yes, as {} width: {} that the shuttle joins at one edge",
                                                  layers_.size() == 2 ? "double" : "folded", layers)
                                : fold_ == Fold::both_edges
                                    ? fmt::format("yes, as a tube: {} that the shuttle joins at both edges", layers)
                                : hangs_together() ? "yes, it weaves as one piece of cloth"
                                                   : fmt::format("no. {}", trimmed(about_layers(), ".")));
}

} // namespace ayaori
