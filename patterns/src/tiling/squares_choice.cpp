#include "tiling/invent.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/tiling/squares_choice.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// All that `choice` leaves open, with these factors, the likeliest first.
std::vector<Squares> squares_open_to(const SquaresChoice& choice, const std::vector<Offset>& factors) {
    std::vector<Squares> all;
    for (const SquareLayout& layout : square_layouts()) {
        for (const Offset factor :
             layout.name == choice.layout.value_or(std::string(layout.name)) ? factors : std::vector<Offset>{}) {
            if (!choice.twice_pivot) {
                std::ranges::copy(with_each_pivot(layout, factor), std::back_inserter(all));
            } else if (const Squares given(layout, factor, *choice.twice_pivot); given.is_valid()) {
                all.push_back(given);
            }
        }
    }
    return all;
}

/// The squares of `choice` whose factor is the nearest to `wanted`, in size and then in place.
std::optional<Squares> with_factor_near(const SquaresChoice& choice, Offset wanted) {
    constexpr std::int64_t reach = 4;
    const auto area = dot(wanted, wanted);
    std::vector<Offset> factors{wanted};
    const std::int64_t side = std::llround(std::sqrt(static_cast<double>(area)));
    for (auto a = -reach; a <= reach; ++a) {
        factors.push_back({side + a, 0});
        for (auto b = -reach; b <= reach; ++b) {
            factors.push_back(wanted + Offset{a, b});
        }
    }
    std::erase_if(factors, [&](Offset each) {
        return dot(each, each) < 2 || !limits::generator.allows(dot(each, each)) ||
               (each != wanted && (each.x < 1 || each.y < 0));
    });
    std::ranges::stable_sort(factors, {}, [&](Offset each) {
        return std::pair(std::abs(dot(each, each) - area), dot(each - wanted, each - wanted));
    });
    for (const Offset factor : factors) {
        if (const auto open = squares_open_to(choice, {factor}); !open.empty()) {
            return open.front();
        }
    }
    return std::nullopt;
}

std::optional<std::pair<Squares, Offset>> first_fit(const DrawnShape& shape, const std::vector<Squares>& open) {
    for (const Squares& squares : open) {
        if (const auto origin = squares.area() == shape.area() ? shape.origin_for(squares) : std::nullopt) {
            return std::pair(squares, *origin);
        }
    }
    return std::nullopt;
}

/// The way from `choice` to `squares`. A shape that does not suit them is mended.
Fix fix_towards(const SquaresChoice& choice, const Squares& squares, const DrawnShape* shape) {
    std::vector<Change> changes;
    if (choice.layout != squares.layout().name) {
        changes.push_back({"layout", std::string(squares.layout().name)});
    }
    if (choice.factor != squares.factor()) {
        changes.push_back({"factor", spell_factor(squares.factor())});
    }
    if (choice.twice_pivot && choice.twice_pivot != squares.twice_pivot()) {
        changes.push_back({"pivot", spell_pivot(squares.twice_pivot())});
    }
    if (shape != nullptr && !first_fit(*shape, {squares})) {
        changes.push_back({"shape", spell_shape(mended(squares, shape->cells()).cells())});
    }
    std::vector<std::string> names;
    for (const Change& change : changes) {
        names.push_back(fmt::format("the {} {}", change.option, abridged(std::get<std::string>(change.value), 200)));
    }
    return {"Take " + listed(names, "and"), changes};
}

[[noreturn]] void refuse(const std::string& code, const std::string& text, const SquaresChoice& choice,
                         const std::vector<Squares>& ways_out, const DrawnShape* shape) {
    std::vector<Fix> fixes;
    for (const Squares& squares : ways_out) {
        Fix fix = fix_towards(choice, squares, shape);
        fixes.insert(fixes.end(), std::ranges::count(fixes, fix.text, &Fix::text) == 0 ? 1 : 0, fix);
    }
    throw Refusal(code, text, fixes, fixes.front().text + ".");
}

/// For a `choice` that leaves no squares open with `factor`.
[[noreturn]] void refuse_squares(const SquaresChoice& choice, Offset factor, const DrawnShape* shape) {
    auto others = squares_open_to({choice.layout}, {factor});
    if (!others.empty()) {
        std::ranges::stable_sort(others, {}, [&](const Squares& each) {
            const Offset away = each.twice_pivot() - *choice.twice_pivot;
            return dot(away, away);
        });
        const auto fit = shape != nullptr ? first_fit(*shape, others) : std::nullopt;
        refuse("wrong-pivot",
               fmt::format("With the pivot {} and the factor {}, the cells of {} are not laid out as its squares are.",
                           spell_pivot(*choice.twice_pivot), spell_factor(factor), *choice.layout),
               choice, {fit ? fit->first : others.front()}, shape);
    }
    const auto anywhere = squares_open_to({}, {factor});
    const auto fit = shape != nullptr ? first_fit(*shape, anywhere) : std::nullopt;
    const bool turns_a_mirror = factor.y != 0 && square_layout(*choice.layout).flips();
    refuse("wrong-factor",
           fmt::format("The layout {} does not allow the factor {}: {}.", *choice.layout, spell_factor(factor),
                       turns_a_mirror ? "a factor with an i turns the tile, and so would turn the mirrors and glides"
                                      : "no pivot lays the cells out as the squares are"),
           choice, {*with_factor_near({choice.layout}, factor), fit ? fit->first : anywhere.front()}, shape);
}

} // namespace

