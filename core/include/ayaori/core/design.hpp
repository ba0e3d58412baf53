#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/fine_form.hpp>
#include <ayaori/core/notation.hpp>
#include <ayaori/core/pattern.hpp>

#include <memory>
#include <optional>

namespace ayaori {

struct Inking;

/// The same design in fewer cells.
struct Coarser {
    Pattern pattern;
    /// Like `at depth 2`.
    std::string how;
};

/// A pattern, and what is known about where it came from.
struct Design {
    Pattern pattern;
    /// The automaton that made it, if one did.
    std::optional<Notation> notation;
    /// JSON that makes its cells again, without their colours. Empty when only the cells themselves can.
    std::string recipe;
    Diagnostics diagnostics;
    /// It comes from a notation or a recipe, and so is meant to tile; a picture may be meant to stand alone.
    bool generated = false;
    /// It is known to repeat, which the cells in a `grid` recipe are not.
    bool goes_on = false;
    /// A Brother pattern's digit for each row, from the first knitted; empty if it has none.
    std::vector<std::uint8_t> memo;
    /// A preset's name, or a file's without its extension. It may be empty.
    std::string name;
    /// Makes a tiling again at its smaller depths, the deepest first. It is empty for other designs.
    std::function<std::vector<Coarser>()> coarser;
    /// A tiling without its stair-steps. It is null for other designs.
    std::shared_ptr<const FineForm> fine;
    /// A tiling's states as tones, from 0 for the ground to 1 for the figure, so that two colours give all the rest.
    std::vector<double> tones;
    /// A named palette gives such tones too, and not its accents.
    bool tonal = false;
    /// The shapes that the cells were made from, which are printed in their place. It is null for most designs.
    std::shared_ptr<const Inking> inking;
};

/// A file that a request brings with it. The name is for messages.
struct NamedFile {
    std::string name;
    std::string bytes;
};

class Scene;

/// How a reader, which may not use the generators, opens notations and recipes. See generators().
class Generators {
public:
    virtual ~Generators() = default;

    [[nodiscard]] virtual bool is_recipe(std::string_view text) const = 0;
    /// Null for the recipe of a grid. Throws Error.
    [[nodiscard]] virtual std::shared_ptr<const Scene> scene_in(std::string_view recipe) const = 0;
    /// Throws Error, naming the key or the line at fault.
    [[nodiscard]] virtual Design design_in(std::string_view recipe) const = 0;
    /// As a design keeps it. Empty for text that is damaged or not ours, such as a recipe from a later release.
    [[nodiscard]] virtual std::string sound_recipe(std::string_view text) const = 0;
    /// Nothing unless `text` is meant as a notation. Throws Error.
    [[nodiscard]] virtual std::optional<Design> notation_in(std::string_view text) const = 0;
};

} // namespace ayaori
