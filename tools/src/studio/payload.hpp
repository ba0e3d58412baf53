#pragma once

#include "jobs/json_text.hpp"

#include <vector>

namespace ayaori::studio {

struct File {
    std::string name;
    std::string bytes;
    /// What it holds, for the user.
    std::string content;
};

/// The body of a request or an answer: one line of JSON, and then the bytes of the files that its `files` key lists.
struct Payload {
    Json head = Json::object();
    std::vector<File> files;
};

/// Throws UsageError.
[[nodiscard]] Payload unpack(std::string_view body);
[[nodiscard]] std::string pack(Payload payload);

/// JSON on one line. Bytes that are not UTF-8, as a user's file may hold, are replaced.
[[nodiscard]] std::string one_line(const Json& json);

} // namespace ayaori::studio
