#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

namespace ayaori {

/// The patterns on a Brother disk or track, and the choice of one.
class DiskContents {
public:
    struct Stored {
        int track;
        BrotherPattern pattern;
    };

    /// Only what is on `track`, if that is given. Throws Error.
    DiskContents(std::string_view bytes, std::optional<std::int64_t> track);

    [[nodiscard]] const std::vector<Stored>& all() const { return all_; }
    /// With no `number`, the only one that there is. Throws Error, listing what could be chosen.
    [[nodiscard]] const Stored& chosen(std::optional<std::int64_t> number) const;

    [[nodiscard]] std::optional<BrotherModel> model() const { return model_; }
    [[nodiscard]] const std::vector<int>& tracks() const { return tracks_; }

private:
    std::optional<BrotherModel> model_;
    std::vector<int> tracks_;
    std::vector<Stored> all_;
};

} // namespace ayaori
