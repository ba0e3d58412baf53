#include <ayaori/core/detail/grid/layout.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <numeric>

#include <fmt/core.h>

namespace ayaori {

Layout Layout::parse(std::string_view text) {
    using enum Kind;
    constexpr std::int64_t finest = 64;
    const auto plain = lower_case(half_width(trimmed(text)));
    auto parts = words(plain, " -_:");
    const auto take = [&](std::string_view word) { return std::erase(parts, word) > 0; };
    if (parts.size() == 1 && take("straight")) {
        return {};
    }
    if (take("mirror")) {
        const Size copies{take("down") ? 1 : 2, take("across") ? 1 : 2};
        if (parts.empty() && copies != Size{1, 1}) {
            return {.kind = mirror, .copies = copies};
        }
    } else {
        const Kind kind = take("brick") ? brick : drop;
        const bool named = kind == brick || take("drop");
        const auto share = parts.empty() && named ? "half" : parts.size() == 1 ? parts[0] : "";
        const auto numbers = split(share == "half"      ? "1/2"
                                   : share == "third"   ? "1/3"
                                   : share == "quarter" ? "1/4"
                                                        : share,
                                   "/");
        const auto part = parse_integer(numbers.front()).value_or(0);
        const auto whole = parse_integer(numbers.back()).value_or(0);
        if (numbers.size() == 2 && part > 0 && part < whole && whole / std::gcd(part, whole) <= finest) {
            const auto count = whole / std::gcd(part, whole);
            return {kind, part / std::gcd(part, whole), count, kind == drop ? Size{count, 1} : Size{1, count}};
        }
    }
    throw UsageError(fmt::format("{} is not a layout. Choose straight, half-drop, brick, mirror, mirror-across or "
                                 "mirror-down, or a fraction like 1/3-drop or 2/5-brick, down to 1/{}.",
                                 in_quotes(text), finest));
}

std::string Layout::name() const {
    using enum Kind;
    if (kind == drop || kind == brick) {
        return whole == 2 ? (kind == drop ? "half-drop" : "brick")
                          : fmt::format("{}/{}-{}", part, whole, kind == drop ? "drop" : "brick");
    }
    return copies == Size{1, 1} ? "straight"
           : copies.height == 1 ? "mirror-across"
           : copies.width == 1  ? "mirror-down"
                                : "mirror";
}

std::int64_t Layout::step(std::int64_t index, std::int64_t length) const {
    return (2 * mod(index * part, whole) * length + whole) / (2 * whole);
}

} // namespace ayaori
