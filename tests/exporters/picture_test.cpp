#include "jobs/host.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <sstream>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// It has no symmetry, and more figure than ground.
constexpr auto bird = "001110000 011111011 110111110 001111101 101101110 111010111 011000111";

/// A workshop with the bird in it, as drawn by nothing of ours.
struct BirdShop : Workshop {
    BirdShop() {
        std::string plain = "P1 9 7\n";
        for (const char c : std::string_view(bird)) {
            plain += {c, ' '};
        }
        write("bird.pbm", plain);
    }

    std::string cells_of(const std::string& making, const std::string& file, const std::string& options = "") const {
        out("convert bird.pbm " + making + file);
        return text_of(grid(out("ayaori render " + file + " " + options + " -o -")));
    }
};

} // namespace

TEST_CASE("Every format reads back what it wrote, and notices when it is cut off") {
    for_all(40, [] {
        const Grid cells = any_grid({any(1, 19), any(1, 9)}, static_cast<int>(any(1, 40)));
        const Pattern pattern = pattern_of(Repeat(cells));
        for (const ImageFormat& format : image_formats()) {
            if (format.write == nullptr || format.lossy) {
                continue;
            }
            std::ostringstream out;
            Raster full({2 * cells.width(), 2 * cells.height()});
            for (std::int64_t i = 0; i < 4 * cells.area(); ++i) {
                full.pixels()[i] = pattern.palette[cells[{i % full.width() / 2, i / full.width() / 2}]];
            }
            format.write(any(0, 1) == 0 ? bitmap_of(pattern, 2) : bitmap_of(full), out);
            const auto bytes = out.str();
            HOLDS(image_format_of(bytes) == &format);
            const Picture picture = format.read(bytes);
            for (std::int64_t i = 0; i < 4 * cells.area(); ++i) {
                const Offset p{i % (2 * cells.width()), i / (2 * cells.width())};
                HOLDS(picture.at(p.x, p.y) == pattern.palette[cells[{p.x / 2, p.y / 2}]]);
            }
            bool refused = false;
            try {
                format.read(std::string_view(bytes).substr(0, any(8, std::ssize(bytes) / 3)));
            } catch (const Error&) {
                refused = true;
            }
            HOLDS(refused);
        }
    });
}

TEST_CASE("A PNG of every colour type and depth gives the same cells") {
    const BirdShop shop;
    for (const auto& [type, depth] : {std::pair(0, 1),
                                      {0, 2},
                                      {0, 4},
                                      {0, 8},
                                      {0, 16},
                                      {2, 8},
                                      {2, 16},
                                      {3, 1},
                                      {3, 2},
                                      {3, 4},
                                      {3, 8},
                                      {4, 8},
                                      {4, 16},
                                      {6, 8},
                                      {6, 16}}) {
        for (const std::string interlace : {"none", "PNG"}) {
            CAPTURE(type, depth, interlace);
            CHECK(shop.cells_of("-interlace " + interlace + " -define png:color-type=" + std::to_string(type) +
                                    " -define png:bit-depth=" + std::to_string(depth) + " ",
                                "a.png") == bird);
            CHECK((shop.read("a.png")[24] == depth && shop.read("a.png")[25] == type));
        }
    }
}

TEST_CASE("TIFF, BMP and JPEG of many kinds give the same cells") {
    const BirdShop shop;
    for (const std::string making :
         {"-compress Group4 TIFF:",
          "-compress Fax -define quantum:polarity=min-is-black TIFF:",
          "-depth 16 -endian MSB TIFF:",
          "-colorspace CMYK -depth 8 TIFF:",
          "-depth 8 +level-colors navy,wheat -type Palette -compress LZW TIFF:",
          "-depth 8 -type TrueColorAlpha -define tiff:tile-geometry=16x16 TIFF:",
          "-depth 8 -define tiff:rows-per-strip=2 TIFF64:",
          "-rotate -90 -orient RightTop TIFF:",
          "-depth 8 -rotate 90 -orient LeftBottom TIFF:",
          "-flip -orient BottomLeft TIFF:",
          "-transverse -orient RightBottom TIFF:",
          "-depth 2 TIFF:",
          "-depth 12 -type TrueColor TIFF:",
          "-depth 32 TIFF:",
          "-depth 32 -define quantum:format=floating-point -compress Zip TIFF:",
          "-depth 16 -define quantum:format=floating-point -compress Zip TIFF:",
          "-depth 16 -colorspace CMYK -interlace plane -compress LZW -define tiff:rows-per-strip=3 TIFF:",
          "-depth 8 -negate -transparent black -type GrayscaleAlpha TIFF:",
          "-depth 8 -transparent white -colorspace CMYK TIFF:",
          "BMP:",
          "BMP2:",
          "-type TrueColor BMP3:",
          "-type TrueColorAlpha BMP:",
          "-type Palette -compress RLE BMP3:",
          "-type TrueColor -define bmp:subtype=RGB565 BMP:",
          "-transparent white PNG32:",
          "-transparent white -fill yellow -opaque black PNG8:"}) {
        CAPTURE(making);
        CHECK(shop.cells_of(making, "picture") == bird);
    }
    CHECK(shop.cells_of("-quality 85 ", "a.jpg", "--colours 2") == bird);
    CHECK(shop.cells_of("-colorspace CMYK -quality 95 ", "a.jpg", "--colours 2") == bird);
    CHECK(shop.cells_of("-negate ", "a.png", "--invert") == bird);
    CHECK_THAT(shop.run("ayaori check a.jpg").err, Catch::Contains("--colours 2"));

    shop.out("convert bird.pbm -rotate -90 -quality 95 turned.jpg");
    using namespace std::string_literals;
    const auto exif = "\xff\xe1\0\x1e"s + "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0"s;
    shop.write("turned.jpg", shop.read("turned.jpg").insert(2, exif));
    CHECK(text_of(grid(shop.out("ayaori render turned.jpg --colours 2"))) == bird);
}

