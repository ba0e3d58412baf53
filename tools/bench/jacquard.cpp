#include "jacquard.hpp"

#include <fmt/core.h>

namespace ayaori::bench {
namespace {

void lengthen_jacquard(const std::string& ayaori, const Scratch& scratch) {
    for (const std::string structure : {"satin8", "direct"}) {
        Series series(fmt::format("`weave --loom tc2 --structure {} --fix-floats`", structure));
        for (const std::string picks : {"5000", "50000"}) {
            const auto picture = scratch.path("picture.png");
            static_cast<void>(measure(
                {ayaori, "pg", "--depth", "5", "--colouring", "sign", "--size", "2640x" + picks, "-o", picture}, 1));
            series.add("a picture of 2640 x " + picks,
                       measure({ayaori, "weave", picture, "--loom", "tc2", "--ends", "2640", "--structure", structure,
                                "--fix-floats", "-o", scratch.path("loom.tif")},
                               3));
        }
    }
}

void race_photograph(const std::string& ayaori, const Scratch& scratch) {
    const auto ours = [&](std::string_view job, int runs = 5) { return measure(scratch.command({ayaori}, job), runs); };
    const auto photograph = [&](std::string_view size, const std::string& name) {
        static_cast<void>(ours(fmt::format("pavement --size {} -o stones.png", size), 1));
        static_cast<void>(measure({"vips", "copy", scratch.path("stones.png"), scratch.path(name + "[Q=90]")}, 1));
    };
    photograph("4000x3000", "photo.jpg");
    for (const auto* options : {"", " --diffuse", " --shuttles 4"}) {
        Series series(fmt::format("A JPEG of 4000 x 3000 to 2640 ends{}", options));
        series.add("`vips resize` to a TIFF",
                   measure({"vips", "resize", scratch.path("photo.jpg"), scratch.path("small.tif"), "0.66"}));
        series.add("`weave --loom tc2`, with the repair",
                   ours(fmt::format("weave photo.jpg --loom tc2 --ends 2640 -o loom.tif{}", options)));
    }
    static_cast<void>(measure(
        {"vips", "crop", scratch.path("photo.jpg"), scratch.path("short.jpg[Q=90]"), "0", "0", "4000", "2000"}, 1));
    static_cast<void>(
        measure({"vips", "replicate", scratch.path("short.jpg"), scratch.path("long.jpg[Q=90]"), "1", "10"}, 1));
    Series series("A photograph to 2640 ends");
    series.add("4000 x 2000", ours("weave short.jpg --loom tc2 --ends 2640 -o loom.tif"));
    series.add("4000 x 20000", ours("weave long.jpg --loom tc2 --ends 2640 -o loom.tif", 3));
}

} // namespace

void time_jacquard(const std::string& ayaori, const Scratch& scratch) {
    race_photograph(ayaori, scratch);
    lengthen_jacquard(ayaori, scratch);
}

} // namespace ayaori::bench
