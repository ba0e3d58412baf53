#include "jobs/running.hpp"

#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

namespace {

/// Reads what the real host reads, and shows and keeps nothing.
class TrialHost : public Host {
public:
    explicit TrialHost(Host& real) : real_(real) { originals = real.originals; }

    bool has_file(const std::string& name) override { return real_.has_file(name); }
    bool has_folder(const std::string& name) override { return real_.has_folder(name); }
    std::string read(const std::string& name) override { return real_.read(name); }
    void read_in_pieces(const std::string& name, const std::function<bool(std::string_view)>& take) override {
        real_.read_in_pieces(name, take);
    }
    ByteSource open(const std::string& name) override { return real_.open(name); }
    std::ostream& create(const std::string&, const std::string&) override { return out(); }
    void create_folder(const std::string&, const std::string&, std::map<std::string, std::string>,
                       bool (*)(std::string_view)) override {}
    std::int64_t write(const std::string&, const OutputFile&) override { return 0; }
    std::ostream& out() override { return nowhere_; }
    std::optional<Size> screen() override { return std::nullopt; }
    void note(std::string_view) override {}
    void warn(std::string_view) override {}
    void progress(std::string_view, double done) override { real_.progress("Trying a fix", done); }
    void catch_interrupt() override {}
    bool is_interrupted() override { return real_.is_interrupted(); }

private:
    /// Takes any text, and keeps none.
    struct Sink : std::streambuf {
        int_type overflow(int_type character) override { return traits_type::not_eof(character); }
        std::streamsize xsputn(const char*, std::streamsize count) override { return count; }
    };

    Host& real_;
    Sink sink_;
    std::ostream nowhere_{&sink_};
};

GivenOptions with_changes(GivenOptions given, const std::vector<Change>& changes) {
    for (const Change& change : changes) {
        std::erase_if(given, [&](const auto& each) { return each.first == change.option; });
        if (change.value != Change::Value(nullptr)) {
            given.emplace_back(change.option, spell_value(change.value));
        }
    }
    return given;
}

void try_job_fixes(const Command& command, const GivenOptions& given, Host& host) {
    if (!host.wants_fixes()) {
        return;
    }
    std::vector<const Diagnostic*> waiting;
    for (const Diagnostic& each : host.diagnostics) {
        if (each.level == Level::note && !each.proposals.empty()) {
            waiting.push_back(&each);
        }
    }
    try_fixes(host.diagnostics, [&](const std::vector<Change>& changes) {
        TrialHost trial(host);
        job_with(command, with_changes(given, changes))->run(trial);
        return trial.diagnostics;
    });
    for (const Diagnostic* note : waiting) {
        host.note(with_flags(*note));
    }
}

void print_plan(const std::optional<std::string>& plan, Host& host) {
    if (plan) {
        Json json = Json::parse(*plan);
        json["diagnostics"] = json_of(host.diagnostics);
        host.out() << a_key_a_line(json) << '\n';
    }
}

} // namespace

void show_warnings(std::size_t first, Host& host) {
    for (const Diagnostic& each : std::span(host.diagnostics).subspan(first)) {
        if (each.level == Level::warning) {
            host.warn(with_flags(each));
        }
    }
}

std::unique_ptr<Job> job_with(const Command& command, const GivenOptions& given) {
    auto job = command.make();
    Options options;
    job->declare(options);
    for (const auto& [name, value] : given) {
        const Option* option = options.find(name);
        if (option == nullptr) {
            throw UsageError(
                fmt::format("There is no option {}.{}", in_quotes(name), did_you_mean(name, options.names())));
        }
        option->set_or_blame(value);
    }
    return job;
}

void run_job(const Command& command, const GivenOptions& given, Host& host) {
    const auto refused_plan = job_with(command, given)->plan_json();
    try {
        auto job = job_with(command, given);
        job->run(host);
        const auto plan = job->plan_json();
        job.reset();
        try_job_fixes(command, given, host);
        show_warnings(0, host);
        const auto shown = host.diagnostics.size();
        host.commit();
        show_warnings(shown, host);
        print_plan(plan, host);
    } catch (const Error& fault) {
        add_all(host.diagnostics, diagnostics_of(fault));
        try_job_fixes(command, given, host);
        print_plan(refused_plan, host);
        const auto sentence = with_flags(host.diagnostics.back());
        refuse_if(dynamic_cast<const UsageError*>(&fault) != nullptr, sentence);
        throw Error(sentence);
    } catch (const std::exception& fault) {
        if (is_out_of_memory(fault)) {
            add_all(host.diagnostics, diagnostics_of(fault));
            print_plan(refused_plan, host);
        }
        throw;
    }
}

Json json_of(const Diagnostics& diagnostics) {
    Json all = Json::array();
    for (const Diagnostic& each : diagnostics) {
        Json fixes = Json::array();
        for (const Fix& fix : each.fixes) {
            Json options = Json::object();
            for (const Change& change : fix.changes) {
                options[change.option] = std::visit([](const auto& value) { return Json(value); }, change.value);
            }
            fixes.push_back({{"text", fix.text}, {"options", options}});
        }
        all.push_back({{"level", name_of(each.level)},
                       {"code", each.code},
                       {"text", each.fixes.empty() ? to_string(each) : each.text},
                       {"fixes", fixes}});
    }
    return all;
}

} // namespace ayaori
