#include "image/bands.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <cstdio>
#include <memory>
#include <unordered_map>

namespace ayaori {
namespace {

/// Keeps bands that will be needed again: the first in memory, and the rest in a temporary file.
class BandCache {
public:
    void keep(std::uint64_t key, Packed packed) {
        if (packed.bytes.size() <= room_) {
            room_ -= packed.bytes.size();
            packed.bytes.shrink_to_fit();
            held_.emplace(key, std::move(packed));
            return;
        }
        if (!file_) {
            file_.reset(std::tmpfile());
        }
        if (file_ && fseeko(file_.get(), length_, SEEK_SET) == 0 &&
            std::fwrite(packed.bytes.data(), packed.bytes.size(), 1, file_.get()) == 1 &&
            std::fflush(file_.get()) == 0) {
            on_disk_.emplace(key, OnDisk{length_, packed.bytes.size(), packed.checksum});
            length_ += std::ssize(packed.bytes);
        }
    }

    /// Null if there was no room for it. It lasts until the next call.
    [[nodiscard]] const Packed* find(std::uint64_t key) {
        if (const auto held = held_.find(key); held != held_.end()) {
            return &held->second;
        }
        const auto filed = on_disk_.find(key);
        if (filed == on_disk_.end()) {
            return nullptr;
        }
        fetched_.bytes.resize(filed->second.bytes);
        fetched_.checksum = filed->second.checksum;
        const bool read = fseeko(file_.get(), filed->second.at, SEEK_SET) == 0 &&
                          std::fread(fetched_.bytes.data(), fetched_.bytes.size(), 1, file_.get()) == 1;
        return read ? &fetched_ : nullptr;
    }

private:
    struct OnDisk {
        off_t at;
        std::size_t bytes;
        std::uint32_t checksum;
    };

    std::size_t room_ = 12 << 20;
    std::unordered_map<std::uint64_t, Packed> held_;
    std::unordered_map<std::uint64_t, OnDisk> on_disk_;
    std::unique_ptr<FILE, int (*)(FILE*)> file_{nullptr, std::fclose};
    off_t length_ = 0;
    Packed fetched_;
};

} // namespace

Band band_of(const Bitmap& bitmap, std::int64_t first, std::int64_t rows) {
    Band band{first, std::min(rows, bitmap.size.height - first)};
    for (auto y = first; y < first + band.rows; ++y) {
        band.key = combined(band.key, bitmap.key_of(y));
    }
    return band;
}

void pack_bands(const std::vector<Band>& bands, const Packer& pack,
                const std::function<bool(const Band&, const Packed&)>& put, const Progress& progress) {
    // Each worker holds a band, so more of them would cost more memory than they save time.
    constexpr int most_workers = 4;
    struct Use {
        const Band* first;
        std::int64_t count = 0;
    };
    std::unordered_map<std::uint64_t, Use> uses;
    std::vector<const Band*> different;
    for (const Band& band : bands) {
        if (uses.try_emplace(band.key, Use{&band}).first->second.count++ == 0) {
            different.push_back(&band);
        }
    }
    const int workers = std::min(processors(), most_workers);
    std::vector<std::vector<std::uint8_t>> scratch(workers + 1);
    OrderedTasks<Packed> fresh(std::ssize(different), workers, [&](std::int64_t index, int worker) {
        return pack(*different[index], scratch[worker]);
    });
    BandCache cache;
    const auto total = static_cast<double>(bands.back().first + bands.back().rows);
    for (const Band& band : bands) {
        bool going = false;
        if (const Use& use = uses.at(band.key); use.first == &band) {
            Packed packed = fresh.next();
            going = put(band, packed);
            if (use.count > 1) {
                cache.keep(band.key, std::move(packed));
            }
        } else if (const Packed* kept = cache.find(band.key)) {
            going = put(band, *kept);
        } else {
            going = put(band, pack(band, scratch.back()));
        }
        if (!going) {
            return;
        }
        if (progress) {
            progress(static_cast<double>(band.first + band.rows) / total);
        }
    }
}

} // namespace ayaori
