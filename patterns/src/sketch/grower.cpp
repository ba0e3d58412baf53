#include "sketch/grower.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>

#include <utility>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

glm::dquat turn(double radians, double twist) {
    return glm::angleAxis(radians, Vector(0, 0, 1)) * glm::angleAxis(twist, Vector(1, 0, 0));
}

void check(const SketchRule& rule) {
    const auto count = [](const std::vector<Child>& children) {
        return std::ranges::count(children, Shoot::a, &Child::kind);
    };
    if (count(rule.from_a) != 1 || count(rule.from_c) != 0 || rule.from_a.front().kind != Shoot::b) {
        throw Error("One branch follows the stroke, so the rule for a starts with b and has exactly one a, and the "
                    "rule for c has none.");
    }
    for (const Child& child : rule.from_c) {
        if (child.kind == Shoot::c && child.length >= 1) {
            throw Error(fmt::format("A c that is {} times as long as its parent does not contract, and would never "
                                    "stop. Give a length under 1.",
                                    child.length));
        }
    }
}

} // namespace

std::vector<Child> parse_children(std::string_view text) {
    std::vector<Child> children;
    const auto plain = lower_case(half_width(text));
    for (const auto word : words(plain)) {
        if (word[0] < 'a' || word[0] > 'c' || (word.size() > 1 && word[1] != ':')) {
            throw UsageError(fmt::format(
                "{} is not a child. Write a, b or c, and perhaps its handles, like c:40,0.7,0,0.6.", in_quotes(word)));
        }
        const auto handles = parse_numbers(word.substr(std::min<std::size_t>(2, word.size())), 0, 4,
                                           "40,0.7,0,0.6 for angle, length, twist and thickness");
        const auto or_else = [&](std::size_t i, double usual) { return i < handles.size() ? handles[i] : usual; };
        const Child& child = children.emplace_back(static_cast<Shoot>(word[0]), or_else(0, 0), or_else(1, 1),
                                                   or_else(2, 0), or_else(3, 1));
        if (child.length < 0.01 || child.length > 10 || child.thickness <= 0 || child.thickness > 1) {
            throw UsageError(fmt::format("In {}, give a length from 0.01 to 10, and a thickness above 0 and up to 1.",
                                         in_quotes(word)));
        }
    }
    if (children.empty()) {
        throw UsageError("A rule needs a child. Write it like 'b c:40,0.7 c:-40,0.7'.");
    }
    return children;
}

SketchGrower::SketchGrower(SketchRule rule) : rule_(std::move(rule)) {
    check(rule_);
}

void SketchGrower::add(Point point) {
    if (!last_) {
        head_ = {Shoot::a, {point.x, point.y, 0}, {}, rule_.step, rule_.radius, Vector(0), Vector(0), rule_.seed};
    }
    Point from = std::exchange(last_, point).value_or(point);
    while (length_of(point - head()) >= head_.length * (1 - 1e-9)) {
        // Where the last piece of the stroke leaves the circle that `a` can reach.
        const Point way = 1 / std::max(1e-12, length_of(point - from)) * (point - from);
        const double ahead = dot(head() - from, way);
        const double aside = cross(way, head() - from);
        from = from + (ahead + std::sqrt(std::max(0.0, head_.length * head_.length - aside * aside))) * way;
        const Point aim = from - head();
        head_.frame = turn(std::atan2(aim.y, aim.x), twist_);
        head_.enters = depth_ == 0 ? head_.direction() : head_.enters;
        head_.leaves = {way.x, way.y, 0};
        grow_sides();
        rewrite(Sprout(head_), rule_.from_a);
        ++depth_;
    }
}

void SketchGrower::grow_sides() {
    for (const Sprout& sprout : std::exchange(growing_, {})) {
        if (sprout.length < rule_.least) {
            spent_.push_back(sprout);
        } else {
            rewrite(sprout, rule_.from_c);
        }
    }
}

void SketchGrower::ripen() {
    while (!growing_.empty()) {
        grow_sides();
    }
}

void SketchGrower::rewrite(const Sprout& parent, const std::vector<Child>& children) {
    // A rule with no b leaves nothing behind, so the rewritings are counted too.
    limits::branches.enforce(
        std::max<std::int64_t>(++rewritten_, std::ssize(finished_) + std::ssize(growing_) + std::ssize(spent_)),
        "Raise `least` or `step`, or draw a shorter stroke.");
    Random random(parent.seed);
    const auto stray = [&](double most) { return rule_.variation * most * (2 * random.unit() - 1); };
    Vector base = parent.base;
    Vector enters = parent.enters;
    for (const Child& child : children) {
        const bool side = child.kind == Shoot::c;
        const double angle = glm::radians(child.angle + (side ? stray(30) : 0));
        const double twist = glm::radians(child.twist + (side ? stray(60) : 0));
        Sprout sprout{child.kind,
                      base,
                      parent.frame * turn(angle, twist),
                      parent.length * child.length * (side ? 1 - std::abs(stray(0.4)) : 1),
                      parent.radius * child.thickness,
                      enters,
                      parent.leaves,
                      random.next(),
                      parent.kind == Shoot::a && !side};
        if (angle != 0) {
            // It bends on a little past its chord, as a curve does.
            sprout.leaves = glm::normalize(1.35 * sprout.direction() - 0.35 * enters);
        }
        if (child.kind == Shoot::a) {
            twist_ += twist;
            sprout.length = std::max(sprout.length, std::min(rule_.least, rule_.step));
            head_ = sprout;
        } else if (side) {
            growing_.push_back(sprout);
        } else {
            finished_.push_back(sprout);
            base = sprout.tip();
            enters = sprout.leaves;
        }
    }
}

std::vector<Sprout> SketchGrower::figure() const {
    auto all = finished_;
    all.insert(all.end(), spent_.begin(), spent_.end());
    all.insert(all.end(), growing_.begin(), growing_.end());
    return all;
}

} // namespace ayaori
