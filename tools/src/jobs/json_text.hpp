#pragma once

#include <ayaori/weave/weavability.hpp>

#include <string>

#include <nlohmann/json.hpp>

namespace ayaori {

using Json = nlohmann::ordered_json;

/// This reads better than either a number a line or all on one.
[[nodiscard]] inline std::string a_key_a_line(const Json& object) {
    std::string text;
    for (const auto& item : object.items()) {
        text += (text.empty() ? "{\n  " : ",\n  ") + Json(item.key()).dump() + ": " +
                item.value().dump(-1, ' ', false, Json::error_handler_t::replace);
    }
    return text + "\n}";
}

[[nodiscard]] inline Json weaving_json(const Weavability& weaving) {
    const auto or_null = [](std::optional<std::int64_t> length) { return length ? Json(*length) : Json(); };
    return {{"shafts", weaving.shafts},
            {"treadles", weaving.treadles},
            {"warp_float", or_null(weaving.warp_float)},
            {"weft_float", or_null(weaving.weft_float)},
            {"hangs_together", weaving.hangs_together}};
}

} // namespace ayaori
