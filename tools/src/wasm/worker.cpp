#include "studio/requests.hpp"

#include <cmath>

// The engine of the page. tools/wasm/page/worker.js calls the first two, and has the rest.
extern "C" {
void ayaori_catalogue();
void ayaori_run(std::size_t request_bytes);

void page_read_request(char* body);
void page_progress(double done);
void page_answer(const char* body, std::size_t bytes, bool interim);
}

namespace {

void post_answer(const std::string& body, bool interim) {
    page_answer(body.data(), body.size(), interim);
}

} // namespace

void ayaori_catalogue() {
    post_answer(ayaori::studio::one_line(ayaori::studio::catalogue()), false);
}

void ayaori_run(std::size_t request_bytes) {
    using namespace ayaori::studio;
    std::string body(request_bytes, '\0');
    page_read_request(body.data());
    double posted = 0;
    const auto progress = [&posted](double done) {
        if (std::abs(done - posted) >= 0.005) {
            page_progress(posted = done);
        }
    };
    const auto take_interim = [](Payload answer) { post_answer(pack(std::move(answer)), true); };
    post_answer(packed_answer_to(body, {.progress = progress, .take_interim = take_interim}), false);
}
