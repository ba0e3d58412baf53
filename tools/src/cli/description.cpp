#include "cli/description.hpp"

#include "cli/help.hpp"

#include <ayaori/core/error.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Escapes = std::map<char, std::string_view>;

std::string with_escapes(std::string_view text, const Escapes& escapes) {
    std::string result;
    for (const char c : text) {
        const auto escape = escapes.find(c);
        result += escape == escapes.end() ? std::string_view(&c, 1) : escape->second;
    }
    return result;
}

/// Plain hyphens and quotes, so that a command can be copied from the page. `\&` keeps a first dot from being a
/// request.
std::string in_roff(std::string_view text) {
    return "\\&" +
           with_escapes(text,
                        {{'\\', "\\e"}, {'-', "\\-"}, {'\'', "\\(aq"}, {'"', "\\(dq"}, {'^', "\\(ha"}, {'~', "\\(ti"}});
}

std::string man_page(const std::vector<Command>& commands) {
    auto text = fmt::format(R"(.TH AYAORI 1 "" "ayaori {}" "User Commands"
.nh
.ad l
.SH NAME
ayaori \- exact repeating patterns for looms, knitting machines and printers
.SH SYNOPSIS
.nf
\fBayaori\fR \fICOMMAND\fR [\fIARGUMENTS\fR]
\fBayaori\fR [\fICOMMAND\fR] \fB\-\-help\fR
\fBayaori \-\-version\fR
\fBayaori \-\-describe\fR man|markdown|bash
.fi
.SH DESCRIPTION
{}
.PP
{}
.SH COMMANDS
)",
                            AYAORI_VERSION, in_roff(purpose), in_roff(what_a_pattern_is));
    for (const Command& command : commands) {
        const Synopsis synopsis = synopsis_of(command);
        text += fmt::format(".SS {}\n{}: {}.\n", in_roff(synopsis.usage), command.name, in_roff(command.summary));
        for (const auto& [term, meaning] : synopsis.entries) {
            text += fmt::format(".TP\n\\fB{}\\fR\n{}\n", in_roff(term), in_roff(meaning));
        }
        text += ".PP\nExamples:\n";
        for (const std::string& example : synopsis.examples) {
            text += fmt::format(".IP\n{}\n", in_roff(example));
        }
    }
    return text + R"(.SH EXIT STATUS
0 when the job is done, 1 when it is refused or fails, and 2 for wrong usage.
.SH SEE ALSO
The manual, which starts at \fIshare/doc/ayaori/README.md\fR under the prefix that holds the program.
)";
}

std::string in_markdown(std::string_view text) {
    return with_escapes(text, {{'|', "\\|"}, {'*', "\\*"}, {'_', "\\_"}, {'<', "\\<"}, {'\\', "\\\\"}});
}

std::string markdown_page(const std::vector<Command>& commands) {
    auto text = fmt::format(R"(# Commands

<!-- Do not edit: tools/run --describe markdown > docs/commands.md -->

Every command and option, as `ayaori COMMAND --help` and `man ayaori` give them.
{}
[Patterns](patterns.md) says more of those, and of outputs and exit codes.

| Command | Does |
|---|---|
)",
                            what_a_pattern_is);
    for (const Command& command : commands) {
        text += fmt::format("| [`{0}`](#{0}) | {1} |\n", command.name, in_markdown(command.summary));
    }
    for (const Command& command : commands) {
        const Synopsis synopsis = synopsis_of(command);
        text += fmt::format("\n## {}\n\n`{}`: {}.\n\n| Option | Meaning |\n|---|---|\n", command.name, synopsis.usage,
                            in_markdown(command.summary));
        for (const auto& [term, meaning] : synopsis.entries) {
            text += fmt::format("| `{}` | {} |\n", with_escapes(term, {{'|', "\\|"}}), in_markdown(meaning));
        }
        text += fmt::format("\n```shell\n{}\n```\n", fmt::join(synopsis.examples, "\n"));
    }
    return text;
}

/// One arm of the script's `case`: the command's flags, and the words that each flag's value may be.
std::string completion_of(const Command& command) {
    const auto job = command.make();
    Options options;
    job->declare(options);
    std::string flags = "--help";
    std::string values;
    for (const Option& option : options.all()) {
        if (option.operand) {
            continue;
        }
        flags += " --" + option.name;
        if (!option.choices.empty() || option.kind == Option::Kind::number) {
            values += fmt::format("        --{}) words='{}' ;;\n", option.name, fmt::join(option.choices, " "));
        }
    }
    return fmt::format("    {})\n        case $before in\n{}        *) flags='{}' ;;\n        esac\n        ;;\n",
                       command.name, values, flags);
}

std::string bash_completion(const std::vector<Command>& commands) {
    std::vector<std::string_view> names;
    std::string arms;
    for (const Command& command : commands) {
        names.push_back(command.name);
        arms += completion_of(command);
    }
    return fmt::format(R"(# shellcheck shell=bash
# Completion for ayaori, from: ayaori --describe bash

_ayaori() {{
    local typed=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} command='' words='' flags=''
    # bash makes three words of --name=value.
    if [[ $typed == = ]]; then
        typed=''
    elif [[ $before == = ]]; then
        before=${{COMP_WORDS[COMP_CWORD - 2]}}
    fi
    if ((COMP_CWORD > 1)); then command=${{COMP_WORDS[1]}}; fi
    case $command in
    '') words='{0} --help --version --describe' ;;
    help | -h | --help) words='{0}' ;;
    --describe) words='man markdown bash' ;;
{1}    esac
    if [[ -n $flags && $typed == -* ]]; then
        words=$flags
    elif [[ -n $flags ]]; then
        compopt -o default
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$typed")
}}

complete -F _ayaori ayaori
)",
                       fmt::join(names, " "), arms);
}

} // namespace

std::string description(const std::vector<Command>& commands, const std::vector<std::string>& arguments) {
    if (arguments.size() != 1) {
        throw UsageError("--describe takes one value: man, markdown or bash.");
    }
    constexpr std::array writers{man_page, markdown_page, bash_completion};
    return writers.at(parse_choice(arguments.front(), {"man", "markdown", "bash"}))(commands);
}

} // namespace ayaori