bool SquaresChoice::allows(const Squares& squares) const {
    return (!layout || *layout == squares.layout().name) && (!factor || *factor == squares.factor()) &&
           (!twice_pivot || *twice_pivot == squares.twice_pivot());
}

Squares SquaresChoice::squares(Offset usual) const {
    if (const auto near = factor ? std::nullopt : with_factor_near(*this, usual)) {
        return *near;
    }
    const Offset taken = factor ? *factor : with_factor_near({layout}, usual)->factor();
    const auto open = squares_open_to(*this, {taken});
    if (open.empty()) {
        refuse_squares(*this, taken, nullptr);
    }
    return open.front();
}

Substitution SquaresChoice::substitution(const Grid& marks, Diagnostics& notes) const {
    const DrawnShape shape(marks);
    const auto own_factors = shape.area() > 1 ? factors_of(shape.area()) : std::vector<Offset>{};
    const auto open = squares_open_to(*this, factor ? std::vector{*factor} : own_factors);
    if (const auto fit = first_fit(shape, open)) {
        const auto& [squares, origin] = *fit;
        if (!layout || !factor || squares.twice_pivot() != open.front().twice_pivot()) {
            notes.push_back(as_note("squares-assumed",
                                    fmt::format("The generator suits {}, so that is taken.", describe(squares))));
        }
        shape.tell_origin(origin, notes);
        return {squares, shape.cells(origin)};
    }
    const auto allowed = squares_open_to({layout}, own_factors);
    if (open.empty() && (factor || !allowed.empty())) {
        refuse_squares(*this, factor.value_or(allowed.empty() ? Offset{} : allowed.front().factor()), &shape);
    }
    const std::int64_t side = std::llround(std::sqrt(static_cast<double>(shape.area())));
    std::vector ways_out{open.empty() ? *with_factor_near({layout}, {std::max<std::int64_t>(2, side), 0})
                                      : open.front()};
    const Squares nearest = ways_out.front();
    auto fit = first_fit(shape, allowed);
    if (fit = fit ? fit : first_fit(shape, squares_open_to({}, own_factors)); fit) {
        ways_out.push_back(fit->first);
    }
    refuse("wrong-generator",
           open.empty()                     ? fmt::format("The generator has {}, and no factor{} gives that many.",
                                                          counted(shape.area(), "cell"), layout ? " of " + *layout : "")
           : nearest.area() != shape.area() ? count_message(nearest, shape.area())
                                            : clash_message(nearest, shape.cells()) + "\n",
           *this, ways_out, &shape);
}

std::int64_t side_for(std::int64_t cells) {
    limits::generator.enforce(cells, "To come close to a large drawing, use `like`.");
    const auto side = static_cast<std::int64_t>(std::sqrt(static_cast<double>(cells)));
    const auto above = std::max<std::int64_t>(3, side + 1 + side % 2);
    const auto sizes = above == 3 ? "9" : fmt::format("{} or {}", (above - 2) * (above - 2), above * above);
    if (side * side != cells || side < 2) {
        throw Error(
            fmt::format("The generator has {}, which is not a square of 3 or more, so it cannot replace n x n cells. "
                        "Give it {} cells.",
                        counted(cells, "cell"), sizes));
    }
    if (side % 2 == 0) {
        throw Error(
            fmt::format("The generator has {} cells, so n is {}, and even. A glide by an even n lands plus cells on "
                        "plus cells, and the signs stop alternating. Give it {} cells, for an odd n.",
                        cells, side, sizes));
    }
    return side;
}

Substitution glide_substitution(const Grid& marks, std::optional<GlideType> type, Diagnostics& notes) {
    const DrawnShape shape(marks);
    const auto side = side_for(shape.area());
    std::vector<std::pair<GlideType, Offset>> fits;
    std::vector<std::string> names;
    for (const GlideType each : glide_types) {
        if (const auto origin = shape.origin_for({each, side})) {
            fits.emplace_back(each, *origin);
            names.emplace_back(name_of(each));
        }
    }
    const auto taken = std::ranges::find_if(fits, [&](const auto& fit) { return !type || fit.first == *type; });
    if (taken == fits.end()) {
        throw Error(fmt::format("{}{}{}",
                                shape.is_marked() ? "" : "No place for the origin works; here is the most central. ",
                                clash_message({type.value_or(GlideType::p), side}, shape.cells(), true),
                                !fits.empty() ? "\nAs it is, it suits `type` " + listed(names, "or") + "."
                                              : "\nIt suits no other type either."));
    }
    if (!type) {
        notes.push_back(
            as_note("type-assumed",
                    fmt::format("The generator suits type {}{}.", listed(names, "and"),
                                names.size() > 1 ? "; " + names.front() + " is taken. Choose with `type`" : "")));
    }
    shape.tell_origin(taken->second, notes);
    return {{taken->first, side}, shape.cells(taken->second)};
}

} // namespace ayaori
