#include "cli/arguments.hpp"
#include "cli/description.hpp"
#include "cli/disk_host.hpp"
#include "cli/help.hpp"
#include "cli/interrupts.hpp"
#include "jobs/commands.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <iostream>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

Command command_named(const std::string& name) {
    std::vector<std::string> names;
    for (const Command& command : commands()) {
        if (command.name == name) {
            return command;
        }
        names.emplace_back(command.name);
    }
    throw UsageError(fmt::format("There is no command {}.{} The commands are {}.", in_quotes(name),
                                 did_you_mean(name, names), listed(names, "and")));
}

void run_command(const Command& command, const std::vector<std::string>& arguments) {
    const auto job = command.make();
    Options options;
    job->declare(options);
    std::optional<GivenOptions> given;
    try {
        given = parse_arguments(arguments, options);
    } catch (const UsageError& fault) {
        throw UsageError(fmt::format("{} See 'ayaori {} --help'.", fault.what(), command.name));
    }
    if (!given) {
        std::cout << help_for(command);
        return;
    }
    DiskHost host;
    run_job(command, *given, host);
}

int run(const std::vector<std::string>& arguments) {
    if (arguments.empty()) {
        std::cerr << overview(commands());
        return 2;
    }
    const std::string& first = arguments.front();
    if (first == "--version") {
        std::cout << "ayaori " AYAORI_VERSION "\n";
    } else if (first == "--describe") {
        std::cout << description(commands(), {arguments.begin() + 1, arguments.end()});
    } else if (first == "--help" || first == "-h" || first == "help") {
        std::cout << (arguments.size() > 1 ? help_for(command_named(arguments[1])) : overview(commands()));
    } else {
        run_command(command_named(first), {arguments.begin() + 1, arguments.end()});
    }
    return 0;
}

} // namespace
} // namespace ayaori

int main(int argc, char** argv) {
    ayaori::survive_failed_writes();
    try {
        return ayaori::run({argv + 1, argv + argc});
    } catch (const ayaori::UsageError& fault) {
        std::cerr << "ayaori: " << ayaori::with_flags(fault.what()) << '\n';
        return 2;
    } catch (const std::exception& fault) {
        const auto text = ayaori::is_out_of_memory(fault) ? ayaori::diagnostics_of(fault).back().text : fault.what();
        std::cerr << "ayaori: " << ayaori::with_flags(text) << '\n';
    }
    return 1;
}
