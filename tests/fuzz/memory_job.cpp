#include "fuzz/memory_job.hpp"

#include "jobs/commands.hpp"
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

std::unique_ptr<Job> job_with(std::string_view name, const Settings& settings) {
    static const auto all = commands();
    const auto command = std::ranges::find(all, name, &Command::name);
    if (command == all.end()) {
        throw Error("There is no such command.");
    }
    auto job = command->make();
    Options options;
    job->declare(options);
    for (const auto& [key, value] : settings) {
        const Option* option = options.find(key);
        if (option == nullptr) {
            throw Error("There is no such option.");
        }
        option->set(value);
        static_cast<void>(option->get());
    }
    return job;
}

} // namespace

void set_options(std::string_view command, const Settings& settings) {
    job_with(command, settings);
}

void run_job(std::string_view command, const Settings& settings, std::string_view file) {
    studio::JobStatus status;
    WatchfulHost host({{"file", std::string(file)}}, status);
    job_with(command, settings)->run(host);
    Json said;
    host.tell(said);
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
