#include <ayaori/weave/detail/knitting/cards.hpp>

#include <array>

namespace ayaori {

std::span<const CardProfile> card_profiles() {
    using enum CardNumbering;
    constexpr HoleColumn clip{6.75, 5, 3.5};
    // clang-format off
    static constexpr auto profiles = std::to_array<CardProfile>({
        {"card24", "24-stitch", 24, 142, 4.5, 5, {19.25, 12.5, 3.5}, {13.5, 2.5, 3}, clip, 2, 2, false, brother, 4},
        {"card12", "12-stitch", 12, 142, 9, 5, {24.25, 12.5, 3.5}, {14, 2.5, 3}, clip, 2, 2, false, brother, 4},
        {"card18", "18-stitch Mk70", 18, 142, 6, 5, {19.25, 12.5, 3.5}, {14, 2.5, 3}, clip, 2, 2, false, silver_reed, 4},
        {"card30", "30-stitch Knitmaster", 30, 142, 3.6, 5, {18.85, 12.5, 2.7}, {13.5, 2.5, 3}, clip, 2, 2, false,
         silver_reed, 4, 250},
        {"card40", "40-stitch Passap Deco", 40, 243, 5, 5.25, {24, 18.375, 3.7}, {14, 5.5, 3}, {3.75, 5.5, 3.5}, 3, 0,
         false, plain, 9},
        {"toyota747", "12-stitch Toyota 747", 12, 142, 10, 5.5, {16, 44, 3.8}, {9, 0, 3}, {}, 0, 1, false, plain, 4},
        {"jac40-4.5", "Jac40 4.5 mm", 40, 223.5, 4.5, 5.25, {24, 28.875, 3}, {4.5, 0, 2.5}, {}, 0, 0, true, plain, 8.5},
        {"jac40-5", "Jac40 5 mm", 40, 223.5, 5, 5.25, {14.25, 28.875, 3}, {4.5, 0, 2.5}, {}, 0, 0, true, plain, 8.5},
        {"jac40-5.08", "Jac40 5.08 mm", 40, 223.5, 5.08, 5.25, {12.69, 28.875, 3}, {4.5, 0, 2.5}, {}, 0, 0, true, plain,
         8.5},
    });
    // clang-format on
    return profiles;
}

} // namespace ayaori
