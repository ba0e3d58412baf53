#include "jobs/commands.hpp"

#include <cstdlib>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// WebAssembly cannot serve, and need not: the page runs by itself.
class StudioPageJob : public Job {
public:
    void declare(Options&) override {}

    void run(Host&) override {
        const char* page = std::getenv("AYAORI_PAGE");
        throw Error(fmt::format("This build has no server, and its studio needs none. Open {} in a browser.",
                                page == nullptr ? "ayaori.html" : page));
    }
};

} // namespace

Command studio_command() {
    return {"studio", "say where the studio's page is", {}, make_job<StudioPageJob>};
}

} // namespace ayaori
