#include "text/colour_names.hpp"

#include <algorithm>
#include <array>

namespace ayaori {

std::string described(Colour colour) {
    struct Named {
        std::string_view name;
        Colour colour;
    };
    constexpr std::array<Named, 32> known{{
        {"white", {255, 255, 255}},    {"cream", {243, 234, 215}},  {"light grey", {195, 195, 195}},
        {"grey", {128, 128, 128}},     {"charcoal", {60, 60, 62}},  {"black", {8, 8, 8}},
        {"red", {220, 25, 30}},        {"dark red", {135, 28, 38}}, {"rust", {185, 85, 52}},
        {"orange", {240, 135, 35}},    {"gold", {228, 178, 70}},    {"yellow", {250, 235, 50}},
        {"sand", {226, 192, 148}},     {"tan", {175, 130, 85}},     {"brown", {105, 70, 48}},
        {"dark brown", {58, 40, 34}},  {"olive", {140, 155, 85}},   {"green", {45, 165, 65}},
        {"dark green", {42, 78, 52}},  {"sage", {105, 142, 118}},   {"pale green", {195, 218, 175}},
        {"teal", {65, 148, 150}},      {"dark teal", {25, 80, 90}}, {"pale blue", {168, 208, 215}},
        {"turquoise", {40, 220, 225}}, {"blue", {30, 60, 225}},     {"mid blue", {70, 115, 165}},
        {"navy", {27, 45, 92}},        {"purple", {135, 60, 150}},  {"plum", {88, 45, 76}},
        {"rose", {215, 95, 135}},      {"pink", {235, 180, 195}},
    }};
    const auto distance = [colour](const Named& other) {
        const auto squared = [](int a, int b) { return (a - b) * (a - b); };
        return 3 * squared(colour.red, other.colour.red) + 4 * squared(colour.green, other.colour.green) +
               2 * squared(colour.blue, other.colour.blue);
    };
    return std::string(std::ranges::min(known, {}, distance).name) + " " + to_hex(colour);
}

} // namespace ayaori
