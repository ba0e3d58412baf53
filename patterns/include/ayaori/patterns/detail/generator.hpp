#pragma once

#include <ayaori/core/detail/request/notes.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/patterns/detail/options.hpp>
#include <ayaori/patterns/notation.hpp>

namespace ayaori {

/// A pattern, and what is known about where it came from.
struct Design {
    Pattern pattern;
    /// The automaton that made it, if one did.
    std::optional<Notation> notation;
    /// JSON that makes it again. Empty when only its cells can.
    std::string recipe;
    Notes notes;
};

/// Makes a pattern from a few options. Those options are its recipe.
class Generator {
public:
    virtual ~Generator() = default;

    [[nodiscard]] virtual std::string_view name() const = 0;
    virtual void declare(Options& options) = 0;
    /// Leaves the design's recipe empty: see design_of().
    [[nodiscard]] virtual Design generate() const = 0;
};

} // namespace ayaori
