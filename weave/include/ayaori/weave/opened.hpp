#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/weave/draft.hpp>

namespace ayaori {

/// A pattern as it was read.
struct Opened {
    Design design;
    /// The draft that it is the drawdown of, unless the reading has changed its cells.
    std::optional<Draft> draft;
    /// The cells are that draft's colour effect, and not its drawdown.
    bool colour_effect = false;
    /// The cells say which ends are raised, as a drawdown or a loom's file does.
    bool lifts = false;
    /// The cells are a picture's pixels, so their colours are meant to show.
    bool pictured = false;
    /// Their number to the inch, if that picture has a size of its own.
    std::optional<double> dpi;
    /// That picture with what was read of its cells laid over it, if that was asked for.
    std::shared_ptr<const Raster> overlay;
};

} // namespace ayaori
