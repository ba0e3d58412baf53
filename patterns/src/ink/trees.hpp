#pragma once

#include "ink/sprays.hpp"

namespace ayaori {

/// How a species is drawn in the flat looks.
struct TreeForm {
    enum class Habit { spreading, upright, tiered, weeping };

    std::string_view name;
    Habit habit;
    /// The crown's width and the bare trunk, as shares of the tree's height.
    double width;
    double trunk;
    /// For a tree that is 800 high.
    Flora flora;
};

[[nodiscard]] const TreeForm& tree_form_named(std::string_view name);

/// Each of these draws a tree that stands on the origin, within a box of `size`, and gives the discs that it covers.
using Footprint = std::vector<std::pair<Point, double>>;

/// Trained flat, as on an espalier, so that no branch crosses another.
[[nodiscard]] Footprint draw_block_tree(Plate& plate, const TreeForm& form, Point size, std::uint64_t seed);
/// From its model, which is in the viewer's terms, on an island of ground.
[[nodiscard]] Footprint draw_engraved_tree(Plate& plate, const TreeForm& form, const Plant& model, Point size,
                                           std::uint64_t seed);
void draw_grass(Plate& plate, Point foot, double height, Random& random);

/// `plants.flora` stands for the form's own. `model` grows a tree from a seed.
[[nodiscard]] std::unique_ptr<Scene> inked_trees(const InkedPlants& plants, TreeForm form,
                                                 const std::function<Plant(std::uint64_t)>& model);

} // namespace ayaori
