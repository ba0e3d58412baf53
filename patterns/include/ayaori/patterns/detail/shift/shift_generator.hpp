#pragma once

#include <ayaori/patterns/detail/generator.hpp>

namespace ayaori {

/// The pattern of `notation` at its smallest rectangular repeat, with a note if it has rows that never come back.
[[nodiscard]] Design shift_design(Notation notation);

struct ShiftGenerator : Generator {
    /// Rows, or a whole notation. `shift` and `rule` replace that notation's.
    std::string initial;
    std::optional<std::int64_t> shift;
    std::optional<Rule> rule;
    std::optional<std::int64_t> widen;
    bool narrow = false;
    bool take_opposite = false;
    bool panel = false;

    ShiftGenerator() = default;
    explicit ShiftGenerator(const Notation& notation);

    [[nodiscard]] std::string_view name() const override { return "shift"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;
    [[nodiscard]] Notation notation() const;
};

} // namespace ayaori
