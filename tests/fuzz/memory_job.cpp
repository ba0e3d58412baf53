#include "fuzz/memory_job.hpp"

#include "jobs/commands.hpp"
#include "jobs/running.hpp"
#include "studio/memory_host.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

namespace ayaori::fuzz {
namespace {

class WatchfulHost : public studio::MemoryHost {
public:
    using MemoryHost::MemoryHost;

    void note(std::string_view text) override { expect_fit_to_show(text); }
    void warn(std::string_view text) override { expect_fit_to_show(text); }
};

const Command& command_named(std::string_view name) {
    static const auto all = commands();
    const auto command = std::ranges::find(all, name, &Command::name);
    if (command == all.end()) {
        throw Error("There is no such command.");
    }
    return *command;
}

} // namespace

void set_options(std::string_view command, const Settings& settings) {
    const auto job = job_with(command_named(command), {settings.begin(), settings.end()});
    Options options;
    job->declare(options);
    for (const Option& option : options.all()) {
        static_cast<void>(option.get());
    }
}

void run_job(std::string_view command, const Settings& settings, std::string_view file) {

    WatchfulHost host({{"file", std::string(file)}});
    ayaori::run_job(command_named(command), {settings.begin(), settings.end()}, host);
    const Json said = host.answer_after([] {}).head;
    expect_fit_to_show(said.at("out").get<std::string>());
}

void expect(bool holds, std::string_view law) {
    if (!holds) {
        throw std::logic_error("A law is broken: " + std::string(law));
    }
}

void expect_fit_to_show(std::string_view text) {
    for (auto rest = text; !rest.empty();) {
        const auto before = rest;
        const char32_t character = take_character(rest);
        const bool control = (character < ' ' && character != '\n' && character != '\t') || character == 0x7f;
        if (control || !before.starts_with(to_utf8(character))) {
            expect(false, "this is not fit to show: " + std::string(text));
        }
    }
}

} // namespace ayaori::fuzz
