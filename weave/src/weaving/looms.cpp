#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/weave/looms.hpp>

#include <array>

namespace ayaori {

std::span<const Loom> looms() {
    static constexpr auto all = std::to_array<Loom>({
        {"shaft", "Shaft loom", false, "direct"},
        {"tc2", "TC2", true, "satin8", 220},
        {"jc5", "JC5", true, "satin8", 1, true},
    });
    return all;
}

const Loom& loom_named(std::string_view name) {
    return looms()[parse_choice(name, names_in(looms()))];
}

} // namespace ayaori
