#include "support/workshop.hpp"

#include <ayaori/core/detail/drawing/paths.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("A notation or a recipe reads the same however it was typed") {
    const Workshop shop;
    for (const auto* typed : {
             "My twill, No. 2\n\n1100@1\n",
             "# mine\r\n１１００＠１",
             R"({“ayaori”: 1, “generator”: “shift”, “initial”: “1100”, “shift”: 1})",
             R"({"Ayaori": 1, "GENERATOR": "Shift", "Initial": "1100", "shift": 1, "palette": ["#fff", "#000",],})",
             "｛\"ayaori\"：１,\u00a0\"generator\": \"shift\",\u3000\"initial\": \"１１００\", \"shift\": 1} // 綾織",
         }) {
        CAPTURE(typed);
        shop.write("綾 é.txt", typed);
        CHECK(shop.out("ayaori render '綾 é.txt' -o '柄 ü.PNG' && ayaori render '柄 ü.PNG'") ==
              "1100\n0110\n0011\n1001");
    }
    CHECK(shop.out("printf 'ab,\\n01@0' | ayaori render -") == "ab\n01");
    shop.write("twice.json", R"({"ayaori": 1, "generator": "shift", "initial": "1100", "shift": 1, "Shift": 2})");
    shop.refuses("ayaori render twice.json", 1, "'Shift' twice");
}

TEST_CASE("A draft reads the same with wide digits and odd blanks, and keeps its title") {
    const Workshop shop;
    const auto cells = shop.out("ayaori weave 1101000@2 -o a.wif >&2 && ayaori render 1101000@2");
    for (const std::string edit : {"s/=1/＝１/", "s/=/\u00a0=\u00a0/", "s/^/\u3000/", "s/,/、/g"}) {
        CAPTURE(edit);
        CHECK(shop.out("sed '" + edit + "' a.wif | ayaori render -") == cells);
    }
    shop.out("{ printf '[TEXT]\\nTitle=矢絣（一）\\n'; sed '/^Title=/d; s/=1/＝１/' a.wif; } | iconv -f UTF-8 -t CP932 "
             "| ayaori weave - -o b.wif");
    CHECK_THAT(shop.read("b.wif"), Contains("Title=矢絣（一）"));
    shop.refuses("sed '/^.THREADING/,$s/^3=/3 /' a.wif | ayaori render -", 1, "has no '='");
    shop.write("a.dtx", "@@StartDTX\n@@Threading\n１\u00a0２\n@@Liftplan\n１０\n０１\n@@EndDTX\n");
    CHECK(shop.out("ayaori render a.dtx") == "01\n10");
}

TEST_CASE("A generator reads the same as a drawing, a spreadsheet or squares") {
    const Workshop shop;
    const auto wanted = shop.out("ayaori pg --type PL --shape '..##/####/.##./.#..' --depth 1 -o -");
    for (const auto* typed :
         {"..##\r\n####\r\n.##.\r\n.#..", "  xx\nxxxx\n xx\n x\n", "My leaf;;;\n;;x;x\nx;x;x;x\n;x;x;\n;x;;\n",
          "もみじの葉の形です\n□□■■\n■■■■\n□■■□\n□■□□\n", "もみじの葉の形です\n　　■■\n■■■■\n　■■\n　■\n",
          "\t\t1\t1\n1\t1\t1\t1\n\t1\t1\t\n\t1\t\t\n", "4 ..##\n3 ####\n2 .##.\n1 .#..\n"}) {
        CAPTURE(typed);
        shop.write("leaf", typed);
        CHECK(shop.out("ayaori pg --type PL --generator leaf --depth 1 -o -") == wanted);
    }
}

