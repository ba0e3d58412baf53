#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>

namespace ayaori {

PixelEncoder PixelEncoder::rgb(const Palette& palette) {
    std::vector<InkValues> inks;
    for (const Colour colour : palette) {
        const Colour opaque = on_white(colour);
        inks.push_back({opaque.red, opaque.green, opaque.blue});
    }
    return {inks, 3};
}

PixelEncoder PixelEncoder::states() {
    return {{}, 1};
}

PixelEncoder PixelEncoder::indexed(Palette& palette, bool every_pair) {
    constexpr int most_steps = 30;
    const auto count = static_cast<int>(palette.size());
    const int pairs = every_pair ? count * (count - 1) / 2 : count - 1;
    PixelEncoder encoder = states();
    encoder.steps_ = pairs == 0 ? 0 : std::min(most_steps, (256 - count) / pairs);
    encoder.ramps_.resize(count);
    for (int high = 1; high < count; ++high) {
        for (int low = 0; low < (every_pair ? high : 1); ++low) {
            encoder.ramps_[high][low] = static_cast<State>(palette.size());
            // Towards a clear ground the colour stays, and only fades.
            const Colour to = palette[high];
            const Colour from = palette[low].alpha == 0 ? Colour{to.red, to.green, to.blue, 0} : palette[low];
            for (int step = 1; step <= encoder.steps_; ++step) {
                palette.push_back(mix(from, to, step / (encoder.steps_ + 1.0)));
            }
        }
    }
    return encoder;
}

std::uint8_t* PixelEncoder::fill(State state, std::int64_t count, std::uint8_t* out) const {
    if (channels_ == 1) {
        return std::fill_n(out, count, state);
    }
    const InkValues ink = inks_[state];
    for (; count > 0; --count) {
        out = channels_ == 3 ? std::copy_n(ink.begin(), 3, out) : std::copy_n(ink.begin(), 4, out);
    }
    return out;
}

std::uint8_t* PixelEncoder::blend(State inner, State outer, std::span<const std::uint8_t> cover,
                                  std::uint8_t* out) const {
    if (inner == outer) {
        return fill(inner, std::ssize(cover), out);
    }
    const State low = std::min(inner, outer);
    const State high = std::max(inner, outer);
    for (const int share : cover) {
        if (channels_ == 1) {
            const int step = ((inner == high ? share : 255 - share) * (steps_ + 1) + 127) / 255;
            *out++ = step == 0 ? low : step > steps_ ? high : static_cast<State>(ramps_[high][low] + step - 1);
            continue;
        }
        for (int i = 0; i < channels_; ++i) {
            *out++ = static_cast<std::uint8_t>((inks_[inner][i] * share + inks_[outer][i] * (255 - share) + 127) / 255);
        }
    }
    return out;
}

std::uint8_t* PixelEncoder::average(std::span<const State> states, std::uint8_t* out) const {
    for (int i = 0; i < channels_; ++i) {
        std::size_t sum = states.size() / 2;
        for (const State state : states) {
            sum += inks_[state][i];
        }
        *out++ = static_cast<std::uint8_t>(sum / states.size());
    }
    return out;
}

} // namespace ayaori
