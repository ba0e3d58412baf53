#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/grid.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/core/work.hpp>

#include <functional>
#include <memory>
#include <optional>

namespace ayaori {

struct Drawing;
struct Inking;

/// Fills `part` with the pixels from `top_left` on. It may be called from several threads at once.
using PartPainter = std::function<void(Offset top_left, Raster& part)>;

/// A full-colour picture that is kept as shapes, so that it can be painted at any resolution.
class Scene {
public:
    virtual ~Scene() = default;

    /// In the pixels that its recipe counts in.
    [[nodiscard]] virtual Size size() const = 0;
    /// The whole of it, stretched to `pixels`. Throws Error past the limits.
    [[nodiscard]] virtual Raster paint(PixelSize pixels, const Work& work) const = 0;
    /// The same a part at a time, at any size. It is empty if the scene can only be painted whole. The scene outlives
    /// it.
    [[nodiscard]] virtual PartPainter painter(PixelSize) const { return {}; }
    /// For our own writers.
    [[nodiscard]] virtual Drawing drawing() const = 0;

    /// What was found, by subject, and what was done on the user's behalf.
    std::vector<std::pair<std::string, std::string>> facts;
    Diagnostics diagnostics;
    /// It is a seamless tile.
    bool repeats = false;
    /// JSON that makes it again.
    std::string recipe;
    /// Its pixels to the inch, if it has a size of its own.
    std::optional<double> dpi;
    /// If it is made of pictures: the pixels of the coarsest for each of its own.
    std::optional<double> detail;
    /// If it is in a few flat inks: its shapes, for our own writers.
    std::shared_ptr<const Inking> inking;
};

} // namespace ayaori
