#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/workshop.hpp"
#include "text/encodings.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/terminal.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>

#include <sstream>

#include <catch2/catch.hpp>
#include <iconv.h>

using namespace ayaori;
using namespace ayaori::test;

namespace {

std::string cells_in(const std::string& bytes) {
    Diagnostics notes;
    return text_of(read_text_grid(decoded(bytes).value(), notes));
}

std::string notes_on(const std::string& text) {
    Diagnostics notes;
    static_cast<void>(read_text_grid(text, notes));
    std::string all;
    for (const Diagnostic& note : notes) {
        all += note.text;
    }
    return all;
}

} // namespace

TEST_CASE("A chart reads the same however it is typed") {
    for (const auto* typed : {
             "0110\n1100\n0001\n",
             "0110\r\n1100\r\n0001",
             "0110\r1100\r0001\r\x1a",
             "\xef\xbb\xbf\n  0110 \t\n\n  1100\n  0001\n\n",
             ".##.\n##..\n...#\n",
             "-xX-\nXx__\n___x\n",
             ".oo.\noo..\n...o\n",
             " xx\nxx\n   x\n",
             "0 1 1 0\n1 1 0 0\n0 0 0 1\n",
             "01 10\n11 00\n00 01\n",
             "□■■□\n■■□□\n□□□■\n",
             "０１１０\n１１００\n０００１\n",
             "0,1,1,0\n1,1,0,0\n0,0,0,1\n",
             "\"0\", \"1\",1,0\n1.0,1,0,0\n0,0,0,1\n",
             "sep=;\n0;1,0;1;0\n1;1;0;0\n0;0;0;1\n",
             "\tx\tx\t\nx\tx\t\t\n\t\t\tx\n",
             "My scarf,,,\n,1,1,\n1,1,,\n,,,1\n",
             "0,1,1,0,\n,,,,\n1,1,0,0,\n0,0,0,1,\n,,,,\n",
             "Rose\n.##.\n##..\n...#\n",
             "# the border, second try\n0110\n1100\n0001\n",
             "FALSE,TRUE,TRUE,FALSE\nTRUE,TRUE,FALSE,FALSE\nFALSE,FALSE,FALSE,TRUE\n",
         }) {
        CAPTURE(typed);
        CHECK(cells_in(typed) == "0110 1100 0001");
    }
    CHECK(cells_in("0x\nab\n") == "0x ab");
    CHECK(cells_in("3 12 0\n1 2 35\n") == "3c0 12z");
}

TEST_CASE("A chart reads the same in any two marks") {
    for (const auto pair :
         words("o,x O,X ○,× ○,● □,X ・,＊ ☆,★ ♡,♥ .,✓ .,/ .,| .,• +,# ○,◎ 白,黒 ー,〇 口,■ ⬜,🟥 o,# 　,✔ 　,○", " ")) {
        const auto marks = split(pair, ",");
        std::string typed;
        for (const char cell : std::string_view("0110\n1100\n0001")) {
            typed += cell == '\n' ? "\n" : marks[cell - '0'];
        }
        CAPTURE(typed);
        CHECK(cells_in(typed) == "0110 1100 0001");
    }
}

TEST_CASE("A chart reads the same with titles, keys, numbers and odd blanks round it") {
    using namespace std::string_literals;
    for (const std::string& typed : std::vector<std::string>{
             "0110\u20281100\xc2\x85"s + "0001\f",
             "\u200e0\u20091 1 0\r\r\n1100\r\r\n0001\0\0"s,
             "F\n0110\n1100\n0001\n",
             "No. 5\n0110\n1100\n0001\n\n1 = red, 0 = white\n",
             "Box\n----\n.xx.\nxx..\n...x\nRepeat from row 1\n",
             "```\n0110\n1100\n0001\n```\n",
             "Scarf,,,\n,,,\n,x,x\nx,x\n,,,x\n",
             "3 .##.\n2 ##..\n1 ...#\n",
             "1234\n.##. 13\n##.. 12\n...# 11\n",
             "1 0110\n2 1100\n3 0001\n",
             "Row 1: 0001\nRow 2: 1100\nRow 3: 0110\n",
             "Rnd 12 (RS): MC CC CC MC\nRnd 10: MC MC MC CC\nRnd 11 (WS): CC CC MC MC\n",
             "Yoke\n...x  (row 1)\nxx..  (row 2)\n.xx.  (row 3)\n",
             "R3,w,b,b,w\nR2,b,b,w,w\nR1,w,w,w,b\n",
             "My yoke chart\nMC CC CC MC\nCC CC MC MC\nMC MC MC CC\nMC = cream and CC = dark red\n",
             "3,MC,CC,CC,MC\n2,CC,CC,MC,MC\n1,MC,MC,MC,CC\n",
             "white;dark blue;dark blue;white\nDark Blue;dark blue;white;white\nwhite;white;white;dark blue\n",
             "oak ash ash oak\nash ash oak oak\noak oak oak ash\n",
             "ffffff,000000,000000,ffffff\n000000,000000,ffffff,ffffff\nffffff,ffffff,ffffff,000000\n",
             ",red,red,\nred,red,,\n,,,red\n",
             "BAAB\nAABB\nBBBA\n",
             "BA AB\nAA BB\nBB BA\n",
             "kppk\nppkk\nkkkp\n",
             "🟨🟦🟦🟨\n🟦🟦🟨🟨\n🟨🟨🟨🟦\n",
             ",x,x,,3\nx,x,,,2\n,,,x,1\n4,3,2,1,\n",
             ",0,1,2,3\n0,0,1,1,0\n1,1,1,0,0\n2,0,0,0,1\n",
             "1;2;3;4\n0;1;1;0\n1;1;0;0\n0;0;0;1\n",
             "A,B,C,D\n0,1,1,0\n1,1,0,0\n0,0,0,1\n",
             "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,1,1,0\n\"2\",1,1,0,0\n\"3\",0,0,0,1\n",
             "0.0 1.0 1.0 0.0\n1.000e+00 1.0 0.0 0.0\n0.0 0.0 0.0 1.0\n",
             "FALSCH;WAHR;WAHR;FALSCH\nWAHR;WAHR;FALSCH;FALSCH\nFALSCH;FALSCH;FALSCH;WAHR\n",
             "０、１、１、０\n１、１、０、０\n０、０、０、１\n",
         }) {
        CAPTURE(typed);
        CHECK(cells_in(typed) == "0110 1100 0001");
    }
    CHECK(cells_in("xx\n\n x\nx\n") == "11 00 01 10");
    CHECK(cells_in("xx\n\n x\n\nx\n") == "11 01 10");
}

