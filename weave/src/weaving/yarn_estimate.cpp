#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace ayaori {
namespace {

/// 0 if none is known.
double usual_thickness(const std::vector<ThreadSize>& sizes) {
    std::map<double, std::int64_t> counts;
    for (const ThreadSize& size : sizes) {
        ++counts[size.thickness];
    }
    return counts.empty() ? 0
                          : std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first;
}

} // namespace

YarnEstimate estimate_yarn(const Cloth& cloth, Woven piece, Allowances allowances) {
    const auto pieces = static_cast<double>(allowances.pieces);
    YarnEstimate estimate{piece.width_metres, piece.length_metres,
                          pieces * (piece.length_metres * (1 + allowances.take_up) + 2 * allowances.fringe_metres) +
                              allowances.waste_metres};
    const double usual = usual_thickness(cloth.warp_sizes);
    const auto need_of = [&](const Palette& colours, const std::vector<ThreadSize>& sizes,
                             std::int64_t thread) -> YarnNeed& {
        const double times =
            usual > 0 && !sizes.empty() && sizes[thread].thickness > 0 ? sizes[thread].thickness / usual : 1;
        const double heft = std::max(0.05, std::round(20 * times * times) / 20);
        const auto known = std::ranges::find_if(
            estimate.yarns, [&](const YarnNeed& need) { return need.colour == colours[thread] && need.heft == heft; });
        return known == estimate.yarns.end()
                   ? estimate.yarns.emplace_back(YarnNeed{.colour = colours[thread], .heft = heft})
                   : *known;
    };
    for (std::int64_t end = 0; end < std::ssize(cloth.warp); ++end) {
        need_of(cloth.warp, cloth.warp_sizes, end).warp_metres += estimate.warp_length_metres;
    }
    const auto rows = std::ssize(cloth.weft);
    for (std::int64_t pick = 0; pick < std::min<std::int64_t>(piece.picks, rows); ++pick) {
        const auto times = (piece.picks - pick - 1) / rows + 1;
        need_of(cloth.weft, cloth.weft_sizes, piece.from_the_top ? pick : rows - 1 - pick).weft_metres +=
            pieces * static_cast<double>(times) * piece.width_metres * (1 + allowances.take_up);
    }
    return estimate;
}

std::vector<int> sleying_for(double sett, double reed) {
    constexpr std::int64_t most_dents = 12;
    const auto ends_in = [&](std::int64_t dents) {
        return std::max<std::int64_t>(1, std::llround(static_cast<double>(dents) * sett / reed));
    };
    const auto miss = [&](std::int64_t dents) {
        return std::abs(static_cast<double>(ends_in(dents)) * reed / static_cast<double>(dents) / sett - 1);
    };
    std::int64_t dents = 1;
    for (std::int64_t more = 2; more <= most_dents && miss(dents) > 0.01; ++more) {
        dents = miss(more) < miss(dents) - 1e-9 ? more : dents;
    }
    std::vector<int> order;
    for (std::int64_t dent = 0; dent < dents; ++dent) {
        // Rounding up puts an end in the first dent.
        const auto upto = [&](std::int64_t count) { return (count * ends_in(dents) + dents - 1) / dents; };
        order.push_back(static_cast<int>(upto(dent + 1) - upto(dent)));
    }
    return order;
}

} // namespace ayaori
