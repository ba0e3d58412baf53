#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <pugixml.hpp>

/// XML by local names, since programs choose their own prefixes.
namespace ayaori::xml {

/// `what` names the file in a complaint. Throws Error.
[[nodiscard]] pugi::xml_document parsed(std::string_view bytes, std::string_view what);

[[nodiscard]] std::string_view name_of(const pugi::xml_node& node);
/// A null node if there is none.
[[nodiscard]] pugi::xml_node child(const pugi::xml_node& node, std::string_view name);
[[nodiscard]] std::vector<pugi::xml_node> children(const pugi::xml_node& node, std::string_view name);
[[nodiscard]] pugi::xml_attribute attribute(const pugi::xml_node& node, std::string_view name);
/// The start of all the text within it, but for notes and readings.
[[nodiscard]] std::string text_in(const pugi::xml_node& node);

/// Any text, fit for an element or an attribute.
[[nodiscard]] std::string escaped(std::string_view text);

} // namespace ayaori::xml