TEST_CASE("Cells that only look like a title or a numbering stay, and a doubt is named") {
    CHECK(cells_in("0,1,2\n1,2,0\n2,0,1\n") == "012 120 201");
    CHECK(cells_in("01234\n01010\n10101\n") == "01234 01010 10101");
    CHECK(cells_in("01O0\n1100\n0001\n") == "01o0 1100 0001");
    CHECK(cells_in(",o,o\n,,\no,,\n") == "011 000 100");
    CHECK(notes_on("0,1,2\n1,2,0\n2,0,1\n").empty());
    CHECK(notes_on(".#x.\n#X..\n").find("'#' and 'x' are all read as figure") == 0);
    CHECK_THAT(notes_on("01O0\n1100\n"), Catch::Contains("'o' is read by the alphabet"));
    CHECK(cells_in("wbbb\nbbwr\n") == "0222 2201");
    CHECK(cells_in("CC CC MC\nCC2 CC CC\n") == "110 211");
    CHECK(cells_in("abba\nbbaa\n") == "abba bbaa");
    CHECK(cells_in(".AB.\nBBBA\n") == "0120 2221");
    for (const auto* typed : {"6,0,1,,\n,1,1,5,\n4,1,0,,\n,0,0,3,\n2,1,1,,\n,0,1,1,\n",
                              "6.0, 0, 1, \n\"\", 1.0, 1, 5\n\"4\", 1, 0, \n , 0, 0, 3\n2, 1, 1, \"\"\n, 0, 1, 1\n"}) {
        CHECK(cells_in(typed) == "01 11 10 00 11 01");
    }
    CHECK(cells_in("Rows 1-2: .x\nRow 3: xx\n") == "11 01 01");
    CHECK(cells_in("6 .x\n  xx 5\n4 x.\n  .. 3\n2 xx\n  .x 1\n") == "01 11 10 00 11 01");
    CHECK_THROWS_WITH(cells_in("Row 1: .x\nRow 3: xx\n"), Catch::Contains("labelled as row 2"));
    CHECK_THROWS_WITH(cells_in("Row 1: .x\nRow 1: xx\n"), Catch::Contains("Lines 1 and 2"));
    CHECK_THAT(notes_on("0,1,2,3\n0,1,1,0\n1,1,0,0\n"), Catch::Contains("along the top count on by one"));
    CHECK_THAT(notes_on(",x,,\nx,,x,\n"), Catch::Contains("makes 4 x 2 cells"));
}

