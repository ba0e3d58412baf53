#include "print/painted_plane.hpp"

#include "print/original.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <cstdio>
#include <list>
#include <unordered_map>

namespace ayaori {
namespace {

using PartWriter = std::function<void(Offset top_left, PixelSize size, std::uint8_t* out)>;

/// Keeps the parts that were last read. One that has to be painted a second time, for another panel or repeat, then
/// goes to a temporary file.
class PartCache {
public:
    PartCache(PartWriter paint, PixelSize size, int channels, std::int64_t copies)
        : paint_(std::move(paint)), size_(size), channels_(channels) {
        // Each of the writer's threads is in a band of its own, and all of those have to fit.
        while (part_.height > 1 && 8 * part_.height * size.width * copies * channels > room) {
            part_ = {2 * part_.width, part_.height / 2};
        }
        part_.width = std::min(part_.width, size.width);
        columns_ = ceil_div(size.width, part_.width);
    }

    void read(std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        while (!out.empty()) {
            const Offset corner{x - x % part_.width, y - y % part_.height};
            const PixelSize size{std::min(part_.width, size_.width - corner.x),
                                 std::min(part_.height, size_.height - corner.y)};
            const auto part = part_at(corner, size);
            const auto count = std::min<std::int64_t>(corner.x + size.width - x, std::ssize(out) / channels_);
            std::copy_n(&part->bytes[((y - corner.y) * size.width + x - corner.x) * channels_], count * channels_,
                        out.begin());
            out = out.subspan(count * channels_);
            x += count;
        }
    }

private:
    static constexpr std::int64_t room = 16 << 20;
    static constexpr std::int64_t room_on_disk = 1 << 30;

    struct Part {
        std::int64_t index;
        std::mutex mutex;
        std::vector<std::uint8_t> bytes;
    };
    using Recent = std::list<std::shared_ptr<Part>>;

    [[nodiscard]] std::int64_t part_bytes() const { return part_.width * part_.height * channels_; }

    std::shared_ptr<Part> part_at(Offset corner, PixelSize size) {
        const auto part = held(corner.y / part_.height * columns_ + corner.x / part_.width);
        const std::scoped_lock lock(part->mutex);
        if (part->bytes.empty()) {
            std::vector<std::uint8_t> bytes(size.width * size.height * channels_);
            if (!fetch(part->index, bytes)) {
                paint_(corner, size, bytes.data());
                file_away(part->index, bytes);
            }
            part->bytes = std::move(bytes);
        }
        return part;
    }

    std::shared_ptr<Part> held(std::int64_t index) {
        const std::scoped_lock lock(mutex_);
        if (const auto found = places_.find(index); found != places_.end()) {
            recent_.splice(recent_.begin(), recent_, found->second);
            return recent_.front();
        }
        if (std::ssize(recent_) * part_bytes() > room) {
            places_.erase(recent_.back()->index);
            recent_.pop_back();
        }
        recent_.push_front(std::make_shared<Part>());
        recent_.front()->index = index;
        places_[index] = recent_.begin();
        return recent_.front();
    }

    bool fetch(std::int64_t index, std::span<std::uint8_t> bytes) {
        const std::scoped_lock lock(mutex_);
        const auto found = filed_.find(index);
        return found != filed_.end() && found->second >= 0 && fseeko(file_.get(), found->second, SEEK_SET) == 0 &&
               std::fread(bytes.data(), bytes.size(), 1, file_.get()) == 1;
    }

    /// With no room on the disk it is only painted again.
    void file_away(std::int64_t index, std::span<const std::uint8_t> bytes) {
        const std::scoped_lock lock(mutex_);
        if (!filed_.contains(index)) {
            if (std::ssize(filed_) * part_bytes() < room_on_disk) {
                filed_[index] = -1;
            }
            return;
        }
        if (!file_) {
            file_.reset(std::tmpfile());
        }
        if (file_ && fseeko(file_.get(), length_, SEEK_SET) == 0 &&
            std::fwrite(bytes.data(), bytes.size(), 1, file_.get()) == 1 && std::fflush(file_.get()) == 0) {
            filed_[index] = length_;
            length_ += std::ssize(bytes);
        }
    }

    PartWriter paint_;
    PixelSize size_;
    int channels_;
    PixelSize part_{512, 32};
    std::int64_t columns_;
    std::mutex mutex_;
    Recent recent_;
    std::unordered_map<std::int64_t, Recent::iterator> places_;
    /// Where each is in the file, or -1 if it has been painted only once.
    std::unordered_map<std::int64_t, off_t> filed_;
    std::unique_ptr<FILE, int (*)(FILE*)> file_{nullptr, std::fclose};
    off_t length_ = 0;
};

Plane plane_in_parts(PartWriter paint, PixelSize size, int channels, std::int64_t copies) {
    return {size, channels,
            std::bind_front(&PartCache::read, std::make_shared<PartCache>(std::move(paint), size, channels, copies)),
            row_as_key};
}

} // namespace

Plane painted_plane(PartPainter paint, PixelSize size, std::int64_t copies) {
    return plane_in_parts(
        [paint = std::move(paint)](Offset top_left, PixelSize part, std::uint8_t* out) {
            Raster picture(part);
            paint(top_left, picture);
            put_on_white(picture.pixels(), out);
        },
        size, 3, copies);
}

Plane inked_plane(const Inking& inking, PixelSize size, std::int64_t copies, const PixelEncoder& encoder) {
    const std::int64_t samples = encoder.channels() == 1 ? 1 : samples_for(size);
    const auto paint = [=, sampler = InkSampler(inking, {samples * size.width, samples * size.height})](
                           Offset top_left, PixelSize part, std::uint8_t* out) {
        Grid inks({samples * part.width, samples * part.height});
        sampler.sample(samples * top_left, inks);
        if (samples == 1) {
            std::ranges::copy(inks.cells(), out);
            return;
        }
        std::vector<State> pixel(samples * samples);
        for (std::int64_t y = 0; y < part.height; ++y) {
            for (std::int64_t x = 0; x < part.width; ++x) {
                bool flat = true;
                for (std::int64_t row = 0, i = 0; row < samples; ++row) {
                    for (std::int64_t column = 0; column < samples; ++column, ++i) {
                        pixel[i] = inks[{samples * x + column, samples * y + row}];
                        flat = flat && pixel[i] == pixel[0];
                    }
                }
                out = flat ? encoder.fill(pixel[0], 1, out) : encoder.average(pixel, out);
            }
        }
    };
    return plane_in_parts(paint, size, encoder.channels(), copies);
}

} // namespace ayaori