TEST_CASE("Colours are numbered from light to dark, after a clear ground") {
    const Grid indices = grid("0123");
    const Palette table{{0, 0, 0}, {255, 255, 255}, {9, 9, 9, 0}, {200, 0, 0}};
    const Pattern pattern = pattern_in(Picture(indices, table), {}).pattern;
    CHECK(text_of(pattern.grid()) == "3102");
    CHECK(text_of(inverted(pattern).grid()) == "1302");
    CHECK(text_of(pattern_in(Picture(indices, table), {.colours = 3}).pattern.grid()) == "2102");
    CHECK(text_of(pattern_in(Picture(grid("013"), table), {}).pattern.grid()) == "201");
}

TEST_CASE("An enlarged chart gives its cells back") {
    const BirdShop shop;
    const std::string lines = "-scale 1200% -fill gray50 -fx '(i%12==0||j%12==0)?0.5:u' ";
    for (const std::string& making :
         {std::string("-scale 800% "), std::string("-scale 90x49! "), std::string("-sample 730% "),
          std::string("-filter Triangle -resize 1100% "), lines, lines + "-quality 80 JPEG:"}) {
        CAPTURE(making);
        CHECK(shop.cells_of(making, "a.png", "--colours 2 --cells 9x7") == bird);
        CHECK(shop.cells_of(making, "a.png", "--colours 2 --cells auto") == bird);
    }
    shop.refuses("ayaori render a.png --cells 900x7", 1, "too few for 900 x 7 cells");
}

TEST_CASE("A screenshot gives the cells between its grid lines, without margins and numbers") {
    const BirdShop shop;
    // Pale lines on oblong cells, with every third one bold; then a margin with strokes like figures in it.
    const std::string chart =
        "-scale 180x98! +level-colors navy,white -fx '(i%60<2||j%42<2)?0:(i%20==0||j%14==0)?0.8:u' ";
    const std::string page = chart + "-background white -gravity center -extent 271x163 +gravity -fill black "
                                     "-draw 'rectangle 232,36 233,43 rectangle 232,50 238,57 rectangle 50,136 56,144' ";
    for (const std::string& making :
         {page, page + "-resize 137% ", page + "-quality 70 JPEG:", chart + "-bordercolor gray20 -border 33 ",
          std::string("-scale 4800% -fx '(i%48<4||j%48<4)?0.5:u' ")}) {
        CAPTURE(making);
        CHECK(shop.cells_of(making, "a.png", "--cells auto") == bird);
        CHECK(text_of(grid(shop.out("ayaori render a.png --cells 9x7"))) == bird);
    }
    CHECK_THAT(shop.run("ayaori render a.png").err, Catch::Contains("chart of 9 x 7 with grid lines"));
    CHECK_THAT(shop.run("ayaori render a.png --cells 9x8").err, Catch::Contains("show 9 x 7 cells"));
    // Black lines do not show in a black border, and a margin with no lines at all is ground.
    const auto framed = [&](const std::string& colour) {
        return text_of(
            grid(shop.out("convert bird.pbm -bordercolor " + colour + " -border 1 b.png && ayaori render b.png")));
    };
    CHECK(shop.cells_of("-bordercolor black -border 1 -scale 1200% -fx '(i%12==0||j%12==0)?0:u' ", "a.png",
                        "--cells auto") == framed("black"));
    CHECK(shop.cells_of("-bordercolor white -border 1 -sample 1130% ", "a.png", "--cells auto") == framed("white"));
}

TEST_CASE("Soft edges and further pages are pointed out") {
    const BirdShop shop;
    CHECK_THAT(shop.run("convert -size 40x40 xc:white +antialias -draw 'circle 20,20 20,3' -scale 50% a.png && "
                        "ayaori render a.png")
                   .err,
               Catch::Contains("soft edges"));
    CHECK_THAT(shop.run("convert bird.pbm bird.pbm a.tif && ayaori render a.tif").err,
               Catch::Contains("only the first"));
}

TEST_CASE("Our pictures show the pattern to other programs") {
    const Workshop shop;
    const Grid cells = grid(shop.out("ayaori render 0120,1100@1"));
    shop.out("ayaori render 0120,1100@1 -o a.png -o a.TIF -o a.bmp && ayaori render 0120,1100@1 --scale 1 -o a.svg");
    shop.out("pngcheck a.png && tiffinfo -D a.TIF && rsvg-convert a.svg -o svg.png");
    for (const auto* name : {"a.png", "a.TIF", "a.bmp", "svg.png"}) {
        CAPTURE(name);
        CHECK(shop.seen(name) == cells);
    }
    CHECK_THAT(shop.out("pngcheck a.png"), Catch::Contains("palette"));
}

TEST_CASE("Our own PNG keeps its states and its recipe, until it is edited") {
    const Workshop shop;
    const auto cells = shop.out("ayaori shift 0130 --shift 1 --palette 000,fff,f00,fff -o - -o a.png -o a.json");
    CHECK(shop.out("ayaori render a.png -o - -o b.json") == cells);
    CHECK(shop.read("b.json") == shop.read("a.json"));
    CHECK(shop.out("ayaori render a.json --scale 5 -o big.png && ayaori render big.png --cells auto") == cells);

    Picture edited = png_format().read(shop.read("a.png"));
    Grid indices = edited.indices();
    indices[{0, 0}] = 1;
    Picture saved(indices, edited.table());
    saved.texts = edited.texts;
    const PicturePattern reopened = pattern_in(saved, {});
    CHECK((reopened.pattern.grid() == indices && reopened.recipe.empty()));
}
