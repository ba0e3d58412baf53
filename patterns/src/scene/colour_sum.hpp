#pragma once

#include <ayaori/core/palette.hpp>

namespace ayaori {

/// The samples of one pixel. A clear one does not tint the rest.
class ColourSum {
public:
    void add(Colour sample) {
        red_ += sample.red * sample.alpha;
        green_ += sample.green * sample.alpha;
        blue_ += sample.blue * sample.alpha;
        alpha_ += sample.alpha;
        ++count_;
    }

    [[nodiscard]] Colour mean(Colour if_clear) const {
        const auto share = [](int total, int count) { return static_cast<std::uint8_t>((total + count / 2) / count); };
        return alpha_ == 0
                   ? if_clear
                   : Colour{share(red_, alpha_), share(green_, alpha_), share(blue_, alpha_), share(alpha_, count_)};
    }

private:
    int red_ = 0;
    int green_ = 0;
    int blue_ = 0;
    int alpha_ = 0;
    int count_ = 0;
};

} // namespace ayaori
