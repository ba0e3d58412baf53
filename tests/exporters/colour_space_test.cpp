#include "support/workshop.hpp"

#include <ayaori/patterns/notation.hpp>

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <fmt/format.h>

using namespace ayaori::test;
using Catch::Contains;

namespace {

/// With `$icc` as the folder of Ghostscript's profiles.
struct ProfileShop : Workshop {
    Outcome sh(const std::string& command) const {
        const Outcome outcome = run(command);
        INFO(command << "\n" << outcome.err);
        REQUIRE(outcome.status == 0);
        return outcome;
    }

    bool alike(const std::string& pair, int fuzz) const {
        return run(fmt::format("compare -metric AE -fuzz {}% {} null:", fuzz, pair)).err == "0";
    }
};

} // namespace

TEST_CASE("A picture's profile is applied as ImageMagick applies it") {
    const ProfileShop shop;
    const auto [profile, making] =
        GENERATE(table<std::string, std::string>({{"a98", "PNG:"},
                                                  {"a98", "-colors 20 PNG:"},
                                                  {"a98", "TIFF:"},
                                                  {"a98", "BMP:"},
                                                  {"rommrgb", "JPEG:"},
                                                  {"sgray", "TIFF:"},
                                                  {"default_cmyk", "TIFF:"},
                                                  {"default_cmyk", "-depth 16 -interlace plane TIFF:"},
                                                  {"default_cmyk", "JPEG:"}}));
    CAPTURE(profile, making);
    shop.sh(fmt::format("convert -size 40x30 -seed 1 plasma: -profile $icc/srgb.icc -profile $icc/{}.icc -depth 8 {}in",
                        profile, making));
    shop.sh("convert in -intent relative -black-point-compensation -profile $icc/srgb.icc -strip -depth 8 theirs.ppm");
    CHECK_THAT(shop.sh("ayaori print in --cell 1px -o ours.png").err, Contains("converted to sRGB from its profile"));
    // At the edge of sRGB the two programs interpolate a table of inks differently.
    CHECK(shop.alike("ours.png theirs.ppm", profile == "default_cmyk" ? 5 : 2));
}

TEST_CASE("A profile changes no cell, and one of sRGB no colour") {
    const ProfileShop shop;
    // Both greens are outside sRGB, and come to one colour there.
    shop.sh("convert xc:white 'xc:#00ff00' 'xc:#02ff00' 'xc:#1d3557' +append -depth 8 plain.ppm");
    shop.sh("convert plain.ppm -profile $icc/rommrgb.icc wide.tif && convert plain.ppm -profile $icc/srgb.icc "
            "srgb.tif");
    CHECK(shop.out("ayaori render wide.tif") == "0213");
    CHECK_THAT(shop.sh("ayaori print srgb.tif --cell 1px -o ours.tif && ayaori render ours.tif -o again.png").err,
               !Contains("profile"));
    CHECK(shop.alike("again.png plain.ppm", 0));
}

TEST_CASE("CMYK is told when it is guessed, and when it goes through sRGB and back") {
    const ProfileShop shop;
    shop.sh("ayaori print 012@1 --cell 1px --palette madder --profile $icc/default_cmyk.icc -o inks.tif");
    CHECK(shop.out("ayaori render inks.tif") == "012\n201\n120");
    CHECK_THAT(shop.sh("ayaori print inks.tif --profile $icc/default_cmyk.icc -o b.tif").err,
               Contains("inks are kept"));
    CHECK(shop.out("identify -format '%w %k' b.tif") == "72 3");
    CHECK_THAT(shop.sh("ayaori print inks.tif --colours 2 --profile $icc/default_cmyk.icc -o b.tif").err,
               Contains("through sRGB and back"));
    CHECK_THAT(shop.sh("ayaori print inks.tif -o b.tif").err, !Contains("and back"));
    CHECK_THAT(shop.sh("convert inks.tif -strip bare.tif && ayaori print bare.tif").err, Contains("rough guess"));
}
