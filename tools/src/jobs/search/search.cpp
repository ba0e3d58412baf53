#include "jobs/commands.hpp"
#include "jobs/outputs.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/search/results.hpp"
#include "jobs/search/shards.hpp"

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

class SearchJob : public Job {
public:
    void declare(Options& options) override {
        using enum Instructions;
        settings_.declare(options);
        declare_outputs(options, names_, "a labelled sheet as .png, .pdf or .svg, or the results as .txt or .json");
        options.flag("json", json_, "print the results as JSON");
        declare_palette(options, palette_);
        options.flag("presets", presets_, "list the named patterns that keep the constraints, in place of a search");
        declare_threads(options, threads_);
        options.choice<Instructions>("instructions", "SET", instructions_,
                                     {{"avx512", avx512}, {"avx2", avx2}, {"portable", portable}, {"plain", plain}},
                                     "for the paper's score (default: the fastest)");
        options.value("shard", "K/N", shard_, parse_shard, no_spelling,
                      "do the Kth of N shares of the search, and print it for --merge");
        options.list("merge", "FILE...", merged_, "give the results of these shards together").takes_rest = true;
    }

    void run(Host& host) override {
        const auto outputs =
            outputs_of(names_, shard_ ? Formats{"json", "-"} : drawing_formats() + Formats{"txt", "json", "-"});
        if ((shard_ ? 1 : 0) + (merged_.empty() ? 0 : 1) + (presets_ ? 1 : 0) > 1) {
            throw UsageError("--shard, --merge and --presets are three different jobs. Give one.");
        }
        const Palette palette = palette_ ? choose_palette(*palette_, 2) : default_palette(2);
        if (presets_) {
            return give(presets(host), nullptr, "Each name is a PATTERN, in any command.", palette, outputs, host);
        }
        read_like(host);
        Shards shards;
        for (const std::string& name : merged_) {
            const auto bytes = host.read(name);
            in_file(name, [&] { shards.add(decoded(bytes).value_or("")); });
        }
        settings_ = merged_.empty() ? settings_ : shards.settings(settings_);
        if (search(merged_.empty() ? nullptr : &shards, palette, outputs, host)) {
            return;
        }
        // A loom's search is for sound cloth unless told otherwise, but that is no reason to find nothing.
        settings_.loom.repeated_sheds = true;
        settings_.loom.max_float = settings_.loom.max_float.value_or(limits::threads.most);
        host.tell(as_warning(
            "unsound-finds",
            "No pattern within the constraints is sound cloth as it is. These may have long floats, or repeat a shed.",
            {}, "Ease a constraint, or weave them in a structure."));
        static_cast<void>(search(nullptr, palette, outputs, host));
    }

private:
    /// False if nothing turned up, and the search could be less strict.
    bool search(const Shards* shards, const Palette& palette, const std::vector<Output>& outputs, Host& host) const {
        const LoomLimits& loom = settings_.loom;
        const bool may_ease = loom.shafts && !loom.treadles && !loom.repeated_sheds && !shard_;
        const Query query = settings_.query();
        SearchRun how = search_run(host);
        how.so_far = [&](const SearchOutcome& outcome) {
            host.offer_interim([&](Host& interim) { finish(outcome, query, palette, outputs, interim); });
        };
        const SearchOutcome outcome = shards != nullptr ? shards->merged(query) : run_search(query, how);
        if (may_ease && outcome.complete && outcome.pool.finds().empty()) {
            return false;
        }
        Query with_hooks = query;
        with_hooks.hooked_crosses = true;
        if (!shard_ && !query.hooked_crosses && outcome.complete && outcome.pool.finds().empty() &&
            !run_search(with_hooks, search_run(host)).pool.finds().empty()) {
            host.tell(as_note("hooked-crosses",
                              "All that keeps the constraints shows hooked crosses. `hooked-crosses` gives it."));
            give(Results({}, settings_, {}), &outcome, "", palette, outputs, host);
        } else {
            finish(outcome, query, palette, outputs, host);
        }
        return true;
    }

