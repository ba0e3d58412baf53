#include "fuzz/targets.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori;

TEST_CASE("Each fuzz case is accepted or refused, as its name says") {
    const auto cases = test::project_root() / "tests/fuzz/cases";
    CHECK(std::distance(std::filesystem::directory_iterator(cases), {}) == std::ssize(fuzz::targets()));
    for (const fuzz::Target& target : fuzz::targets()) {
        int good = 0;
        for (const auto& file : std::filesystem::directory_iterator(cases / target.name)) {
            CAPTURE(file.path());
            const bool is_good = file.path().filename().string().starts_with("good-");
            CHECK(target.accepts(test::contents_of(file.path())) == is_good);
            good += is_good ? 1 : 0;
        }
        CAPTURE(target.name);
        CHECK(good > 0);
    }
}
