#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/length.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ayaori {

/// What a cell of the figure is drawn as, on the ground. A `rounded` cell flows into its neighbours of one colour.
enum class CellShape { square, circle, triangle, diamond, star, cross_stitch, rounded };

enum class ColourMode { rgb, indexed, cmyk };

/// How colours that a device cannot show are brought into its range.
enum class Intent { perceptual, relative, saturation, absolute };

enum class Compression { none, deflate, lzw };

/// What a print service or a kind of roll asks for.
struct PrintPreset {
    std::string_view name;
    double dpi;
    /// Empty if the width is open.
    std::string_view roll;
    /// It tiles an upload itself, in sRGB and at this very resolution.
    bool service = false;
    /// Of one roll, where the trade has a usual one.
    std::string_view length = "10.05m";
};

[[nodiscard]] std::span<const PrintPreset> print_presets();

/// What the designer asks for. The fields are the options of `ayaori print`, which the manual explains.
struct PrintRequest {
    std::optional<Length> cell;
    std::optional<Length> repeat;
    std::optional<double> dpi;
    /// One of print_presets().
    std::optional<std::string> preset;
    std::optional<Length> roll;
    std::optional<Length> screen;
    bool fit = false;

    std::optional<std::pair<Length, Length>> size;
    std::optional<std::pair<Length, Length>> wall;
    std::optional<Length> overlap;
    std::optional<Length> bleed;
    bool centre = false;

    std::string layout = "straight";
    CellShape shape = CellShape::square;
    std::optional<NamedFile> motif;
    std::optional<Length> motif_width;

    std::optional<ColourMode> mode;
    std::optional<NamedFile> profile;
    std::optional<Intent> intent;
    std::optional<std::string> palette;
    /// Each like `moss` or `dusk=f3ead7,4b2547`.
    std::vector<std::string> colourways;
    /// Each like `1=Deep blue`.
    std::vector<std::string> spots;
    bool bare_ground = false;
    std::optional<Length> trap;

    Compression compression = Compression::deflate;
    bool marks = false;
    bool strict = false;

    /// Only PDF and SVG will be written, so sizes are exact, and not rounded to whole pixels.
    bool vectors_only = false;
    /// A screen will be written for each ink.
    bool separations = false;

    /// A tiling is printed without its stair-steps, or as its cells. With neither, its design decides.
    bool fine = false;
    bool stepped = false;

    /// Of a JPEG, from 1 to 100.
    std::optional<std::int64_t> quality;
    /// The most ink on one spot, in percent: four inks at full strength are 400.
    std::optional<std::int64_t> ink_limit;
    /// A flat black takes the profile's mix of inks, and not black ink alone.
    bool rich_black = false;
    bool overprint = false;
    bool pdf_x = false;
    std::optional<Length> roll_length;
};

/// Throws UsageError for a fix that changes something else, such as how the pattern is read.
[[nodiscard]] PrintRequest with_fix(const PrintRequest& request, const Fix& fix);

} // namespace ayaori
