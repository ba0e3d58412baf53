#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/drawing/plant.hpp>

#include <optional>

#include <glm/gtc/quaternion.hpp>

/// Ijiri and Igarashi, "Sketching L-System". The figure has x to the right, y down and z towards the viewer.
namespace ayaori {

/// `a` follows the stroke, `b` is finished, and `c` still grows.
enum class Shoot : char { a = 'a', b = 'b', c = 'c' };

/// A child's handles, each relative to its parent. Angles are in degrees, clockwise.
struct Child {
    Shoot kind;
    double angle = 0;
    double length = 1;
    double twist = 0;
    double thickness = 1;
};

/// A child starts at the tip of the last `b` before it, or else at its parent's base.
struct SketchRule {
    std::vector<Child> from_a;
    std::vector<Child> from_c;
    /// The length and the radius of the first `a`.
    double step;
    double radius;
    /// No `a` is shorter than this, and no shorter `c` grows.
    double least;
    double variation = 0;
    std::uint64_t seed = 0;
};

/// `b c:40,0.7,0,0.6 a:0,0.9`: a kind, and then its angle, length, twist and thickness. Throws UsageError.
[[nodiscard]] std::vector<Child> parse_children(std::string_view text);

struct Sprout {
    Shoot kind;
    Vector base;
    /// It takes (1, 0, 0) to the sprout's direction.
    glm::dquat frame;
    double length;
    double radius;
    /// The way that the wood runs at its base and at its tip, for drawing it curved.
    Vector enters;
    Vector leaves;
    std::uint64_t seed;
    /// It is part of the axis.
    bool on_stroke = false;

    [[nodiscard]] Vector direction() const { return frame * Vector(1, 0, 0); }
    [[nodiscard]] Vector tip() const { return base + length * direction(); }
};

/// Grows a figure as its stroke is drawn.
class SketchGrower {
public:
    /// Throws Error for a rule that would not end.
    explicit SketchGrower(SketchRule rule);

    /// The rules are applied once each time that the stroke has gone the length of the present `a`.
    /// Throws Error past the budget.
    void add(Point point);
    /// Lets every `c` grow out, with no more stroke.
    void ripen();

    /// How often the rules have been applied.
    [[nodiscard]] int depth() const { return depth_; }
    /// Each `b`, and then each `c`.
    [[nodiscard]] std::vector<Sprout> figure() const;
    /// Where the present `a` starts.
    [[nodiscard]] Point head() const { return {head_.base.x, head_.base.y}; }

private:
    void rewrite(const Sprout& parent, const std::vector<Child>& children);
    void grow_sides();

    SketchRule rule_;
    std::optional<Point> last_;
    Sprout head_{};
    /// The twist that `a` has gathered about its own axis, in radians.
    double twist_ = 0;
    std::vector<Sprout> finished_;
    std::vector<Sprout> growing_;
    std::vector<Sprout> spent_;
    std::int64_t rewritten_ = 0;
    int depth_ = 0;
};

} // namespace ayaori
