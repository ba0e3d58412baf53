#include "cli/help.hpp"

#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

constexpr std::size_t help_columns = 100;

std::string in_columns(const Synopsis::Entry& entry) {
    constexpr std::size_t indent = 24;
    std::string text;
    for (const std::string& line : wrapped(entry.meaning, help_columns - indent)) {
        text += fmt::format("  {:<{}} {}\n", text.empty() ? entry.term : "", indent - 3, line);
    }
    return text;
}

} // namespace

Synopsis synopsis_of(const Command& command) {
    const auto job = command.make();
    Options options;
    job->declare(options);
    Synopsis synopsis;
    std::string operand;
    for (const Option& option : options.all()) {
        if (option.operand) {
            operand = option.kind == Option::Kind::list ? "[" + option.placeholder + "...] " : option.placeholder + " ";
            synopsis.entries.push_back({option.placeholder, with_flags(option.help)});
            continue;
        }
        const auto letter = option.letter == '\0' ? "" : fmt::format("-{}, ", option.letter);
        const auto usual = option.get().value_or("");
        synopsis.entries.push_back(
            {std::string(trimmed(fmt::format("{}--{} {}", letter, option.name, option.placeholder))),
             usual.empty() ? with_flags(option.help)
                           : fmt::format("{} (default: {})", with_flags(option.help), usual)});
    }
    synopsis.usage = fmt::format("ayaori {} {}[OPTIONS]", command.name, operand);
    for (const auto example : command.examples) {
        synopsis.examples.emplace_back(trimmed(fmt::format("ayaori {} {}", command.name, example)));
    }
    return synopsis;
}

std::string overview(const std::vector<Command>& commands) {
    auto text =
        fmt::format("{}\n\nUsage: ayaori COMMAND [ARGUMENTS]\n\n", fmt::join(wrapped(purpose, help_columns), "\n"));
    for (const Command& command : commands) {
        text += fmt::format("  {:<11}{}\n", command.name, command.summary);
    }
    return text + fmt::format(
                      "\n{}\n"
                      "'ayaori COMMAND --help' lists a command's options, and 'ayaori --version' the release.\n"
                      "'ayaori --describe man|markdown|bash' prints the man page, the reference or bash completion.\n\n"
                      "Example:\n  ayaori weave 1100@1 -o twill.wif --preview twill.png\n",
                      what_a_pattern_is);
}

std::string help_for(const Command& command) {
    const Synopsis synopsis = synopsis_of(command);
    auto text = fmt::format("ayaori {}: {}\n\nUsage: {}\n\n", command.name, command.summary, synopsis.usage);
    for (const Synopsis::Entry& entry : synopsis.entries) {
        text += in_columns(entry);
    }
    return text + fmt::format("\nExamples:\n  {}\n", fmt::join(synopsis.examples, "\n  "));
}

} // namespace ayaori
