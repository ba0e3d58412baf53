#include "print/resampled_plane.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/taps.hpp>

#include <array>
#include <cstring>
#include <list>
#include <memory>

namespace ayaori {
namespace {

template <class Sample>
void add_scaled(std::span<const Sample> samples, float weight, float* __restrict sums) {
    const Sample* __restrict in = samples.data();
    for (std::size_t i = 0, count = samples.size(); i < count; ++i) {
        sums[i] += weight * static_cast<float>(in[i]);
    }
}

void to_bytes(const float* __restrict sums, std::span<std::uint8_t> bytes) {
    std::uint8_t* __restrict out = bytes.data();
    for (std::size_t i = 0, count = bytes.size(); i < count; ++i) {
        // Rounding is left to the sum's start, at a half.
        out[i] = static_cast<std::uint8_t>(std::clamp(static_cast<int>(sums[i]), 0, 255));
    }
}

class PlaneResampler {
public:
    PlaneResampler(Plane source, PixelSize size, EdgeJoins joins)
        : source_(std::move(source)), across_(source_.period.width, size.width),
          down_(source_.period.height, size.height), joins_(joins), grows_(size.height > source_.period.height) {}

    /// The pass across is the dear one, so it is made on whichever side has fewer rows.
    void read(std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) const {
        Scratch& scratch = own_scratch();
        const auto count = std::ssize(out) / source_.channels;
        const auto spanned = (across_.first(x + count - 1) + across_.count() - across_.first(x)) * source_.channels;
        // One to spare lets a pixel of three channels be worked as four.
        scratch.sums.assign(checked_length(grows_ ? std::ssize(out) : spanned + 1), 0.5F);
        for (std::int64_t k = 0; k < down_.count(); ++k) {
            const auto row = down_.first(y) + k;
            if (grows_) {
                add_scaled(widened(x, row, count, spanned, scratch).first(out.size()), down_.weight(y, k),
                           scratch.sums.data());
            } else {
                add_scaled(fetched(x, row, spanned, scratch), down_.weight(y, k), scratch.sums.data());
            }
        }
        if (!grows_) {
            widen(scratch.sums, x, count, scratch.line);
        }
        to_bytes(grows_ ? scratch.sums.data() : scratch.line.data(), out);
    }

private:
    struct Line {
        std::array<std::int64_t, 3> key;
        std::vector<float> samples;
    };
    struct Scratch {
        std::vector<std::uint8_t> bytes;
        std::vector<float> sums;
        std::vector<float> line;
        /// Source rows at their new width, the latest first.
        std::list<Line> lines;
    };

    Scratch& own_scratch() const {
        // Writers start new threads for each file, so the scratch goes with the thread and not with the plane.
        thread_local std::pair<std::weak_ptr<const int>, Scratch> kept;
        if (kept.first.lock() != identity_) {
            kept = {identity_, {}};
        }
        return kept.second;
    }

    std::span<const std::uint8_t> fetched(std::int64_t x, std::int64_t y, std::int64_t length, Scratch& scratch) const {
        const auto [width, height] = source_.period;
        const int channels = source_.channels;
        const auto left = across_.first(x);
        scratch.bytes.resize(length);
        const std::span<std::uint8_t> bytes = scratch.bytes;
        source_.read({left, joins_.down ? y : std::clamp<std::int64_t>(y, 0, height - 1)}, bytes);
        for (auto i = -left * channels - 1; i >= 0 && !joins_.across; --i) {
            bytes[i] = bytes[i + channels];
        }
        for (auto i = (width - left) * channels; i < length && !joins_.across; ++i) {
            bytes[i] = bytes[i - channels];
        }
        return bytes;
    }

    void widen(const std::vector<float>& source, std::int64_t x, std::int64_t count, std::vector<float>& out) const {
        using Four = float __attribute__((vector_size(16)));
        const int channels = source_.channels;
        out.resize(count * channels + 1);
        for (std::int64_t i = 0; i < count; ++i) {
            const float* in = &source[(across_.first(x + i) - across_.first(x)) * channels];
            Four sum{};
            for (std::int64_t k = 0; k < across_.count(); ++k, in += channels) {
                Four pixel;
                std::memcpy(&pixel, in, sizeof pixel);
                sum += across_.weight(x + i, k) * pixel;
            }
            std::memcpy(&out[i * channels], &sum, sizeof sum);
        }
    }

