#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <list>
#include <ranges>
#include <utility>

#include <fmt/format.h>

namespace ayaori {

namespace {

// Not a parameter, since a trial is a whole job that does not know itself for one.
thread_local bool in_trial = false;

/// Each attempt is a whole job, so none is made twice, and their number is bounded.
class Trials {
public:
    explicit Trials(const Attempt& attempt) : attempt_(attempt) {}

    const Diagnostics& outcome_of(const std::vector<Change>& changes) {
        constexpr std::size_t most = 40;
        static const Diagnostics untried{{Level::error, "refused"}};
        if (const auto known = std::ranges::find(made_, changes, &Trial::changes); known != made_.end()) {
            return known->outcome;
        }
        if (made_.size() == most) {
            return untried;
        }
        Trial& trial = made_.emplace_back(Trial{changes});
        const bool nested = std::exchange(in_trial, true);
        try {
            trial.outcome = attempt_(changes);
        } catch (const std::exception& fault) {
            trial.outcome = diagnostics_of(fault);
        }
        in_trial = nested;
        return trial.outcome;
    }

    bool cures(const Fix& fix, const std::string& code) {
        return std::ranges::none_of(outcome_of(fix.changes), [&](const Diagnostic& each) {
            return each.level == Level::error || each.code == code;
        });
    }

private:
    struct Trial {
        std::vector<Change> changes;
        Diagnostics outcome;
    };

    const Attempt& attempt_;
    std::list<Trial> made_;
};

bool touches(const Fix& fix, const Change& change) {
    return std::ranges::count(fix.changes, change.option, &Change::option) > 0;
}

bool is_part_of(const Fix& part, const Fix& whole) {
    return part.changes.size() < whole.changes.size() &&
           std::ranges::all_of(
               part.changes, [&](const Change& change) { return std::ranges::count(whole.changes, change) > 0; });
}

/// `first`, and then the first proposal of the refusal that it meets which finishes the cure.
std::optional<Fix> completed(const Fix& first, const std::string& code, Trials& trials) {
    const Diagnostics& outcome = trials.outcome_of(first.changes);
    if (outcome.empty() || outcome.back().level != Level::error) {
        return std::nullopt;
    }
    for (const Fix& second : outcome.back().proposals) {
        Fix both{first.text + " and " + uncapitalised(second.text), first.changes};
        both.changes.insert(both.changes.end(), second.changes.begin(), second.changes.end());
        if (std::ranges::none_of(second.changes, [&](const Change& change) { return touches(first, change); }) &&
            trials.cures(both, code)) {
            return both;
        }
    }
    return std::nullopt;
}

} // namespace

void try_fixes(Diagnostics& diagnostics, const Attempt& attempt) {
    Trials trials(attempt);
    // An error comes last, and has the first claim on the attempts.
    for (Diagnostic& each : diagnostics | std::views::reverse) {
        for (const Fix& proposal : std::exchange(each.proposals, {})) {
            const auto fix = trials.cures(proposal, each.code) ? proposal
                             : each.level == Level::error && each.code != "strict"
                                 ? completed(proposal, each.code, trials)
                                 : std::nullopt;
            const auto is_same = [&](const Fix& other) {
                return std::ranges::is_permutation(other.changes, fix->changes);
            };
            if (fix && std::ranges::none_of(each.fixes, is_same)) {
                each.fixes.push_back(*fix);
            }
        }
        // One that takes in another's changes asks for more than is needed.
        std::erase_if(each.fixes, [all = each.fixes](const Fix& fix) {
            return std::ranges::any_of(all, [&](const Fix& other) { return is_part_of(other, fix); });
        });
    }
}

bool is_trial() {
    return in_trial;
}

void give_up_if_trial() {
    // Not an Error, which a planner might catch and work round.
    if (in_trial) {
        throw std::runtime_error("It takes too long to try.");
    }
}

std::string spell_value(const Change::Value& value) {
    if (const auto* number = std::get_if<std::int64_t>(&value)) {
        return std::to_string(*number);
    }
    const auto* text = std::get_if<std::string>(&value);
    return text != nullptr ? *text : "";
}

void make_changes(const std::vector<Change>& changes, Options& options) {
    for (const auto& [name, value] : changes) {
        const Option* option = options.find(name);
        if (option == nullptr) {
            throw UsageError(
                fmt::format("The request has no option {}.{}", in_quotes(name), did_you_mean(name, options.names())));
        }
        option->reset();
        if (value != Change::Value(nullptr) && value != Change::Value(false)) {
            option->set_or_blame(spell_value(value));
        }
    }
}

} // namespace ayaori