    void finish(const SearchOutcome& outcome, const Query& query, const Palette& palette,
                const std::vector<Output>& outputs, Host& host) const {
        if (shard_) {
            host.tell(judge_stop(outcome));
            const auto text = shard_text(settings_, *shard_, outcome);
            for (const Output& output : outputs.empty() ? std::vector{Output{"-", "-"}} : outputs) {
                (output.format == "-" ? host.out() : host.create(output.name, "a shard, for --merge")) << text << '\n';
            }
            return;
        }
        const SearchResult result = result_of(outcome, query);
        host.tell(result.diagnostics);
        give(Results(result.finds, settings_, query.draftings), &outcome,
             fmt::format("The best of {} by the {} score, with seed {}. The numbers are those of the printed lines.",
                         counted(outcome.tried, "candidate"), name_of(query.scoring), query.seed),
             palette, outputs, host);
    }

    [[nodiscard]] Results presets(Host& host) const {
        auto given = settings_.spelt();
        auto usual = SearchOptions().spelt();
        for (const char* name : {"score", "like", "candidates", "exhaustive", "density", "seed"}) {
            refuse_if(given[name] != usual[name],
                      fmt::format("--{} is for a search, and --presets only lists. Leave one out.", name));
        }
        refuse_if(threads_ || instructions_,
                  "--threads and --instructions are for a search, and --presets only lists. Leave them out.");
        // The named patterns are what they are, and `weave` says where one needs floating selvedges.
        SearchOptions limits = settings_;
        limits.loom.repeated_sheds = true;
        Results results = Results::of_presets(limits);
        limits.request.hooked_crosses = true;
        if (results.empty() && Results::of_presets(limits).empty()) {
            throw Error("No named pattern keeps every constraint. Ease one, or leave out --presets to search.");
        }
        if (results.empty()) {
            host.tell(as_note(
                "hooked-crosses",
                "The named patterns that keep the constraints all show hooked crosses. `hooked-crosses` lists them."));
        }
        return results;
    }

    void read_like(Host& host) {
        if (!settings_.like) {
            return;
        }
        const Design design = PatternReader().open(host, *settings_.like).design;
        settings_.like = to_string(in_file(*settings_.like, [&] { return notation_like(design); }));
    }

    [[nodiscard]] SearchRun search_run(Host& host) const {
        if (instructions_ && !can_run(*instructions_)) {
            throw Error("This processor lacks those instructions. Leave out --instructions.");
        }
        host.catch_interrupt();
        return {shard_.value_or(Shard{}), static_cast<int>(threads_.value_or(processors())),
                instructions_.value_or(fastest_instructions()),
                [&host](double done) { host.progress("Searching; Ctrl-C gives the best so far", done); },
                [&host] { return host.is_interrupted(); }};
    }

    void give(const Results& results, const SearchOutcome* outcome, const std::string& subtitle, const Palette& palette,
              const std::vector<Output>& outputs, Host& host) const {
        // The results stand even if a sheet of them is refused.
        host.out() << (json_ ? results.json(outcome) : results.text()) << '\n';
        for (const Output& output : outputs) {
            if (output.format == "json" || output.format == "txt") {
                host.create(output.name, "the results")
                    << (output.format == "json" ? results.json(outcome) : results.text()) << '\n';
            } else if (output.format != "-") {
                write_drawing(results.sheet(subtitle, palette), output,
                              "a sheet of " + counted(results.size(), "pattern"), 1, host);
            }
        }
    }

    SearchOptions settings_;
    std::vector<std::string> names_;
    bool json_ = false;
    std::optional<std::string> palette_;
    bool presets_ = false;
    std::optional<std::int64_t> threads_;
    std::optional<Instructions> instructions_;
    std::optional<Shard> shard_;
    std::vector<std::string> merged_;
};

} // namespace

Command search_command() {
    return {"search",
            "find handsome patterns that a given loom or card can take",
            {"--shafts 8 --max-float 5 -o sheet.png", "--width 50-130 --score fret --counterchange",
             "--like rosette --top 6", "--tilings --shafts 8 --structure summer-winter", "--width 50 --score paper"},
            make_job<SearchJob>};
}

} // namespace ayaori
