#include "drawing/svg_styles.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>

namespace ayaori {
namespace {

std::string declared_in(std::string_view declarations, std::string_view property) {
    std::string value;
    for (const auto each : words(declarations, ";")) {
        if (const auto parts = words(each, ":! \t\r\n"); parts.size() > 1 && lower_case(parts[0]) == property) {
            value = lower_case(parts[1]);
        }
    }
    return value;
}

/// For one like `path.guide#first`.
bool is_selected(std::string_view compound, const pugi::xml_node& node) {
    const auto classes = words(node.attribute("class").value());
    while (!compound.empty()) {
        const auto part = compound.substr(0, compound.find_first_of(".#", 1));
        compound.remove_prefix(part.size());
        if (part[0] == '.'   ? std::ranges::count(classes, part.substr(1)) == 0
            : part[0] == '#' ? part.substr(1) != node.attribute("id").value()
                             : part != "*" && part != split(node.name(), ":").back()) {
            return false;
        }
    }
    return true;
}

bool selects(std::string_view selector, pugi::xml_node node) {
    auto compounds = words(selector, " \t\r\n>");
    if (compounds.empty() || !is_selected(compounds.back(), node)) {
        return false;
    }
    for (compounds.pop_back(); !compounds.empty() && node.parent(); node = node.parent()) {
        compounds.resize(compounds.size() - (is_selected(compounds.back(), node.parent()) ? 1 : 0));
    }
    return compounds.empty();
}

} // namespace

SvgStyles::SvgStyles(const pugi::xml_node& root) {
    constexpr std::size_t most_rules = 1'000;
    std::string sheet;
    static_cast<void>(root.find_node([&](const pugi::xml_node& node) {
        sheet += split(node.parent().name(), ":").back() == "style" ? node.value() : "";
        return false;
    }));
    std::string plain;
    for (std::string_view rest = sheet; !rest.empty();) {
        const auto start = std::min(rest.find("/*"), rest.size());
        plain += rest.substr(0, start);
        rest.remove_prefix(std::min(rest.find("*/", start), rest.size() - std::min<std::size_t>(2, rest.size())));
        rest.remove_prefix(std::min<std::size_t>(2, rest.size()));
    }
    for (const auto block : words(plain, "}")) {
        const auto brace = std::min(block.find('{'), block.size() - 1);
        const auto declarations = block.substr(brace + 1);
        const bool hides = std::ranges::any_of(std::array{"display", "visibility", "opacity"}, [&](const char* each) {
            return !declared_in(declarations, each).empty();
        });
        for (const auto selector : words(block.substr(0, brace), ",")) {
            if (hides && rules_.size() < most_rules) {
                rules_.push_back({std::string(selector), std::string(declarations)});
            }
        }
    }
    std::ranges::stable_sort(rules_, {}, [](const Rule& rule) {
        return std::pair(std::ranges::count(rule.selector, '#'), std::ranges::count(rule.selector, '.'));
    });
}

std::string SvgStyles::value_of(const char* property, const pugi::xml_node& node) const {
    std::string value = declared_in(node.attribute("style").value(), property);
    for (auto rule = rules_.rbegin(); rule != rules_.rend() && value.empty(); ++rule) {
        value = selects(rule->selector, node) ? declared_in(rule->declarations, property) : "";
    }
    return value.empty() ? std::string(trimmed(node.attribute(property).value())) : value;
}

} // namespace ayaori
