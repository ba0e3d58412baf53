#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <fmt/format.h>

namespace ayaori {

std::int64_t parse_integer_in(std::string_view text, Range range) {
    const auto number = parse_integer(half_width(text));
    if (!number || *number < range.least || *number > range.most) {
        throw UsageError(fmt::format("{} is not a whole number from {} to {}.", in_quotes(text),
                                     with_commas(range.least), with_commas(range.most)));
    }
    return *number;
}

std::size_t parse_choice(std::string_view text, const std::vector<std::string>& names) {
    const auto found = std::ranges::find(names, lower_case(half_width(trimmed(text))), lower_case);
    if (found == names.end()) {
        throw UsageError(fmt::format("{} is not known.{} Choose {}.", in_quotes(text), did_you_mean(text, names),
                                     listed(names, "or")));
    }
    return found - names.begin();
}

Option& Options::flag(const std::string& name, bool& field, const std::string& help) {
    return add({.name = name,
                .help = help,
                .kind = Option::Kind::flag,
                .set = [&field](std::string_view) { field = true; },
                .get = [&field] { return field ? std::optional<std::string>("true") : std::nullopt; },
                .reset = [&field] { field = false; }});
}

Option& Options::list(const std::string& name, const std::string& placeholder, std::vector<std::string>& field,
                      const std::string& help) {
    return add({.name = name,
                .placeholder = placeholder,
                .help = help,
                .kind = Option::Kind::list,
                .set = [&field](std::string_view text) { field.emplace_back(text); },
                .get = [] { return std::nullopt; },
                .reset = [&field] { field.clear(); }});
}

Option& Options::grid(const std::string& name, const std::string& placeholder, GridInput& field,
                      const std::string& help) {
    Option& option = text(name, placeholder, field.source, help);
    option.kind = Option::Kind::grid;
    option.cells = &field.cells;
    return option;
}

std::vector<std::string> Options::names() const {
    std::vector<std::string> names;
    names.reserve(all_.size());
    for (const Option& option : all_) {
        names.push_back(option.name);
    }
    return names;
}

Option* Options::find(std::string_view name) {
    const auto found = std::ranges::find(all_, name, &Option::name);
    return found == all_.end() ? nullptr : &*found;
}

Option& Options::add(Option option) {
    return all_.emplace_back(std::move(option));
}

std::string Options::with_choices(std::string help, const std::vector<std::string>& names) {
    help += ": " + listed(names, "or");
    return help;
}

void Option::set_or_blame(std::string_view text) const {
    try {
        set(text);
    } catch (const UsageError& fault) {
        throw UsageError(fmt::format("`{}`: {}", name, fault.what()));
    }
}

void Options::check_numbers() const {
    for (const Option& option : all_) {
        if (const auto value = option.kind == Option::Kind::number ? option.get() : std::nullopt) {
            option.set_or_blame(*value);
        }
    }
}

void Options::put_after(std::string_view name) {
    std::rotate(std::ranges::find(all_, name, &Option::name) + 1, all_.end() - 1, all_.end());
}

} // namespace ayaori
