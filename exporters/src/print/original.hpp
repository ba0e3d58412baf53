#pragma once

#include <ayaori/exporters/detail/print/plane.hpp>
#include <ayaori/exporters/reading.hpp>

namespace ayaori {

struct Original {
    /// In sRGB on white, or in the printer's own inks. It keeps its pixels alive.
    Plane pixels;
    std::optional<double> dpi;
    bool lossy = false;
    Diagnostics notes;
    /// The most ink on any pixel, in 255ths of one ink, and the profile of those inks; if it is in inks.
    int heaviest = 0;
    std::string profile;
    /// Its pixels are cells, which are held as a picture only to keep their inks.
    bool is_chart = false;
};

/// What `scan` gives, for read_original(). `profile` is the printer's, or empty.
[[nodiscard]] std::shared_ptr<const Original> spooled(const std::function<void(RowSink&)>& scan,
                                                      std::string_view profile);

/// A flat picture that is smaller than this either way is taken for a chart, whose pixels are cells.
inline constexpr std::int64_t least_flat_artwork = 300;

/// As RGB.
void put_on_white(std::span<const Colour> colours, std::uint8_t* out);

/// `picture` on white.
[[nodiscard]] Plane plane_of(std::shared_ptr<const Raster> picture);

} // namespace ayaori
