#pragma once

#include <ayaori/core/grid.hpp>

#include <string>

namespace ayaori {

/// What each state becomes, from state 0 up. An empty rule keeps every state.
using Rule = std::vector<State>;

/// An initial value of k rows. Row t + k is row t, moved `shift` cells to the right and mapped by `rule`.
class Notation {
public:
    /// `shift` is taken modulo the width. Throws Error when `rule` lacks a state that the run comes to.
    Notation(Grid initial, std::int64_t shift, Rule rule = {});

    [[nodiscard]] const Grid& initial() const { return initial_; }
    [[nodiscard]] std::int64_t width() const { return initial_.width(); }
    [[nodiscard]] std::int64_t shift() const { return shift_; }
    /// Empty if it keeps every state.
    [[nodiscard]] const Rule& rule() const { return rule_; }

    friend bool operator==(const Notation&, const Notation&) = default;

private:
    Grid initial_;
    std::int64_t shift_;
    Rule rule_;
};

/// `0110,1100@2:10`.
[[nodiscard]] std::string to_string(const Notation& notation);

} // namespace ayaori
