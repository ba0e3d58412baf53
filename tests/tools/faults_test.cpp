#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("A closed standard output loses no file and leaves no other") {
    const auto job = GENERATE(as<std::string>{}, "search --candidates 50 --top 2 -o a.png", "check 1100@1 -o a.png",
                              "render 1100@1 --size 900x900 -o - -o a.png", "weave 1100@1 -o a.png",
                              "knit 1100@1 --machine hand -o a.png", "print 1100@1 -o a.png");
    CAPTURE(job);
    const Workshop shop;
    shop.out("ayaori " + job + " && mv a.png ../whole.png");
    // The pipe's one reader is gone before the job starts.
    shop.out("mkfifo ../pipe && exec 3<>../pipe 4>../pipe 3<&- && ayaori " + job + " >&4 2>&4");
    CHECK(shop.out("cmp a.png ../whole.png && ls -A && rm a.png") == "a.png");
    CHECK(shop.out("ayaori " + job + " <&- >&- 2>&- && cmp a.png ../whole.png && ls -A") == "a.png");
}

TEST_CASE("A full disk leaves the old files as they were") {
    const auto job = GENERATE(as<std::string>{}, "render 1101000@2 --size 900x900 -o a.txt -o old.bmp",
                              "weave 1101000@2 --ends 700 --picks 700 -o old.wif", "check rosette -o old.pdf",
                              "knit 1101000@2 --machine swg --stitches 70 --rows 70 -o old.k",
                              "knit 1101000@2 --machine kh940 -o old.img", "print rosette --size 1mx1m -o old.tif",
                              "search --presets -o old.png", "pg --depth 3 -o old.svg");
    CAPTURE(job);
    const Workshop shop;
    const auto name = job.substr(job.rfind(' ') + 1);
    shop.write(name, "old");
    const Outcome outcome = shop.run("ulimit -f 2; ayaori " + job + " >/dev/null");
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Contains("Make room"));
    CHECK(shop.out("ls -A && cat " + name) == name + "\nold");
}

TEST_CASE("An emulator's folder is replaced whole or not at all") {
    const Workshop shop;
    shop.out("ayaori knit 1100@1 --machine kh930 -o disk/ && cp -r disk ../before");
    shop.refuses("ulimit -f 1; ayaori knit 10@1 --machine kh930 -o disk/ >/dev/null", 1, "Make room");
    shop.refuses("ayaori knit 10@1 --machine kh930 -o disk/ >/dev/full", 1, "standard output");
    shop.out("diff -r disk ../before && ayaori knit 10@1 --machine kh930 -o disk/");
    CHECK(shop.out("ls -A && ayaori render disk") == "disk\n10\n01");
}

TEST_CASE("A job that is killed while it writes leaves the old file") {
    const std::string signal = GENERATE("KILL", "TERM", "HUP");
    const Workshop shop;
    shop.write("old.txt", "old");
    // Files are staged before the grid is printed, and a pipe that is read no further holds the job there.
    shop.out("mkfifo ../pipe; ayaori render 10@1 --size 2000x2000 -o old.txt -o - >../pipe & exec 3<../pipe\n"
             "read -r row <&3; kill -" +
             signal + " $!; ! wait $!");
    CHECK(shop.out("ls -A && cat old.txt") == "old.txt\nold");
}
