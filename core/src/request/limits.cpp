#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori::limits {

void Limit::enforce(std::int64_t count, std::int64_t each, std::string_view way_out) const {
    if (!allows(count, each)) {
        const auto asked =
            each == 1 ? with_commas(count) : fmt::format("{} x {}", with_commas(count), with_commas(each));
        throw Refusal("past-limit",
                      fmt::format("{} is past the limit of {} {}. {}", asked, with_commas(most), what, way_out));
    }
}

} // namespace ayaori::limits
