#include "studio/payload.hpp"

#include <ayaori/core/error.hpp>

namespace ayaori::studio {

Payload unpack(std::string_view body) {
    const auto line = body.substr(0, body.find('\n'));
    body.remove_prefix(std::min(body.size(), line.size() + 1));
    const auto shallow = [](int depth, Json::parse_event_t, Json&) {
        if (depth > 4) {
            throw UsageError("The request has lists within lists. Keep it to a command, its options and its files.");
        }
        return true;
    };
    Payload payload;
    try {
        payload.head = Json::parse(line, shallow);
        for (const Json& file : payload.head.value("files", Json::array())) {
            if (!file.at("size").is_number_unsigned()) {
                throw UsageError("A file's size in the request is no whole number. Give it in bytes.");
            }
            const auto size = file.at("size").get<std::size_t>();
            if (size > body.size()) {
                throw UsageError("The request is shorter than the files that it lists. Send it again.");
            }
            payload.files.push_back({file.at("name").get<std::string>(), std::string(body.substr(0, size))});
            body.remove_prefix(size);
        }
    } catch (const Json::exception&) {
        throw UsageError(R"(The request cannot be read. It starts with one line of JSON, like )"
                         R"({"command": "check", "options": {"input": "1100@1"}}.)");
    }
    return payload;
}

std::string pack(Payload payload) {
    Json& listed = payload.head["files"] = Json::array();
    for (const File& file : payload.files) {
        listed.push_back({{"name", file.name}, {"size", file.bytes.size()}, {"content", file.content}});
    }
    std::string body = one_line(payload.head) + '\n';
    for (const File& file : payload.files) {
        body += file.bytes;
    }
    return body;
}

std::string one_line(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace ayaori::studio
