#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori::test;

// These files stand for what users have stored. Add to them, and never change one.
TEST_CASE("Each stored recipe still gives its picture, and each stored PNG its cells and its recipe") {
    int recipes = 0;
    for (const auto& entry : std::filesystem::directory_iterator(project_root() / "tests" / "fixtures")) {
        if (entry.path().extension() != ".json") {
            continue;
        }
        const Workshop shop;
        const auto recipe = shell_word(entry.path());
        const auto picture = shell_word(std::filesystem::path(entry.path()).replace_extension(".png"));
        const bool is_scene = contents_of(entry.path()).find("\"seed\"") != std::string::npos;
        CAPTURE(recipe);
        // Another C library may round a sine the other way, which shows in a scene's last bit.
        shop.out("ayaori render -o now.png -o now.json " + recipe);
        CHECK(shop.run("compare -metric AE -fuzz " + std::string(is_scene ? "3% " : "0 ") + picture + " now.png null:")
                  .status == 0);
        if (!is_scene) {
            CHECK(shop.out("ayaori render -o again.json -o - " + picture) == shop.out("ayaori render " + recipe));
            CHECK(shop.read("again.json") == shop.read("now.json"));
        }
        ++recipes;
    }
    CHECK(recipes >= 20);
}

// The tests are built by g++ and by clang, so this shows a draw whose order is left to the compiler.
TEST_CASE("A seed gives the same search and the same random generator with any compiler") {
    const Workshop shop;
    CHECK(shop.out("ayaori search --width 24 --counterchange --candidates 1000 --top 2 | cut -d' ' -f1") ==
          "000101011010100001111110@7\n000011101101110110111000@9:10");
    CHECK(shop.out("ayaori pg --random --side 5 --seed 3 --depth 1 --json | grep shape | cut -d'\"' -f4") ==
          "...#..../###O##../.####.../.#######/...#####/....##..");
}
