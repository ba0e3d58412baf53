#include "jobs/pattern_reader.hpp"
#include "studio/requests.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/weave/detail/weaving/draft_edits.hpp>

#include <ostream>

namespace ayaori::studio {
namespace {

Json threads_of(const std::vector<Thread>& threads) {
    Json all = Json::array();
    for (const Thread& thread : threads) {
        all.push_back({{"on", thread.on}, {"yarn", thread.yarn}});
    }
    return all;
}

/// Answers with the four parts of a draft. Its drawdown is a file of a byte a crossing, from end 1 and pick 1.
class RedraftJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, name_, "a draft");
        options.text("edits", "EDITS", edits_, "what to change, like 'thread 12 3; tie 1 4'");
    }

    void run(Host& host) override {
        auto read = PatternReader().open(host, name_).draft;
        refuse_if(!read, quoted_name(name_) + " is no draft. Open a WIF file.");
        const Draft draft = edited(std::move(*read), edits_);
        limits::studio_draft.enforce(std::ssize(draft.warp), std::ssize(draft.weft), "Edit one repeat of it.");
        if (!edits_.empty()) {
            const std::string text = wif_text(draft);
            host.create("draft.wif", "the draft") << text;
        }
        const Grid drawdown = grid_of(weave(draft, {.right = false, .top = true}));
        host.create("drawdown", "crossings")
            .write(reinterpret_cast<const char*>(drawdown.cells().data()), drawdown.area());
        Json answer{{"warp", threads_of(draft.warp)},
                    {"weft", threads_of(draft.weft)},
                    {"shafts", draft.shafts},
                    {"tie_up", draft.tie_up ? Json(*draft.tie_up) : Json()},
                    {"sinking", draft.shed == Shed::sinking},
                    {"left_out", draft.left_out},
                    {"yarns", Json::array()}};
        for (int yarn = 0; yarn < std::ssize(draft.yarns); ++yarn) {
            answer["yarns"].push_back({{"colour", to_hex(draft.yarns[yarn])},
                                       {"name", draft.yarn_names.contains(yarn) ? draft.yarn_names.at(yarn) : ""}});
        }
        host.out() << one_line(answer);
    }

private:
    std::string name_;
    std::string edits_;
};

} // namespace

Command redraft_command() {
    return {"redraft", "a draft's threading, tie-up, treadling and yarns, after any edits", {}, make_job<RedraftJob>};
}

} // namespace ayaori::studio
