#pragma once

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/layout.hpp>
#include <ayaori/exporters/detail/print/press.hpp>

#include <map>

namespace ayaori {

enum class ColourMode { rgb, indexed, cmyk };

/// What a print service or a kind of roll asks for.
struct Preset {
    std::string_view name;
    double dpi;
    /// Empty if the width is open.
    std::string_view roll;
    /// It tiles an upload itself, in sRGB and at this very resolution.
    bool service = false;
};

struct Colourway {
    /// It ends the names of the files. It is empty if there is only one.
    std::string name;
    /// As --palette takes them; unset for the pattern's own.
    std::optional<std::string> colours;
};

/// What the designer asked for.
struct PrintSettings {
    std::optional<Length> cell;
    std::optional<Length> repeat;
    std::optional<double> dpi;
    std::optional<Preset> preset;
    std::optional<Length> roll;
    std::optional<Length> screen;
    bool fit = false;

    std::optional<std::pair<Length, Length>> size;
    std::optional<std::pair<Length, Length>> wall;
    std::optional<Length> overlap;
    std::optional<Length> bleed;
    bool centre = false;

    Layout layout;
    CellShape shape = CellShape::square;
    std::optional<std::string> motif;
    std::optional<Length> motif_width;

    std::optional<ColourMode> mode;
    std::optional<std::string> profile;
    std::optional<Intent> intent;
    std::optional<std::string> palette;
    std::vector<std::string> colourway_texts;
    std::vector<std::string> spot_texts;
    bool bare_ground = false;
    std::optional<Length> trap;

    Compression compression = Compression::deflate;
    bool marks = false;
    bool strict = false;

    void declare(Options& options);
    /// Throws UsageError for options that do not go together.
    void check() const;

    [[nodiscard]] double resolution() const { return dpi.value_or(preset ? preset->dpi : 300); }
    [[nodiscard]] ColourMode colour_mode() const { return mode.value_or(profile ? ColourMode::cmyk : ColourMode::rgb); }
    [[nodiscard]] bool for_service() const { return preset && preset->service; }
    /// From --roll or the preset.
    [[nodiscard]] std::optional<Length> stated_roll() const;
    /// The width at which the next drop begins: that of the drop itself, or else of the roll. A wall has none.
    [[nodiscard]] std::optional<Length> match_width() const;
    /// Throws UsageError.
    [[nodiscard]] std::vector<Colourway> colourways() const;
    [[nodiscard]] std::map<State, std::string> spots() const;
};

} // namespace ayaori
