#include "printing.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/error.hpp>

#include <array>
#include <fstream>

#include <fmt/core.h>

namespace ayaori::bench {
namespace {

using Words = std::vector<std::string>;

struct Encoding {
    const char* name;
    const char* extension;
    const char* compression;
    const char* vips_options;
};

constexpr std::array<Encoding, 3> encodings{{{"deflate TIFF", "tif", "deflate", "[compression=deflate]"},
                                             {"LZW TIFF", "tif", "lzw", "[compression=lzw]"},
                                             {"PNG", "png", "deflate", ""}}};

void once(const Words& command) {
    static_cast<void>(measure(command, 1));
}

std::string random_grid(int width, int height, const std::string& path) {
    Random random(1);
    std::ofstream file(path);
    for (int i = 1; i <= width * height; ++i) {
        file << random.below(2) << (i % width == 0 ? "\n" : "");
    }
    return path;
}

/// Noise that is enlarged, so that like a photograph it is smooth but never flat.
std::string photograph(const Scratch& scratch) {
    Random random(1);
    std::ofstream file(scratch.path("noise.ppm"), std::ios::binary);
    file << "P6 313 400 255\n";
    for (int i = 0; i < 313 * 400 * 3; ++i) {
        file.put(static_cast<char>(random.below(256)));
    }
    file.close();
    once({"vips", "resize", scratch.path("noise.ppm"), scratch.path("photo.png"), "20"});
    return scratch.path("photo.png");
}

void expect_same_pixels(const std::string& ours, const std::string& theirs, const Scratch& scratch) {

    const auto differing = scratch.path("differing.v");
    once({"vips", "relational", ours, theirs, differing, "noteq"});
    once({"vips", "stats", differing, scratch.path("stats.csv")});
    double least = 1;
    double most = 1;
    std::ifstream(scratch.path("stats.csv")) >> least >> most;
    std::filesystem::remove(differing);
    if (most != 0) {
        throw Error("The pixels of " + ours + " are not those of libvips.");
    }
}

void race(const std::string& ayaori, const std::string& title, const Words& job, const std::string& rows,
          const Scratch& scratch) {
    const auto print = [&](const Words& more) {
        Words command{ayaori, "print", "--dpi", "300", "--colour-mode", "rgb"};
        command.insert(command.end(), job.begin(), job.end());
        command.insert(command.end(), more.begin(), more.end());
        return command;
    };
    auto tile = job.front();
    if (!tile.ends_with(".png")) {
        tile = scratch.path("tile.png");
        once(print({"-o", tile}));
    }
    fmt::print(
        "\n| {} | Time | Peak memory | libvips | Times faster | File, against libvips |\n|---|---|---|---|---|---|\n",
        title);
    for (const auto& [name, extension, compression, vips_options] : encodings) {
        const auto ours = scratch.path(fmt::format("ours.{}", extension));
        const auto theirs = scratch.path(fmt::format("theirs.{}", extension));
        const Cost cost =
            measure(print({"--size", fmt::format("53cmx{}px", rows), "--compression", compression, "-o", ours}));
        const Cost peer =
            measure({"vips", "embed", tile, theirs + vips_options, "0", "0", "6260", rows, "--extend", "repeat"}, 3);
        expect_same_pixels(ours, theirs, scratch);
        fmt::print("| {} | {:.3f} s | {:.1f} MiB | {:.3f} s | {:.1f} | {:.2f} |\n", name, cost.seconds, cost.mebibytes,
                   peer.seconds, peer.seconds / cost.seconds,
                   static_cast<double>(std::filesystem::file_size(ours)) /
                       static_cast<double>(std::filesystem::file_size(theirs)));
    }
}

/// A JPEG at 300 dpi, of `scale` times 4000 x 3000 pixels.
std::string camera_file(const std::string& name, const std::string& scale, const Scratch& scratch) {
    once(scratch.command({"vips"}, "crop photo.png part.v 0 0 4000 3000"));
    once({"vips", "resize", scratch.path("part.v"), scratch.path("sized.v"), scale});
    once({"vips", "copy", scratch.path("sized.v"), scratch.path(name) + "[Q=92]", "--xres", "11.811", "--yres",
          "11.811"});
    std::filesystem::remove(scratch.path("sized.v"));
    return scratch.path(name);
}

void race_pictures(const std::string& ayaori, const Scratch& scratch) {
    const auto mural = camera_file("mural.jpg", "3.1625", scratch);
    const auto large = camera_file("large.jpg", "2.0425", scratch);
    const auto small = camera_file("small.jpg", "1", scratch);
    const auto tiff = scratch.path("theirs.tif") + "[compression=deflate]";
    fmt::print("\n| `print`: a designer's picture | Time | Peak memory | libvips | Its memory | Times faster "
               "|\n|---|---|---|---|---|---|\n");
    const auto row = [&](std::string_view title, const std::string& picture, std::string_view job, const Words& peer) {
        const Cost ours = measure(scratch.command({ayaori, "print", picture}, job), 2);
        const Cost theirs = measure(peer, 1);
        fmt::print("| {} | {:.2f} s | {:.0f} MiB | {:.2f} s | {:.0f} MiB | {:.1f} |\n", title, ours.seconds,
                   ours.mebibytes, theirs.seconds, theirs.mebibytes, theirs.seconds / ours.seconds);
    };
    row("120 megapixels, JPEG to deflate TIFF", mural, "-o ours.tif", {"vips", "copy", mural, tiff});
    row("The same to JPEG", mural, "-o ours.jpg", {"vips", "copy", mural, scratch.path("theirs.jpg") + "[Q=95]"});
    row("50 megapixels, halved, to PNG", large, "--dpi 150 -o ours.png",
        {"vips", "resize", large, scratch.path("theirs.png"), "0.5", "--kernel", "cubic"});
    row("12 megapixels to a wall of 4 x 3 m at 150 dpi", small,
        "--repeat 4m --wall 4mx3m --roll 70cm --dpi 150 -o wall.tif",
        {"vips", "resize", small, tiff, "5.9055", "--kernel", "cubic"});
}

} // namespace

void race_printing(const std::string& ayaori, const Scratch& scratch) {
    const auto small = random_grid(50, 50, scratch.path("small.txt"));
    race(ayaori, "`print`: 50 x 50 cells of 12 pixels, 53 cm x 3 m", {small, "--cell", "12px"}, "35433", scratch);
    race(ayaori, "The same as a 64 cm repeat", {small, "--repeat", "64cm"}, "35433", scratch);
    race(ayaori, "Cells that never repeat", {random_grid(522, 2953, scratch.path("large.txt")), "--cell", "12px"},
         "35433", scratch);
    race(ayaori, "A full-colour PNG of 6260 x 8000, once", {photograph(scratch)}, "8000", scratch);
    race_pictures(ayaori, scratch);
    for (const Encoding& encoding : encodings) {
        Series series(fmt::format("The first job as a roll, {}", encoding.name));
        for (const std::string length : {"1m", "10m"}) {
            series.add(length,
                       measure({ayaori, "print", small, "--cell", "12px", "--size", "53cmx" + length, "--compression",
                                encoding.compression, "-o", scratch.path(fmt::format("roll.{}", encoding.extension))}));
        }
    }
}

} // namespace ayaori::bench
