#pragma once

#include <ayaori/patterns/detail/generator.hpp>

#include <memory>

namespace ayaori {

/// The generator that a recipe calls `name`. Throws UsageError.
[[nodiscard]] std::unique_ptr<Generator> make_generator(std::string_view name);

/// The recipe of a pattern that was drawn and not generated: its block, listed in full.
class GridGenerator : public Generator {
public:
    GridGenerator() = default;
    explicit GridGenerator(const Pattern& pattern);

    [[nodiscard]] std::string_view name() const override { return "grid"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;
    [[nodiscard]] bool goes_on() const override { return false; }

private:
    GridInput rows_;
    std::int64_t shift_ = 0;
    std::optional<Size> size_;
};

} // namespace ayaori
