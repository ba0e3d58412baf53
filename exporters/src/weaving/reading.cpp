#include "weaving/reading.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

int count_needed(const std::vector<Thread>& threads) {
    int count = 0;
    for (const Thread& thread : threads) {
        count = std::max(count, thread.on.empty() ? 0 : thread.on.back() + 1);
    }
    return count;
}

void give_yarn(std::vector<Thread>& threads, Palette& yarns, Colour fallback) {
    const auto known = std::ssize(yarns);
    for (Thread& thread : threads) {
        if (thread.yarn < 0 || thread.yarn >= known) {
            yarns.resize(known + 1, fallback);
            thread.yarn = static_cast<int>(known);
        }
    }
}

} // namespace

void Entry::fail(std::string_view complaint) const {
    throw Error(fmt::format("Line {}: {}", line, complaint));
}

std::int64_t Entry::number(std::string_view text, std::int64_t most, std::string_view what) const {
    text = trimmed(text);
    const auto number = parse_integer(text);
    if (number.value_or(0) > most ||
        (!number && !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos)) {
        fail(fmt::format("{} {} is past the limit of {}. Mend the line, or use a smaller draft.", what,
                         abridged(text, 24), with_commas(most)));
    }
    if (!number || *number < 0) {
        fail(fmt::format("{} is not a whole number, which the {} has to be. Mend the line, or save the draft again.",
                         in_quotes(text), what));
    }
    return *number;
}

void for_each_line(std::string_view text, const std::function<void(const Entry&)>& take) {
    for (std::int64_t number = 1; !text.empty(); ++number) {
        limits::draft_lines.enforce(number, "Keep one repeat of the draft.");
        if (const auto line = trimmed(take_line(text)); !line.empty()) {
            take({number, {}, line});
        }
    }
}

Numbers from_one(Numbers numbers) {
    std::erase(numbers, 0);
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    for (int& number : numbers) {
        --number;
    }
    return numbers;
}

void complete(Draft& draft, Diagnostics& notes) {
    if (draft.warp.empty() || draft.weft.empty()) {
        throw Error(fmt::format("The draft has no {}, so it makes no cloth. Add the {} and save it again.",
                                draft.warp.empty() ? "ends" : "picks", draft.warp.empty() ? "threading" : "treadling"));
    }
    limits::crossings.enforce(std::ssize(draft.warp), std::ssize(draft.weft), "Keep one repeat of the draft.");
    int shafts = std::max(1, count_needed(draft.warp));
    if (draft.tie_up) {
        const int treadles = std::max(1, count_needed(draft.weft));
        draft.tie_up->resize(std::max(treadles, draft.treadles()));
        for (const Numbers& tied : *draft.tie_up) {
            shafts = std::max(shafts, tied.empty() ? 0 : tied.back() + 1);
        }
    } else {
        shafts = std::max(shafts, count_needed(draft.weft));
    }
    if (shafts > draft.shafts && draft.shafts > 0) {
        notes.push_back(as_note(
            "draft-count", fmt::format("The draft declares {} but uses {}.", counted(draft.shafts, "shaft"), shafts)));
    }
    draft.shafts = std::max(shafts, draft.shafts);
    const auto known = std::ssize(draft.yarns);
    for (Thread& pick : draft.weft) {
        pick.yarn = pick.yarn < known ? pick.yarn : -1;
    }
    give_yarn(draft.warp, draft.yarns, {0, 0, 0});
    give_yarn(draft.weft, draft.yarns, {255, 255, 255});
    limits::yarns.enforce(std::ssize(draft.yarns), "Remove the colours that no thread has.");
    std::vector<std::int64_t> untied;
    for (std::int64_t pick = 0; pick < std::ssize(draft.weft); ++pick) {
        if (!draft.weft[pick].on.empty() && is_unused(draft.weft[pick], draft)) {
            untied.push_back(pick + 1);
        }
    }
    if (!untied.empty()) {
        notes.push_back(
            as_note("untied-treadle", fmt::format("The treadle of {} is tied to no shaft, so that is taken as unused.",
                                                  runs_of(untied, "pick", 4))));
    }
}

} // namespace ayaori
