#include "cli/arguments.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <set>

#include <boost/program_options.hpp>
#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

namespace po = boost::program_options;

/// Operands have no flag: Boost hands them over by position.
std::vector<po::option> tokens_of(const std::vector<std::string>& arguments, const Options& options) {
    po::options_description flags;
    std::vector<std::string> known;
    flags.add_options()("help,h", "");
    for (const Option& option : options.all()) {
        if (option.operand) {
            continue;
        }
        known.push_back("--" + option.name);
        const auto name = option.letter == '\0' ? option.name : fmt::format("{},{}", option.name, option.letter);
        if (option.kind == Option::Kind::flag) {
            flags.add_options()(name.c_str(), "");
        } else {
            flags.add_options()(name.c_str(), po::value<std::string>(), "");
        }
    }
    try {
        // An abbreviation that works today could become ambiguous in a later release.
        constexpr int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
        return po::command_line_parser(arguments).options(flags).style(style).run().options;
    } catch (const po::unknown_option& fault) {
        const auto typed = fault.get_option_name();
        const auto name = typed.substr(0, typed.find('='));
        throw UsageError(fmt::format("There is no option {}.{}", in_quotes(name), did_you_mean(name, known)));
    } catch (const po::invalid_command_line_syntax& fault) {
        const bool extra = fault.kind() == po::invalid_syntax::extra_parameter;
        throw UsageError(fmt::format("{} {} value.", fault.get_option_name(), extra ? "takes no" : "needs a"));
    } catch (const po::error& fault) {
        throw UsageError(fmt::format("The arguments cannot be read: {}.", fault.what()));
    }
}

void assign(const Option& option, const po::option& token, GivenOptions& all) {
    const auto value = token.value.empty() ? "" : token.value.front();
    if (!option.operand && value.starts_with("--")) {
        throw UsageError(fmt::format("--{} needs a value before {}.", option.name, in_quotes(value)));
    }
    option.set_or_blame(value);
    all.emplace_back(option.name, value);
}

} // namespace

std::optional<GivenOptions> parse_arguments(const std::vector<std::string>& arguments, const Options& options) {
    const auto tokens = tokens_of(arguments, options);
    if (std::ranges::count(tokens, "help", &po::option::string_key) > 0) {
        return std::nullopt;
    }
    const auto& all = options.all();
    const auto operand = std::ranges::find(all, true, &Option::operand);
    std::set<std::string> given;
    GivenOptions values;
    for (const po::option& token : tokens) {
        const bool positional = token.string_key.empty();
        const auto rest =
            std::ranges::find_if(all, [&](const Option& each) { return each.takes_rest && given.contains(each.name); });
        if (positional && rest != all.end()) {
            assign(*rest, token, values);
            continue;
        }
        const auto option = positional ? operand : std::ranges::find(all, token.string_key, &Option::name);
        const bool again = option == all.end() || !given.insert(option->name).second;
        if (again && positional) {
            throw UsageError(
                fmt::format("{} is one argument too many. Put a name or a notation that has blanks in quotes.",
                            in_quotes(token.value.front())));
        }
        if (again && option->kind != Option::Kind::list) {
            throw UsageError(fmt::format("--{} is given twice. Give it once.", option->name));
        }
        assign(*option, token, values);
    }
    if (operand != all.end() && operand->kind != Option::Kind::list && !given.contains(operand->name)) {
        throw UsageError(fmt::format("{} is missing: {}.", operand->placeholder, operand->help));
    }
    return values;
}

} // namespace ayaori
