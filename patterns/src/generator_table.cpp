
#include "generator_table.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/arrange/arrange_generator.hpp>
#include <ayaori/patterns/detail/pavement/pavement_generator.hpp>
#include <ayaori/patterns/detail/shift/motif.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>
#include <ayaori/patterns/detail/sketch/sketch_generator.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>
#include <ayaori/patterns/detail/tree/tree_generator.hpp>
#include <ayaori/patterns/detail/wallpaper/wallpaper.hpp>

namespace ayaori {

std::unique_ptr<Generator> make_generator(std::string_view name) {
    std::vector<std::unique_ptr<Generator>> generators;
    generators.push_back(std::make_unique<ShiftGenerator>());
    generators.push_back(std::make_unique<MotifGenerator>());
    generators.push_back(std::make_unique<TilingGenerator>(TilingGenerator::Family::glides));
    generators.push_back(std::make_unique<TilingGenerator>(TilingGenerator::Family::all));
    generators.push_back(std::make_unique<WallpaperGenerator>());
    generators.push_back(std::make_unique<TreeGenerator>());
    generators.push_back(std::make_unique<SketchGenerator>());
    generators.push_back(std::make_unique<PavementGenerator>());
    generators.push_back(std::make_unique<ArrangeGenerator>());
    generators.push_back(std::make_unique<GridGenerator>());

    std::vector<std::string> names;
    names.reserve(generators.size());
    for (const auto& generator : generators) {
        names.emplace_back(generator->name());
    }
    return std::move(generators[parse_choice(name, names)]);
}

GridGenerator::GridGenerator(const Pattern& pattern)
    : rows_{.cells = pattern.repeat.block()}, shift_(pattern.repeat.lattice().shift()), size_(pattern.size) {}

void GridGenerator::declare(Options& options) {
    options.grid("rows", "PATTERN", rows_, "the block's cells").operand = true;
    options.integer("shift", "D", shift_, {-limits::grid.most, limits::grid.most},
                    "cells that each copy of the block lies to the right of the one above");
    options.value("size", "WxH", size_, parse_size, spell_size, "the cells to show");
}

Design GridGenerator::generate() const {
    Pattern pattern = pattern_of(Repeat(*rows_.cells, shift_));
    pattern.size = size_.value_or(pattern.size);
    return {std::move(pattern)};
}

} // namespace ayaori
