#pragma once

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/layout.hpp>
#include <ayaori/exporters/detail/print/press.hpp>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ayaori {

struct Colourway {
    /// It ends the names of the files. It is empty if there is only one.
    std::string name;
    /// As `palette` takes them; unset for the pattern's own.
    std::optional<std::string> colours;
};

/// A request, with what follows from it.
struct PrintSettings : PrintRequest {

    void declare(Options& options);
    /// Throws UsageError for options that do not go together.
    void check() const;
    /// The same for a format that cannot hold the print.
    void check_format(const std::string& format) const;

    /// Whether it takes flat colours, which a full-colour picture lacks.
    [[nodiscard]] bool needs_cells() const;
    /// Null if none is named.
    [[nodiscard]] const PrintPreset* preset_row() const;
    [[nodiscard]] double resolution() const { return dpi.value_or(preset ? preset_row()->dpi : 300); }
    [[nodiscard]] ColourMode colour_mode() const { return mode.value_or(profile ? ColourMode::cmyk : ColourMode::rgb); }
    [[nodiscard]] bool for_service() const { return preset && preset_row()->service; }
    /// From `roll` or the preset.
    [[nodiscard]] std::optional<Length> stated_roll() const;
    /// The width at which the next drop begins: that of the drop itself, or else of the roll. A wall has none.
    [[nodiscard]] std::optional<Length> match_width() const;
    /// Throws UsageError.
    [[nodiscard]] std::vector<Colourway> named_colourways() const;
    [[nodiscard]] std::map<State, std::string> spot_inks() const;
    /// The colours that the ground goes on under.
    [[nodiscard]] std::set<State> overprinted() const;
};

} // namespace ayaori
