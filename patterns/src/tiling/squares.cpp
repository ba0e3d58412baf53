#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/squares.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Every table's width and height divide this.
constexpr std::int64_t table_side = 4;

/// As it may be typed: in any width and letter case, in brackets, and with a typesetter's minus.
std::string plain_number(std::string_view text) {
    std::string plain = lower_case(half_width(text));
    for (const std::string_view minus : {"−", "–"}) {
        for (auto at = plain.find(minus); at != npos; at = plain.find(minus)) {
            plain.replace(at, minus.size(), "-");
        }
    }
    return std::string(trimmed(plain, " \t()"));
}

} // namespace

SquareLayout::SquareLayout(std::string_view label, std::string_view table) : name(label) {
    constexpr std::string_view letters = "erhlxyda";
    const auto rows = split(table, "/");
    for (std::int64_t i = 0; i < table_side * table_side; ++i) {
        const Offset square{i % table_side, i / table_side};
        const auto row = rows[square.y % rows.size()];
        const Turn turn = turns::all[letters.find(row[square.x % row.size()])];
        kinds_[i] = static_cast<int>(std::ranges::find(turns_, turn) - turns_.begin());
        if (kinds_[i] == kinds()) {
            turns_.push_back(turn);
            firsts_.push_back(square);
        }
    }
    Offset across{1, 0};
    Offset down{0, 1};
    while (kind_at(across) != 0) {
        ++across.x;
    }
    while (kind_at(down) != 0) {
        down = down.x + 1 < across.x ? down + Offset{1, 0} : Offset{0, down.y + 1};
    }
    lattice_ = {across.x, down.x, down.y};
}

bool SquareLayout::flips() const {
    return std::ranges::any_of(turns_, &Turn::flips);
}

bool SquareLayout::is_minus(Offset square) const {
    return flips() ? turn_at(square).flips() : kinds() == 2 ? kind_at(square) == 1 : ((square.x + square.y) & 1) != 0;
}

std::span<const SquareLayout> square_layouts() {
    static const std::vector<SquareLayout> all{
        {"p1", "e"},
        {"p2", "eh/he"},
        {"p2-rows", "eh"},
        {"p4", "el/rh"},
        {"pg", "ey"},
        {"pg-diagonal", "ed/de"},
        {"pgg", "ey/xh"},
        {"pgg-turned", "ey/hx"},
        {"pgg-diagonal", "edah/heda/ahed/dahe"},
        {"pm", "ex"},
        {"cm", "ey/ye"},
        {"pmm", "ex/yh"},
        {"pmg", "eh/yx"},
        {"pmg-rows", "ehyx"},
        {"cmm", "ehyx/yxeh"},
        {"p4g", "elax/ydrh/axel/rhyd"},
    };
    return all;
}

const SquareLayout& square_layout(std::string_view name) {
    static const auto names = names_in(square_layouts());
    return square_layouts()[parse_choice(name, names)];
}

Squares::Squares(const SquareLayout& layout, Offset factor, Offset twice_pivot)
    : layout_(&layout), factor_(factor), twice_pivot_(twice_pivot), lattice_(in_cells(layout.lattice())) {}

Squares::Squares(GlideType type, std::int64_t side)
    : Squares(square_layout(type == GlideType::d ? "pg-diagonal" : "pg"), {side, 0},
              {0, type == GlideType::p ? 1 : 0}) {}

std::optional<GlideType> Squares::type() const {
    if (factor_.x > 0 && layout_->name == "pg" && twice_pivot_ == Offset{0, 1}) {
        return GlideType::p;
    }
    if (factor_.x > 0 && twice_pivot_ == Offset{} && (layout_->name == "pg" || layout_->name == "pg-diagonal")) {
        return layout_->name == "pg" ? GlideType::pl : GlideType::d;
    }
    return std::nullopt;
}

std::int64_t Squares::side() const {
    return std::llround(std::sqrt(static_cast<double>(area())));
}

Lattice Squares::in_cells(const Lattice& steps) const {
    // The shortest steps keep the products small.
    const auto shortest = steps.nearest();
    return Lattice::spanned_by(enlarged(shortest[0], factor_), enlarged(shortest[1], factor_));
}

Offset Squares::in_squares(Offset step) const {
    const Offset large = enlarged(step, {factor_.x, -factor_.y});
    return {large.x / area(), large.y / area()};
}

bool Squares::is_valid() const {
    if (factor_.y != 0 && layout_->flips()) {
        return false;
    }
    for (std::int64_t i = 0; i < table_side * table_side; ++i) {
        const Offset square{i % table_side, i / table_side};
        const Offset twice = twice_pivot_ - layout_->turn_at(square)(twice_pivot_);
        if (twice.x % 2 != 0 || twice.y % 2 != 0 || layout_->kind_at(child(square, {})) != layout_->kind_at(square)) {
            return false;
        }
    }
    return true;
}

std::int64_t Squares::class_of(Offset cell) const {
    // Of its images, those of kind 0 are copies of each other.
    const Turn back = layout_->turn_at(cell).inverse();
    return lattice_.position(
        child(*std::ranges::find(layout_->firsts(), back, [&](Offset each) { return layout_->turn_at(each); }), cell));
}

