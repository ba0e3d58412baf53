#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/patterns/notation.hpp>

namespace ayaori {

/// Makes a pattern from a few options. Those options are its recipe.
class Generator {
public:
    virtual ~Generator() = default;

    [[nodiscard]] virtual std::string_view name() const = 0;
    virtual void declare(Options& options) = 0;
    /// Leaves the design's recipe empty: see design_of().
    [[nodiscard]] virtual Design generate() const = 0;
    /// Whether its pattern is known to repeat.
    [[nodiscard]] virtual bool goes_on() const { return true; }
};

} // namespace ayaori
