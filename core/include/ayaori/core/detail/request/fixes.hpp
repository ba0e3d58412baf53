#pragma once

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/work.hpp>

namespace ayaori {

/// A fix is offered only if it works, and the one sure way to know is to do the job again with it.

/// The diagnostics of the same job after some changes. It throws if that job is refused.
using Attempt = std::function<Diagnostics(const std::vector<Change>&)>;

/// Makes fixes of the proposals that work, and drops the rest. If a proposal for an error only meets another refusal,
/// it is tried once more with each proposal of that one.
void try_fixes(Diagnostics& diagnostics, const Attempt& attempt);

/// Whether this thread is only trying a fix.
[[nodiscard]] bool is_trial();

/// For a search that has not succeeded early, and may now run for seconds. A trial ends here and its fix is not
/// offered, since the user is waiting for another job.
void give_up_if_trial();

/// A change's value, as an option is set from it.
[[nodiscard]] std::string spell_value(const Change::Value& value);

/// Throws UsageError for an option that `options` lack, and for a value that it does not take.
void make_changes(const std::vector<Change>& changes, Options& options);

template <class Settings>
[[nodiscard]] Settings changed(Settings settings, const std::vector<Change>& changes) {
    Options options;
    settings.declare(options);
    make_changes(changes, options);
    return settings;
}

/// What every planner's door does: holds a program's numbers to the ranges that a user's are held to, calls
/// `plan(settings)`, and finds the fixes of the plan or of its refusal.
template <class Settings, class Planner>
[[nodiscard]] auto checked_plan(Settings settings, const Work& work, const Planner& plan) {
    Options options;
    settings.declare(options);
    options.check_numbers();
    if (!work.try_fixes) {
        return plan(settings);
    }
    const Attempt attempt = [&](const std::vector<Change>& changes) {
        return plan(changed(settings, changes)).diagnostics;
    };
    try {
        auto made = plan(settings);
        try_fixes(made.diagnostics, attempt);
        return made;
    } catch (const Refusal& refusal) {
        Diagnostics all = refusal.diagnostics();
        try_fixes(all, attempt);
        throw Refusal(std::move(all));
    }
}

} // namespace ayaori
