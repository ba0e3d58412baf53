#include "xml.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/format.h>

namespace ayaori::xml {
namespace {

std::string_view local_part(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

void add_text(const pugi::xml_node& node, int depth, std::string& text) {
    constexpr std::size_t longest = 200;
    for (const pugi::xml_node& part : node.children()) {
        text += std::string_view(part.value()).substr(0, longest - text.size());
        if (depth > 0 && name_of(part) != "annotation" && name_of(part) != "rPh") {
            add_text(part, depth - 1, text);
        }
    }
}

} // namespace

pugi::xml_document parsed(std::string_view bytes, std::string_view what) {
    limits::unpacked.enforce(std::ssize(bytes), "Copy the chart into a new, empty file.");
    pugi::xml_document document;
    if (const auto result = document.load_buffer(bytes.data(), bytes.size()); !result) {
        throw Error(fmt::format("{} is cut off or damaged at byte {}. Copy or save it again.", what, result.offset));
    }
    return document;
}

std::string_view name_of(const pugi::xml_node& node) {
    return local_part(node.name());
}

pugi::xml_node child(const pugi::xml_node& node, std::string_view name) {
    return node.find_child([&](const pugi::xml_node& each) { return name_of(each) == name; });
}

std::vector<pugi::xml_node> children(const pugi::xml_node& node, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node& each : node.children()) {
        if (name_of(each) == name) {
            found.push_back(each);
        }
    }
    return found;
}

pugi::xml_attribute attribute(const pugi::xml_node& node, std::string_view name) {
    return node.find_attribute([&](const pugi::xml_attribute& each) { return local_part(each.name()) == name; });
}

std::string text_in(const pugi::xml_node& node) {
    std::string text;
    add_text(node, 4, text);
    return std::string(trimmed(text));
}

std::string escaped(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        const bool forbidden = c < ' ' || c == 0xfffe || c == 0xffff;
        safe += c == '<'    ? "&lt;"
                : c == '>'  ? "&gt;"
                : c == '&'  ? "&amp;"
                : c == '"'  ? "&quot;"
                : forbidden ? " "
                            : to_utf8(c);
    }
    return safe;
}

} // namespace ayaori::xml
