#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <array>

namespace ayaori {

std::span<const NamedColourway> named_colourways() {
    static constexpr auto all = std::to_array<NamedColourway>({
        {"sage", "f1ebd9 35503f d8dabd 9db283 c4705c 64876b e6bd6a"},
        {"willow", "efe9d6 3f5545 d9dbc0 a9b98a a8825a 6f9179 d9c58a"},
        {"blush", "f3e2d8 4c4a3c e8cbbf a6ac86 c2555a 6f8067 f0c987"},
        {"delft", "f5f2e8 25477b d5dde4 9db6d1 ddb04e 5f86b0 f7ecc8"},
        {"garance", "f4ecdb 9b2f33 e9d3c0 dca592 c4524c bd7466 e8c07c"},
        {"sepia", "efe6d2 4a3b30 ded1b6 b9a783 a5613f 857455 dcb56a"},
        {"charcoal", "efece4 2c2f33 dad7cd aeb0a8 b9654f 73797a d9b565"},
        {"citron", "e4ebe3 2d4a41 c9d9cd 8fae86 e9bd3f 52806a f6e6a4"},
        {"ochre", "d9ae55 3b3a2a e6c67e f1e6c8 a8452f 7d8450 f7efd8"},
        {"midnight", "17263c e6dfc6 263d59 6f9484 cf6f5e 3f6a6a ecc470"},
        {"forest", "1c332c dfd9b4 2b493d 7f9c68 d4853a 4b7355 f1dc9a"},
        {"claret", "4a1f28 ecd9bd 63303a 9a9563 b25563 6b6e4c edc477"},
        {"woad", "2c4a6e f0ead8 3f6187 9db7c9 e3d3b0 6489ab c9925a"},
        {"celadon", "a9c0b2 f7f2e2 bbcec0 6f9583 e7a999 4c7466 f3dca0"},
        {"terracotta", "b5634a f5e9d2 c27a5f e0b48c 5a3a36 8c4636 f0cf8a"},
    });
    return all;
}

const NamedColourway* colourway_named(std::string_view name) {
    const auto all = named_colourways();
    const auto found = std::ranges::find(all, lower_case(trimmed(name)), &NamedColourway::name);
    return found == all.end() ? nullptr : &*found;
}

} // namespace ayaori
