#include "jobs/commands.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("The command reference is in step with the options") {
    const Workshop shop;
    const Outcome difference =
        shop.run("ayaori --describe markdown | diff " + shell_word(project_root() / "docs/commands.md") + " -");
    INFO("To mend this, run: tools/run --describe markdown > docs/commands.md\n" << difference.out);
    CHECK(difference.status == 0);
    shop.refuses("ayaori --describe", 2, "man, markdown or bash");
    shop.refuses("ayaori --describe mann", 2, "Did you mean 'man'?");
}

TEST_CASE("groff sets the man page without a warning, with every option and example") {
    const Workshop shop;
    const Outcome page = shop.run("ayaori --describe man | groff -k -man -ww -Tutf8 -P-cbou -rLL=400n");
    CHECK(page.err.empty());
    for (const Command& command : commands()) {
        const auto job = command.make();
        Options options;
        job->declare(options);
        for (const Option& option : options.all()) {
            CHECK_THAT(page.out, Contains(option.operand ? option.placeholder : "--" + option.name));
        }
        for (const auto example : command.examples) {
            CHECK_THAT(page.out, Contains(std::string(example)));
        }
    }
}

TEST_CASE("bash completes commands, options, choices and file names") {
    const Workshop shop;
    shop.out("ayaori --describe bash > completion");
    // compopt works only at a prompt, so this one tells that bash was asked for file names.
    const auto offered = [&](const std::string& words) {
        return shop.out(". ./completion; compopt() { printf files; }; COMP_WORDS=(ayaori " + words +
                        "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _ayaori; echo \"${COMPREPLY[*]}\"");
    };
    CHECK(offered("w") == "wallpaper weave");
    CHECK(offered("help kn") == "knit");
    CHECK(offered("weave 10@1 --shaf") == "--shafts");
    CHECK(offered("render --origin top") == "top-right top-left");
    CHECK(offered("render --origin = bottom-l") == "bottom-left");
    CHECK(offered("knit --machine kh93") == "kh930");
    CHECK(offered("weave --shafts ''").empty());
    CHECK(offered("weave ''") == "files");
    CHECK(offered("weave 10@1 -o a") == "files");
}