TEST_CASE("A stroke reads the same however its table is laid out") {
    for (const auto* typed : {
             "10.5,900 200,70.25 30,4",
             "10.5 900\n200  70.25\n30 4\n",
             "(10.5, 900)\n(200, 70.25)\n(30, 4)",
             "sep=;\nMy stroke, 2025-10-24\nx;y\nmm;mm\n10,5;900\n200;70,25\n30;4\n",
             "10,5\t900\n200\t70,25\n30\t4\n",
             "10,5 900\n200 70,25\n30 4\n",
             "\"X\",\"Y\"\n\"10,5\",\"900\"\n\"200\",\"70,25\"\n\"30\",\"4\"\n",
             "No,y (px),x (px),Remarks\n1,900,10.5,start\n2,70.25,200,\n3,4,30,the tip\n",
             "10.5,900,\n,,\n200,70.25,\n\n30,4,\n",
             "１０．５，９００\n２００，７０．２５\n３０，４",
         }) {
        CAPTURE(typed);
        CHECK(spell_paths(parse_paths(typed)) == "10.5,900 200,70.25 30,4");
    }
    CHECK(spell_paths(parse_paths("0,0\n1,1\n\n2,2\n3,3")) == "0,0 1,1; 2,2 3,3");
    CHECK(spell_paths(parse_paths("0, 0 1, 1\n2, 2 3, 3")) == "0,0 1,1; 2,2 3,3");
    CHECK_THROWS_WITH(parse_paths("0,5 1,5\n2,5 3,5"), Contains("may be two points, or one with decimal commas"));
    CHECK_THROWS_WITH(parse_paths("x,y\n1,2\n3,n/a\n"), Contains("Line 3: '3' and 'n/a'"));
    CHECK_THROWS_WITH(parse_paths("NaN,2\n3,4\n5,6\n"), Contains("Line 1: 'NaN'"));
}

TEST_CASE("A file of another kind is told what to be saved as") {
    const Workshop shop;
    shop.refuses("convert xc:red psd:- | ayaori render -", 1, "Photoshop picture");
    shop.refuses(R"(printf 'PK\3\4\0\0' | ayaori render -)", 1, "as XLSX, ODS or CSV");
    shop.refuses(R"(printf '%s' '{\rtf1 0110}' | ayaori render -)", 1, "rich text");
    shop.refuses(R"(printf '\241\365\241\366\n' | ayaori render -)", 1, "save the file as UTF-8");
}

TEST_CASE("An emulator's folder goes into a zip and comes out of anyone's") {
    const Workshop shop;
    shop.out("ayaori knit key --machine kh930 -o a.zip -o a.img -o folder/ && unzip -q a.zip && diff -r disk folder");
    const auto cells = shop.out("ayaori render a.img -o -");
    // As a Mac, a picker of files, and Windows with a FAT disk and backslashes make them.
    shop.out("mkdir -p __MACOSX/folder && echo x > __MACOSX/folder/._00.dat && zip -qr mac.zip folder __MACOSX");
    shop.out("zip -qj flat.zip folder/* && zip -qk - -r folder | cat > streamed.zip");
    auto windows = shop.read("a.zip");
    for (auto at = windows.find("disk/"); at != npos; at = windows.find("disk/", at)) {
        windows[at + 4] = '\\';
    }
    shop.write("windows.zip", windows);
    for (const std::string name : {"a", "mac", "flat", "streamed", "windows"}) {
        CHECK(shop.out("ayaori render " + name + ".zip -o -") == cells);
    }
    shop.out("ayaori knit daisy --machine kh930 --into mac.zip -o b.zip && unzip -qd b b.zip");
    shop.out("ayaori knit daisy --machine kh930 --into a.img -o c/ && diff -r b/disk c");

    shop.out("zip -qr two.zip folder c && zip -qr -P word locked.zip folder && head -c 9000 a.zip > cut.zip");
    shop.out("cp flat.zip less.zip && zip -qd less.zip 03.id && zip -q other.zip a.img");
    auto flipped = shop.read("a.zip");
    flipped[200] ^= 1;
    shop.write("flipped.zip", flipped);
    shop.refuses("ayaori check two.zip", 1, "2 disks");
    shop.refuses("ayaori check locked.zip", 1, "password");
    shop.refuses("ayaori check cut.zip", 1, "cut off");
    shop.refuses("ayaori check flipped.zip", 1, "'disk/00.dat' in it is damaged");
    shop.refuses("ayaori check less.zip", 1, "Sector 03");
    shop.refuses("ayaori knit key --machine kh930 --into other.zip", 1, "holds no Brother disk");
}