    std::span<const float> widened(std::int64_t x, std::int64_t y, std::int64_t count, std::int64_t length,
                                   Scratch& scratch) const {
        // Enough for the columns of a dropped layout, and for a repeat that starts midway.
        constexpr std::size_t most_lines = 20;
        auto& lines = scratch.lines;
        auto found = std::ranges::find(lines, std::array{x, y, count}, &Line::key);
        if (found == lines.end()) {
            found = lines.size() < most_lines ? lines.emplace(lines.end()) : std::prev(lines.end());
            const auto bytes = fetched(x, y, length, scratch);
            scratch.line.resize(length + 1);
            std::ranges::copy(bytes, scratch.line.begin());
            widen(scratch.line, x, count, found->samples);
            found->key = {x, y, count};
        }
        lines.splice(lines.begin(), lines, found);
        return found->samples;
    }

    Plane source_;
    Taps across_;
    Taps down_;
    EdgeJoins joins_;
    bool grows_;
    std::shared_ptr<const int> identity_ = std::make_shared<const int>();
};

/// Calls `visit(source pixel, share)` for what pixel `i` of `to` covers, along a side of `from`.
template <class Visit>
void for_each_covered(std::int64_t i, std::int64_t from, std::int64_t to, const Visit& visit) {
    const double step = static_cast<double>(from) / static_cast<double>(to);
    const double start = static_cast<double>(i) * step;
    for (auto at = static_cast<std::int64_t>(start); at < from && static_cast<double>(at) < start + step; ++at) {
        const auto edge = static_cast<double>(at);
        visit(at, static_cast<float>((std::min(edge + 1, start + step) - std::max(edge, start)) / step));
    }
}

} // namespace

Plane by_area(const Plane& source, PixelSize size) {
    const auto read = [=](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        const PixelSize own = source.period;
        const int channels = source.channels;
        const auto count = std::ssize(out) / channels;
        const double step = static_cast<double>(own.width) / static_cast<double>(size.width);
        const auto left = static_cast<std::int64_t>(static_cast<double>(x) * step);
        std::vector<std::pair<std::vector<std::uint8_t>, float>> rows;
        for_each_covered(y, own.height, size.height, [&](std::int64_t row, float share) {
            rows.emplace_back(static_cast<std::size_t>(static_cast<double>(count) * step + 3) * channels, share);
            source.read({left, row}, rows.back().first);
        });
        std::array<float, 256> shares{};
        for (std::int64_t i = 0; i < count; ++i) {
            std::array<float, 4> sums{0.5F, 0.5F, 0.5F, 0.5F};
            State leader = 0;
            for_each_covered(x + i, own.width, size.width, [&](std::int64_t column, float across) {
                for (const auto& [row, down] : rows) {
                    const std::uint8_t* pixel = &row[(column - left) * channels];
                    for (int c = 0; c < channels; ++c) {
                        sums[c] += across * down * static_cast<float>(pixel[c]);
                    }
                    if (channels == 1) {
                        shares[*pixel] += across * down;
                        leader = shares[*pixel] > shares[leader] ? *pixel : leader;
                    }
                }
            });
            to_bytes(sums.data(), out.subspan(i * channels, channels));
            if (channels == 1) {
                out[i] = leader;
                shares = {};
            }
        }
    };
    return size == source.period ? source : Plane{size, source.channels, read, row_as_key};
}

Plane resampled(const Plane& source, PixelSize size, EdgeJoins joins) {
    if (size == source.period) {
        return source;
    }
    return {size, source.channels,
            std::bind_front(&PlaneResampler::read, std::make_shared<const PlaneResampler>(source, size, joins)),
            row_as_key};
}

Plane in_blocks(const Plane& source, PixelSize size) {
    const Spread across(source.period.width, size.width);
    const Spread down(source.period.height, size.height);
    const auto read = [=](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        const int channels = source.channels;
        const auto first = across.cell_at(x);
        std::vector<std::uint8_t> row((across.cell_at(x + std::ssize(out) / channels - 1) + 1 - first) * channels);
        source.read_within(first, down.cell_at(y), row);
        for (auto pixel = out.begin(); pixel != out.end(); ++x) {
            pixel = std::copy_n(&row[(across.cell_at(x) - first) * channels], channels, pixel);
        }
    };
    return size == source.period ? source : Plane{size, source.channels, read, [down](std::int64_t y) {
                                                      return static_cast<std::uint64_t>(down.cell_at(y));
                                                  }};
}

} // namespace ayaori
