#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>

#include <algorithm>

namespace ayaori {

YarnEstimate estimate_yarn(const Palette& warp, const Palette& weft, std::int64_t picks, Sett sett,
                           Allowances allowances) {
    const double width = static_cast<double>(warp.size()) / sett.ends / 100;
    const double length = static_cast<double>(picks) / sett.picks / 100;
    YarnEstimate estimate{width, length, length * (1 + allowances.take_up) + allowances.waste_metres};
    const auto need_of = [&](Colour colour) -> YarnNeed& {
        const auto known = std::ranges::find(estimate.yarns, colour, &YarnNeed::colour);
        return known == estimate.yarns.end() ? estimate.yarns.emplace_back(YarnNeed{colour}) : *known;
    };
    for (const Colour colour : warp) {
        need_of(colour).warp_metres += estimate.warp_length_metres;
    }
    for (std::int64_t pick = 0; pick < std::min<std::int64_t>(picks, std::ssize(weft)); ++pick) {
        const auto times = (picks - pick - 1) / std::ssize(weft) + 1;
        need_of(weft[pick]).weft_metres += static_cast<double>(times) * width * (1 + allowances.take_up);
    }
    return estimate;
}

} // namespace ayaori
