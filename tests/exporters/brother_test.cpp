#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/workshop.hpp"

#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using namespace std::string_literals;

TEST_CASE("A letter F has its known bytes in a KH-940's memory") {
    BrotherTrack track(BrotherModel::kh940);
    CHECK(track.add(grid("11111 10000 11100 10000 10000"), {0, 0, 0, 0, 0}) == 901);
    CHECK(track.bytes().substr(0, 14) == "\x01\x20\x00\x50\x05\x09\x01\x55\x55\x55\x55\x55\x09\x02"s);
    CHECK(track.bytes().substr(0x7ed8, 8) == "\x1f\x01\x07\x01\x01\x00\x00\x00"s);
    CHECK(track.bytes().substr(0x7f00, 18) ==
          "\x01\x28\x00\x01\x01\x28\x01\x20\x00\x00\x01\x27\x00\x00\x81\x00\x7f\xf2"s);
    track.add(grid("1 1 1"), {1, 2, 3});
    CHECK(track.bytes().substr(0x7ed6, 2) == "\x03\x21");
}

TEST_CASE("A track fills to its last byte and gives every pattern back") {
    CHECK(BrotherTrack(BrotherModel::kh930).room_for(200) == 68);
    CHECK(BrotherTrack(BrotherModel::kh940).room_for(200) == 997);
    for_all(40, [] {
        BrotherTrack track(BrotherModel::kh930);
        std::vector<BrotherPattern> added;
        const auto widest = any(1, 60);
        for (auto width = any(1, widest); track.room_for(width) > 0; width = any(1, widest)) {
            const Grid needles = any_grid({width, std::min(track.room_for(width), any(1, widest))}, 2);
            const std::vector<std::uint8_t> memo(needles.height(), static_cast<std::uint8_t>(any(0, 9)));
            added.push_back({track.add(needles, memo), needles, memo});
            track = BrotherTrack(track.bytes());
        }
        HOLDS(track.patterns() == added && added.back().number <= 998);
    });
}

TEST_CASE("Memories that machines saved are written again byte for byte, and can be added to") {
    for (const auto& file : samples("brother-kh930")) {
        const auto bytes = contents_of(file);
        if (bytes.size() != 2048) {
            continue;
        }
        CAPTURE(file);
        BrotherTrack track(bytes);
        auto patterns = track.patterns();
        if (file.filename() == "file-01.dat") {
            CHECK(BrotherTrack(BrotherModel::kh930).bytes() == bytes);
        }
        if (file.filename() == "file-03.dat") {
            BrotherTrack again(BrotherModel::kh930);
            for (const BrotherPattern& pattern : patterns) {
                again.add(pattern.needles, pattern.memo);
            }
            CHECK(again.bytes().substr(0, 0x6e0) == bytes.substr(0, 0x6e0));
        }
        const int number = track.add(grid("10 11"), {0, 0});
        patterns.push_back({number, grid("10 11"), {0, 0}});
        std::ranges::sort(patterns, {}, &BrotherPattern::number);
        CHECK(BrotherTrack(track.bytes()).patterns() == patterns);
    }
}

TEST_CASE("The sample disk gives its seven published pictures") {
    for (const auto& file : samples("brother-kh940")) {
        if (file.extension() == ".bmp") {
            const Workshop shop;
            const auto disk = shell_word(file.parent_path() / "3.img");
            CHECK(grid(shop.out("ayaori render " + disk + " --pattern " + file.stem().string().substr(6))) ==
                  shop.seen(file));
            CHECK_THAT(shop.out("ayaori check " + disk), Catch::Contains("KH-940: 7 patterns on 1 track"));
        }
    }
}

TEST_CASE("A track lies in its own sectors, in an image and in a folder") {
    BrotherTrack track(BrotherModel::kh930);
    track.add(grid("10 11"), {0, 0});
    BrotherDisk disk;
    disk.put(3, track);
    const auto image = disk.image();
    REQUIRE(image.size() == 82'880);
    CHECK(image.substr(4096, 2048) == track.bytes());
    CHECK(image.substr(81'920 + 4 * 12, 25) == "\3\0\0\0\0\0\0\0\0\0\0\0\3\0\0\0\0\0\0\0\0\0\0\0\0"s);
    const auto files = disk.folder();
    CHECK(files.size() == 161);
    CHECK(files.at("04.dat") + files.at("05.dat") == files.at("file-03.dat"));
}
