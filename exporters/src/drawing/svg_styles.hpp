#pragma once

#include <string>
#include <vector>

#include <pugixml.hpp>

namespace ayaori {

/// The style sheets of an SVG, as far as drawing programs write them: selectors of a name, an id and classes, perhaps
/// within others. Those with anything more are passed over.
class SvgStyles {
public:
    explicit SvgStyles(const pugi::xml_node& root);

    /// From the element's own style, the sheets or its attribute, in that order. Empty if none has it.
    [[nodiscard]] std::string value_of(const char* property, const pugi::xml_node& node) const;

private:
    struct Rule {
        std::string selector;
        std::string declarations;
    };

    /// The weakest first.
    std::vector<Rule> rules_;
};

} // namespace ayaori
