#pragma once

#include "jobs/json_text.hpp"
#include "jobs/outputs.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/exporters/detail/drawing/lettering.hpp>
#include <ayaori/exporters/detail/plan_views.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include <fmt/format.h>

namespace ayaori {

/// A job that makes a plan: it reports it in words, or with --json as data.
class PlanJob : public Job {
public:
    [[nodiscard]] std::optional<std::string> plan_json() const final {
        return json_ ? std::optional(plan_) : std::nullopt;
    }

protected:
    void declare_json(Options& options) { options.flag("json", json_, "print the plan and its diagnostics as JSON"); }

    /// Throws UsageError if two things would go to the standard output.
    void check_json() const {
        refuse_if(json_ && std::ranges::count(names_, "-") > 0,
                  "--json and -o - both take the standard output. Give one.");
    }

    /// A terminal is shown a picture if there is no file to write.
    [[nodiscard]] bool wants_picture(Host& host) const { return !json_ && names_.empty() && host.screen(); }

    /// `hint` says how to get a file. It is empty if one was written.
    void report_plan(const Facts& facts, const Json& plan, const std::string& hint, Host& host) {
        plan_ = plan.dump(-1, ' ', false, Json::error_handler_t::replace);
        if (!json_) {
            report(host, names_, as_text(facts));
        }
        if (!json_ && !hint.empty()) {
            host.note(fmt::format("No file was written. Add -o {}.", hint));
        }
    }

    template <class Plan>
    static void offer(const Plan& plan, Host& host) {
        host.offer_plan(plan.facts, [&](const ViewRequest& request) { return view_of(plan, request); });
    }

    /// For a job that prints `title` and its report on a sheet.
    static void check_sheet(std::string title, const Facts& facts, Host& host) {
        for (const std::string& sentence : facts.sentences()) {
            title += sentence;
        }
        host.tell(check_lettering(title));
    }

    /// run_job() tries the fixes on the whole job, so the planner need not.
    static Work plain_work() { return {.try_fixes = false}; }

    std::string pattern_;
    std::vector<std::string> names_;
    PatternReader reader_;
    bool json_ = false;

private:
    std::string plan_ = "{}";
};

} // namespace ayaori
