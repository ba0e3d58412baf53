#include "print/original.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>

#include <cstdio>
#include <future>
#include <unordered_set>

#include <unistd.h>

namespace ayaori {

void put_on_white(std::span<const Colour> colours, std::uint8_t* out) {
    for (const Colour stored : colours) {
        const Colour colour = stored.alpha == 255 ? stored : on_white(stored);
        *out++ = colour.red;
        *out++ = colour.green;
        *out++ = colour.blue;
    }
}

namespace {

/// Bytes that are written once, in order, and then read from any thread. Panels, layouts and repeats each go through a
/// picture in their own order, which a decoder cannot.
class Spool {
public:
    explicit Spool(std::int64_t size) {
        constexpr std::int64_t most_in_memory = 16 << 20;
        file_.reset(size > most_in_memory ? std::tmpfile() : nullptr);
        held_.reserve(file_ ? 0 : checked_length(size));
    }

    void add(std::span<const std::uint8_t> bytes) {
        if (!file_) {
            held_.insert(held_.end(), bytes.begin(), bytes.end());
        }
        while (file_ && !bytes.empty()) {
            bytes = bytes.subspan(expected(::write(fileno(file_.get()), bytes.data(), bytes.size())));
        }
    }

    void read(std::int64_t at, std::span<std::uint8_t> out) const {
        if (!file_) {
            std::copy_n(held_.begin() + at, out.size(), out.begin());
        }
        while (file_ && !out.empty()) {
            const auto count = expected(pread(fileno(file_.get()), out.data(), out.size(), at));
            out = out.subspan(count);
            at += static_cast<std::int64_t>(count);
        }
    }

private:
    static std::size_t expected(ssize_t count) {
        if (count <= 0) {
            throw Error(
                "A large picture waits in the folder for temporary files, and that is full. Make room there for "
                "4 bytes a pixel.");
        }
        return static_cast<std::size_t>(count);
    }

    std::vector<std::uint8_t> held_;
    std::unique_ptr<FILE, int (*)(FILE*)> file_{nullptr, std::fclose};
};

class Spooler : public RowSink {
public:
    explicit Spooler(std::string_view profile) : profile_(profile) {}

    bool start(PixelSize size, const PictureHeader& header) override {
        if ((header.orientation > 1 && header.orientation <= 8) || stamp_in(header.texts)) {
            return false;
        }
        static_cast<void>(checked_extent(size));
        limits::picture_printed.enforce(size.width, size.height, "Scale the picture down.");
        size_ = size;
        header_ = header;
        return true;
    }

    void add(std::span<Colour> row) override {
        constexpr std::size_t band_pixels = 1 << 19;
        if (channels_ == 0) {
            channels_ = 3;
        }
        filling_.insert(filling_.end(), row.begin(), row.end());
        if (filling_.size() >= band_pixels) {
            hand_over();
        }
    }

    bool add_inks(std::span<const std::uint8_t> row) override {
        if (channels_ != 4 && (channels_ == 3 || !header_.space.has_inks_of(profile_))) {
            return false;
        }
        for (std::size_t i = 0; i < row.size(); i += 4) {
            heaviest_ = std::max(heaviest_, row[i] + row[i + 1] + row[i + 2] + row[i + 3]);
            if (limits::states.allows(std::ssize(colours_))) {
                colours_.insert(packed({row[i], row[i + 1], row[i + 2], row[i + 3]}));
            }
        }
        channels_ = 4;
        keep(row);
        return true;
    }

    [[nodiscard]] std::shared_ptr<const Original> original() {
        hand_over();
        converting_.get();
        // Flat colours make exact inks and vectors, but take a byte a pixel.
        constexpr std::int64_t largest_flat = 40'000'000;
        const bool flat = !header_.lossy && limits::states.allows(std::ssize(colours_));
        if (!spool_ || (channels_ == 3 && flat && size_.width * size_.height <= largest_flat)) {
            return nullptr;
        }
        Diagnostics notes = header_.notes;
        add_all(notes,
                channels_ == 3
                    ? header_.space.notes(!profile_.empty())
                    : Diagnostics{as_note(
                          "inks-kept", "The picture's profile is the printer's, so its inks are kept as they are.")});
        const auto read = [spool = spool_, width = size_.width, channels = channels_](std::int64_t x, std::int64_t y,
                                                                                      std::span<std::uint8_t> out) {
            spool->read((y * width + x) * channels, out);
        };
        return std::make_shared<const Original>(
            Original{{size_, channels_, read, row_as_key},
                     header_.dpi,
                     header_.lossy,
                     notes,
                     heaviest_,
                     std::string(channels_ == 4 ? profile_ : ""),
                     flat && std::min(size_.width, size_.height) < least_flat_artwork});
    }

private:
    /// One band is converted and stored while the next is decoded.
    void hand_over() {
        if (converting_.valid()) {
            converting_.get();
        }
        std::swap(filling_, band_);
        filling_.clear();
        converting_ =
            std::async(processors() > 1 ? std::launch::async | std::launch::deferred : std::launch::deferred, [this] {
                for (std::size_t i = 0; i < band_.size() && limits::states.allows(std::ssize(colours_)); ++i) {
                    if (i == 0 || band_[i] != band_[i - 1]) {
                        colours_.insert(packed(band_[i]));
                    }
                }
                header_.space.to_srgb(band_);
                line_.resize(3 * band_.size());
                put_on_white(band_, line_.data());
                keep(line_);
            });
    }

    void keep(std::span<const std::uint8_t> bytes) {
        if (!bytes.empty()) {
            spool_ = spool_ ? spool_ : std::make_shared<Spool>(size_.width * size_.height * channels_);
            spool_->add(bytes);
        }
    }

    std::string_view profile_;
    PixelSize size_;
    PictureHeader header_;
    std::unordered_set<std::uint32_t> colours_;
    std::vector<std::uint8_t> line_;
    std::shared_ptr<Spool> spool_;
    std::vector<Colour> filling_;
    std::vector<Colour> band_;
    /// 0 before the first row.
    int channels_ = 0;
    int heaviest_ = 0;
    /// Last, so that it is waited for before the rest goes.
    std::future<void> converting_;
};

} // namespace

std::shared_ptr<const Original> spooled(const std::function<void(RowSink&)>& scan, std::string_view profile) {
    Spooler spooler(profile);
    scan(spooler);
    return spooler.original();
}

Plane plane_of(std::shared_ptr<const Raster> picture) {
    const PixelSize size = picture->size();
    const auto read = [kept = std::move(picture)](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        put_on_white(kept->row(y).subspan(x, out.size() / 3), out.data());
    };
    return {size, 3, read, row_as_key};
}

} // namespace ayaori
