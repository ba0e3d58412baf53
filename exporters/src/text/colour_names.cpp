#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <array>

namespace ayaori {
namespace {

struct Named {
    std::string_view name;
    Colour colour;
};
constexpr std::array<Named, 32> known_colours{{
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

} // namespace

std::optional<Colour> colour_called(std::string_view name) {
    constexpr auto others = std::to_array<std::pair<std::string_view, std::string_view>>({{"gray", "grey"},
                                                                                          {"light gray", "light grey"},
                                                                                          {"silver", "light grey"},
                                                                                          {"dark grey", "charcoal"},
                                                                                          {"dark gray", "charcoal"},
                                                                                          {"ecru", "cream"},
                                                                                          {"ivory", "cream"},
                                                                                          {"natural", "cream"},
                                                                                          {"off white", "cream"},
                                                                                          {"beige", "sand"},
                                                                                          {"mustard", "gold"},
                                                                                          {"burgundy", "dark red"},
                                                                                          {"maroon", "dark red"},
                                                                                          {"light blue", "pale blue"},
                                                                                          {"dark blue", "navy"},
                                                                                          {"indigo", "navy"},
                                                                                          {"light green", "pale green"},
                                                                                          {"violet", "purple"},
                                                                                          {"cyan", "turquoise"},
                                                                                          {"magenta", "rose"},
                                                                                          {"light", "cream"},
                                                                                          {"dark", "navy"},
                                                                                          {"白", "white"},
                                                                                          {"黒", "black"},
                                                                                          {"赤", "red"},
                                                                                          {"青", "blue"},
                                                                                          {"紺", "navy"},
                                                                                          {"緑", "green"},
                                                                                          {"黄", "yellow"},
                                                                                          {"茶", "brown"}});
    const auto bare = [](std::string_view text) {
        std::string letters = lower_case(text);
        std::erase_if(letters, [](char c) { return c == ' ' || c == '-' || c == '_'; });
        return letters;
    };
    const auto other = std::ranges::find(others, bare(name), [&](const auto& each) { return bare(each.first); });
    const auto found = std::ranges::find(known_colours, bare(other == others.end() ? name : other->second),
                                         [&](const Named& each) { return bare(each.name); });
    if (found != known_colours.end()) {
        return found->colour;
    }
    const auto digits = name.substr(name.starts_with('#') ? 1 : 0);
    const bool hex = (digits.size() == 6 || (digits.size() == 3 && name.size() == 4)) &&
                     digits.find_first_not_of("0123456789abcdefABCDEF") == npos;
    return hex ? std::optional(parse_colour(digits)) : std::nullopt;
}

std::string described(Colour colour) {
    const auto distance = [colour](const Named& other) {
        const auto squared = [](int a, int b) { return (a - b) * (a - b); };
        return 3 * squared(colour.red, other.colour.red) + 4 * squared(colour.green, other.colour.green) +
               2 * squared(colour.blue, other.colour.blue);
    };
    return std::string(std::ranges::min(known_colours, {}, distance).name) + " " + to_hex(colour);
}

} // namespace ayaori