TEST_CASE("A chart reads the same in every encoding") {
    const Workshop shop;
    shop.write("wide.txt", "矢絣\n□■■□\n■■□□\n");
    shop.write("latin.txt", "Bordüre\n·××·\n××··\n");
    for (const std::string encoding : {"UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "CP932", "CP1252"}) {
        const bool unmarked = encoding.ends_with('E');
        CAPTURE(encoding);
        CHECK(cells_in(shop.run("iconv -f UTF-8 -t " + encoding +
                                (unmarked || encoding == "CP1252" ? " latin.txt" : " wide.txt"))
                           .out) == "0110 1100");
    }
    CHECK(cells_in(shop.run("iconv -f UTF-8 -t UTF-16LE wide.txt").out) == "0110 1100");
    CHECK(cells_in(shop.run("iconv -f UTF-8 -t UTF-16BE wide.txt").out) == "0110 1100");
}

TEST_CASE("Every code of Shift-JIS and Windows-1252 reads as iconv reads it") {
    const auto by_iconv = [](iconv_t converter, std::string bytes) -> std::optional<std::string> {
        std::string text(16, '\0');
        char* in = bytes.data();
        char* out = text.data();
        std::size_t in_left = bytes.size();
        std::size_t out_left = text.size();
        iconv(converter, &in, &in_left, &out, &out_left);
        return in_left == 0 ? std::optional(std::string(text.data(), out)) : std::nullopt;
    };
    using Converter = std::unique_ptr<void, int (*)(iconv_t)>;
    const Converter japanese(iconv_open("UTF-8", "CP932"), iconv_close);
    const Converter western(iconv_open("UTF-8", "CP1252"), iconv_close);
    std::vector<int> wrong;
    int pairs = 0;
    for (int code = 0; code < 0x10000; ++code) {
        const std::string bytes{static_cast<char>(code >> 8), static_cast<char>(code)};
        const auto expected = by_iconv(japanese.get(), bytes);
        const auto latin_1 = to_utf8(code >> 8) + to_utf8(code & 0xff);
        pairs += expected && expected->size() == 3 ? 1 : 0;
        if (from_shift_jis(bytes) != expected ||
            from_windows_1252(bytes) != by_iconv(western.get(), bytes).value_or(latin_1)) {
            wrong.push_back(code);
        }
    }
#ifndef _LIBICONV_VERSION
    // GNU libiconv, which conda has, reads some codes otherwise than glibc.
    CHECK(wrong.empty());
#endif
    CHECK(pairs > 9'000);
    CHECK(from_shift_jis("\x87\x40\x81\x60") == "①～");
}

TEST_CASE("UTF-16 and UTF-32 take whole characters only") {
    using namespace std::string_view_literals;
    CHECK(from_wide("\x3e\xd8\xf6\xdd\xe9\x00"sv, {2, false}) == "🧶é");
    CHECK(from_wide("\x00\x01\xf9\xf6"sv, {4, true}) == "🧶");
    for (const auto broken : {"\x3e\xd8"sv, "\xf6\xdd"sv, "\x3e\xd8\x41\x00"sv, "\x41"sv}) {
        CHECK_FALSE(from_wide(broken, {2, false}));
    }
    CHECK_FALSE(from_wide("\x00\x11\x00\x00"sv, {4, true}));
}

TEST_CASE("A faulty chart is told its line and column") {
    CHECK_THROWS_WITH(cells_in("0110\n\n110\n0001\n"), Catch::Contains("Line 3 has 3 cells, but line 1 has 4"));
    CHECK_THROWS_WITH(cells_in("01100\n1100\n0001\n"), Catch::Contains("Line 1 has 5 cells, but line 2 has 4"));
    CHECK_THROWS_WITH(cells_in("0110\n11?0\n"), Catch::Contains("'?' at line 2, column 3"));
    CHECK_THROWS_WITH(cells_in("0,1\n1,0.5\n"), Catch::Contains("'0.5' at line 2, column 2"));
    CHECK_THROWS_WITH(cells_in("Infinity,1,1\n1,0,0\n0,0,1\n"), Catch::Contains("'Infinity' at line 1, column 1"));
    CHECK_THROWS_WITH(cells_in("Not a chart\nhello\n"), Catch::Contains("Line 2 has 5 cells"));
    CHECK_THROWS_WITH(cells_in(" \n\n"), Catch::Contains("no cells"));
}

TEST_CASE("Text and CSV grids read back as they were written") {
    for_all(1500, [] {
        const Grid cells = any_grid({any(1, 6), any(1, 6)}, static_cast<int>(any(1, 33)));
        remark(text_of(cells));
        for (const auto write : {write_text_grid, write_csv_grid}) {
            std::ostringstream out;
            write(pattern_of(Repeat(cells)), out);
            HOLDS(cells_in(out.str()) == text_of(cells));
        }
    });
}

TEST_CASE("A terminal gets two cells a character") {
    std::ostringstream out;
    write_half_blocks(thumbnail(pattern_of(Repeat(grid("0 1")), {{1, 2, 3}, {4, 5, 6}}), {2, 3}, 1), out);
    CHECK(out.str() == "\x1b[38;2;1;2;3m\x1b[48;2;4;5;6m▀▀\x1b[0m\n\x1b[38;2;1;2;3m▀▀\x1b[0m\n");
}

TEST_CASE("A label stays text in an SVG") {
    std::ostringstream out;
    write_svg({{100, 20}, {}, {Label{{}, "<script>a & b\x01</script>"}}}, out);
    const Workshop shop;
    shop.write("label.svg", out.str());
    CHECK(shop.out(R"sh(xmllint --xpath 'string(//*[local-name()="text"])' label.svg)sh") == "<script>a & b </script>");
}
