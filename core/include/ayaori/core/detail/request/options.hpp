#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/range.hpp>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// One setting of a generator or a job, bound to the field that holds it.
/// The flag, its help and its recipe key all come from here.
struct Option {
    enum class Kind { flag, number, text, list, grid };

    std::string name;
    std::string placeholder;
    std::string help;
    Kind kind = Kind::text;
    /// Throws UsageError. For a list, each call adds an item.
    std::function<void(std::string_view)> set;
    /// The value, spelt as `set` takes it; nothing if it is unset.
    std::function<std::optional<std::string>()> get;
    /// Takes the value away. A field that cannot be unset gets the one that it had when it was declared.
    std::function<void()> reset;
    /// A grid is given as the name of a PATTERN, which `set` takes. The job reads it and puts the cells here.
    std::optional<Grid>* cells = nullptr;
    /// Given without its name on the command line, and always needed unless it is a list.
    bool operand = false;
    char letter = '\0';
    /// A list that also takes the arguments with no name after it, so that a shell's wildcard can fill it.
    bool takes_rest = false;
    /// The words that a shell offers for the value.
    std::vector<std::string> choices;

    /// The same as `set`, but the complaint names the option.
    void set_or_blame(std::string_view text) const;
};

/// A grid and the PATTERN that it comes from.
struct GridInput {
    std::string source;
    std::optional<Grid> cells;
};

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

/// Throws UsageError.
[[nodiscard]] std::int64_t parse_integer_in(std::string_view text, Range range);
/// The place of `text` among `names`, in any letter case. Throws UsageError.
[[nodiscard]] std::size_t parse_choice(std::string_view text, const std::vector<std::string>& names);

/// A field may be a plain value, which holds its default, or a std::optional.
class Options {
public:
    Option& flag(const std::string& name, bool& field, const std::string& help);
    Option& list(const std::string& name, const std::string& placeholder, std::vector<std::string>& field,
                 const std::string& help);
    Option& grid(const std::string& name, const std::string& placeholder, GridInput& field, const std::string& help);

    template <class Field, class Parse, class Spell>
    Option& value(const std::string& name, const std::string& placeholder, Field& field, const Parse& parse,
                  const Spell& spell, const std::string& help) {
        return add(
            {.name = name,
             .placeholder = placeholder,
             .help = help,
             .set = [&field, read = std::decay_t<const Parse&>(parse)](std::string_view text) { field = read(text); },
             .get = [&field, write = std::decay_t<const Spell&>(spell)]() -> std::optional<std::string> {
                 if constexpr (requires { field.has_value(); }) {
                     return field ? std::optional<std::string>(write(*field)) : std::nullopt;
                 } else {
                     return write(field);
                 }
             },
             .reset = [&field, first = unset(field)] { field = first; }});
    }

    template <class Field>
    Option& text(const std::string& name, const std::string& placeholder, Field& field, const std::string& help) {
        const auto copy = [](std::string_view text) { return std::string(text); };
        return value(name, placeholder, field, copy, copy, help);
    }

    template <class Field>
    Option& integer(const std::string& name, const std::string& placeholder, Field& field, Range range,
                    const std::string& help) {
        Option& option = value(
            name, placeholder, field, [range](std::string_view text) { return parse_integer_in(text, range); },
            [](std::int64_t number) { return std::to_string(number); }, help);
        option.kind = Option::Kind::number;
        return option;
    }

    /// The choices are listed after `help`.
    template <class Value, class Field>
    Option& choice(const std::string& name, const std::string& placeholder, Field& field, const Choices<Value>& choices,
                   const std::string& help) {
        std::vector<std::string> names;
        for (const auto& each : choices) {
            names.push_back(each.first);
        }
        const auto spell = [choices](const Value& chosen) {
            return std::ranges::find(choices, chosen, &std::pair<std::string, Value>::second)->first;
        };
        Option& option = value(
            name, placeholder, field,
            [choices, names](std::string_view text) { return choices[parse_choice(text, names)].second; }, spell,
            with_choices(help, names));
        option.choices = names;
        return option;
    }

    /// One of `names`, kept as it is spelt there.
    template <class Field>
    Option& one_of(const std::string& name, const std::string& placeholder, Field& field,
                   const std::vector<std::string>& names, const std::string& help) {
        Choices<std::string> choices;
        for (const std::string& each : names) {
            choices.emplace_back(each, each);
        }
        return choice<std::string>(name, placeholder, field, choices, help);
    }

    [[nodiscard]] const std::vector<Option>& all() const { return all_; }
    [[nodiscard]] std::vector<std::string> names() const;
    /// Moves the latest option to just after `name`, for the order of the help.
    void put_after(std::string_view name);
    /// Null if there is no such option.
    [[nodiscard]] Option* find(std::string_view name);

    /// Throws UsageError for a number that was put straight into its field, and that its option would not take.
    void check_numbers() const;

private:
    /// What a field is while its option is not given.
    template <class Field>
    static Field unset(const Field& field) {
        return field;
    }
    template <class Value>
    static std::optional<Value> unset(const std::optional<Value>&) {
        return std::nullopt;
    }

    Option& add(Option option);
    static std::string with_choices(std::string help, const std::vector<std::string>& names);

    std::vector<Option> all_;
};

/// The names of a table's rows.
template <class Rows>
[[nodiscard]] std::vector<std::string> names_in(const Rows& rows) {
    std::vector<std::string> names;
    for (const auto& row : rows) {
        names.emplace_back(row.name);
    }
    return names;
}

} // namespace ayaori
