#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/generators.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

TEST_CASE("Recipes as written by hand give their grids, and again after saving") {
    const auto [recipe, cells] = GENERATE(table<std::string, std::string>({
        {R"({"ayaori": 1, "generator": "shift", "initial": "110", "shift": 1, "palette": "moss"})", "110 011 101"},
        {R"({"ayaori": 1, "generator": "shift", "initial": "100@0", "opposite": true, "panel": true})", "100 011 100"},
        {R"(/* mine */ {"ayaori": "1", "generator": "Shift", "initial": "10", "shift": 1.0})", "10 01"},
        {R"({"ayaori": 1, "generator": "motif", "motif": ["1", "2"], "margin": 0, "drop": 1})", "12 21"},
        {R"({"ayaori": 1, "generator": "grid", "rows": ["01"], "shift": 1, "size": "3x2"})", "010 101"},
    }));
    const Design design = open_recipe(recipe);
    CHECK(text_of(design.pattern.grid()) == cells);
    const Design again = open_recipe(recipe_text(design));
    CHECK((again.pattern.grid() == design.pattern.grid() && again.pattern.palette == design.pattern.palette));
}

TEST_CASE("A pattern with no generator is saved as its cells, in any number of colours") {
    for_all(100, [] {
        const Pattern pattern =
            pattern_of(Repeat(any_grid({any(1, 5), any(1, 5)}, static_cast<int>(any(1, 255))), any(0, 4)));
        HOLDS(open_recipe(recipe_text({pattern})).pattern.repeat == pattern.repeat);
    });
}

TEST_CASE("A faulty recipe is told which key or line") {
    const auto [recipe, complaint] = GENERATE(table<std::string, std::string>({
        {R"({"ayaori": 1, "generator": "shift", "initial": "10", "shfit": 1})",
         "no key 'shfit'. Did you mean 'shift'?"},
        {R"({"ayaori": 1, "generator": "shift", "initial": "10", "shift": 1.5})", "key 'shift'"},
        {R"({"ayaori": 1, "generator": "shift", "initial": 10, "shift": 1})", "text in quotes"},
        {R"({"ayaori": 1, "generator": "shift", "shift": 1})", "lacks the key 'initial'"},
        {R"({"ayaori": 1, "generator": "grid", "rows": ["01", "0"]})", "Row 2 has 1 cell"},
        {R"({"ayaori": 2, "generator": "shift"})", "Update Ayaori"},
        {R"({"ayaori": 1, "generator": "lace"})", "'lace' is not known"},
        {R"({"name": 1})", "not a recipe"},
        {"{\"ayaori\": 1,\n \"gener", "cut off at line 2"},
        {"{\"a\":" + std::string(100'000, '['), "lists within lists"},
    }));
    CHECK_THROWS_WITH(open_recipe(recipe), Catch::Contains(complaint));
}