std::optional<std::pair<Offset, Offset>> Squares::clash_in(std::span<const Offset> cells) const {
    std::vector<const Offset*> first_of(lattice_.area());
    for (const Offset& cell : cells) {
        const Offset*& first = first_of[class_of(cell)];
        if (first != nullptr) {
            return std::pair(*first, cell);
        }
        first = &cell;
    }
    return std::nullopt;
}

Squares Squares::repeated(std::int64_t steps) const {
    Offset all{1, 0};
    Offset twice;
    for (; steps > 0; --steps) {
        all = enlarged(all, factor_);
        twice = enlarged(twice, factor_) + twice_pivot_;
    }
    return {*layout_, all, twice};
}

std::vector<Squares> with_each_pivot(const SquareLayout& layout, Offset factor) {
    static const auto pivots = [] {
        constexpr std::int64_t reach = 4;
        std::vector<Offset> all;
        for (auto y = -reach; y <= reach; ++y) {
            for (auto x = -reach; x <= reach; ++x) {
                all.push_back({x, y});
            }
        }
        // Ties go to 0.5,0 and to 0,1. Users leave the pivot out, so this order must not change.
        std::ranges::sort(all, {},
                          [](Offset p) { return std::tuple(dot(p, p), p.x < 0, p.y < 0, p.x % 2 == 0, p.x, p.y); });
        return all;
    }();
    std::vector<Squares> valid;
    for (const Offset pivot : pivots) {
        if (const Squares squares(layout, factor, pivot); squares.is_valid()) {
            valid.push_back(squares);
        }
    }
    return valid;
}

std::vector<Offset> factors_of(std::int64_t area) {
    std::vector<Offset> all;
    for (std::int64_t b = 0; b * b < area; ++b) {
        if (const std::int64_t a = std::llround(std::sqrt(static_cast<double>(area - b * b))); a * a + b * b == area) {
            all.push_back({a, b});
        }
    }
    return all;
}

Offset parse_factor(std::string_view text) {
    std::string plain = plain_number(text);
    std::erase_if(plain, [](char c) { return c == ' ' || c == '*'; });
    std::string real = plain;
    std::string imaginary = "0";
    if (plain.ends_with('i') || plain.ends_with('j')) {
        const auto sign = plain.find_last_of("+-");
        const auto start = sign == npos ? 0 : sign;
        real = start == 0 ? "0" : plain.substr(0, start);
        imaginary = plain.substr(start, plain.size() - 1 - start);
        imaginary += imaginary.find_first_not_of("+-") == npos ? "1" : "";
    }
    const auto a = parse_integer(real);
    const auto b = parse_integer(imaginary);
    if (!a || !b) {
        throw UsageError(fmt::format("{} is not a factor. Write whole numbers, like 3 or 2+i.", in_quotes(text)));
    }
    constexpr std::int64_t far = 1'000'000'000;
    const Offset factor{std::clamp(*a, -far, far), std::clamp(*b, -far, far)};
    if (dot(factor, factor) < 2) {
        throw UsageError(fmt::format("The factor {} does not enlarge. The smallest is 1+i.", in_quotes(text)));
    }
    limits::generator.enforce(dot(factor, factor), "Take a smaller factor, like 3.");
    return factor;
}

std::string spell_factor(Offset factor) {
    return factor.y == 0 ? std::to_string(factor.x)
                         : fmt::format("{}{}{}i", factor.x, factor.y < 0 ? '-' : '+',
                                       std::abs(factor.y) == 1 ? "" : std::to_string(std::abs(factor.y)));
}

Offset parse_pivot(std::string_view text) {
    const std::string plain = plain_number(text);
    // Where the comma is the decimal sign, a semicolon or a blank stands between numbers.
    auto parts = words(plain, ",; ");
    parts = parts.size() == 2 ? parts : words(plain, "; ");
    const auto doubled = [&](std::size_t index) {
        const auto part = parts.size() == 2 ? parts[index] : "";
        const auto number = part.ends_with("/2") ? parse_decimal(part.substr(0, part.size() - 2)) : parse_decimal(part);
        const double twice = number.value_or(0.1) * (part.ends_with("/2") ? 1 : 2);
        if (twice != std::round(twice) || std::abs(twice) > 2000) {
            throw UsageError(fmt::format("{} is not a pivot. Write two wholes or halves, up to 1,000, like 0.5,0.",
                                         in_quotes(text)));
        }
        return static_cast<std::int64_t>(twice);
    };
    return {doubled(0), doubled(1)};
}

std::string spell_pivot(Offset twice_pivot) {
    return fmt::format("{},{}", static_cast<double>(twice_pivot.x) / 2, static_cast<double>(twice_pivot.y) / 2);
}

std::string describe(const Squares& squares, bool by_type) {
    return by_type ? fmt::format("type {}", name_of(*squares.type()))
                   : fmt::format("{} with the factor {} and the pivot {}", squares.layout().name,
                                 spell_factor(squares.factor()), spell_pivot(squares.twice_pivot()));
}

std::string_view name_of(GlideType type) {
    return type == GlideType::p ? "P" : type == GlideType::pl ? "PL" : "D";
}

} // namespace ayaori
