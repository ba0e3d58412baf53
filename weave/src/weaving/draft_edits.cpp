#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/draft_edits.hpp>

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// One edit's words, read against the draft that it is for.
struct DraftEdit {
    Draft& draft;
    std::vector<std::string_view> words;

    [[nodiscard]] int index(std::size_t word, std::int64_t count) const {
        return static_cast<int>(parse_integer_in(words[word], {1, count}) - 1);
    }
    [[nodiscard]] Thread& end() const { return draft.warp[index(1, std::ssize(draft.warp))]; }
    [[nodiscard]] Thread& pick() const { return draft.weft[index(1, std::ssize(draft.weft))]; }
    [[nodiscard]] int shaft() const { return index(2, draft.shafts); }
    [[nodiscard]] int pressed() const { return index(2, draft.tie_up ? draft.treadles() : draft.shafts); }
    [[nodiscard]] std::vector<Numbers>& tie_up() const {
        refuse_if(!draft.tie_up, "The draft has a liftplan, and so no treadles. Change its picks.");
        return *draft.tie_up;
    }
    [[nodiscard]] Numbers& ties() const {
        auto& all = tie_up();
        return all[index(1, std::ssize(all))];
    }
    /// The yarn of that colour, which is added if there is none.
    [[nodiscard]] int yarn() const {
        const Colour colour = parse_colour(words[2]);
        const auto place = std::ranges::find(draft.yarns, colour) - draft.yarns.begin();
        if (place == std::ssize(draft.yarns)) {
            limits::yarns.enforce(place + 1, "Use a colour that the draft has.");
            draft.yarns.push_back(colour);
        }
        return static_cast<int>(place);
    }
};

void add_number(Numbers& numbers, int number) {
    if (const auto place = std::ranges::lower_bound(numbers, number); place == numbers.end() || *place != number) {
        numbers.insert(place, number);
    }
}

void keep_below(Numbers& numbers, int count) {
    std::erase_if(numbers, [count](int number) { return number >= count; });
}

void keep_below(std::vector<Thread>& threads, int count) {
    std::ranges::for_each(threads, [count](Thread& thread) { keep_below(thread.on, count); });
}

void set_count(std::vector<Thread>& threads, const DraftEdit& edit) {
    const auto own = threads.size();
    threads.resize(1 + edit.index(1, limits::threads.most));
    for (auto i = own; i < threads.size(); ++i) {
        threads[i] = threads[i - own];
    }
}

void set_shafts(const DraftEdit& edit) {
    Draft& draft = edit.draft;
    draft.shafts = 1 + edit.index(1, limits::shafts.most);
    keep_below(draft.warp, draft.shafts);
    if (draft.tie_up) {
        std::ranges::for_each(*draft.tie_up, [&](Numbers& ties) { keep_below(ties, draft.shafts); });
    } else {
        keep_below(draft.weft, draft.shafts);
    }
}

void set_treadles(const DraftEdit& edit) {
    edit.tie_up().resize(1 + edit.index(1, limits::shafts.most));
    keep_below(edit.draft.weft, edit.draft.treadles());
}

struct DraftEditRow {
    std::string_view name;
    std::size_t values;
    void (*make)(const DraftEdit&);
};

constexpr auto draft_edits = std::to_array<DraftEditRow>({
    {"thread", 2, [](const DraftEdit& edit) { edit.end().on = {edit.shaft()}; }},
    {"unthread", 2, [](const DraftEdit& edit) { std::erase(edit.end().on, edit.shaft()); }},
    {"tie", 2, [](const DraftEdit& edit) { add_number(edit.ties(), edit.shaft()); }},
    {"untie", 2, [](const DraftEdit& edit) { std::erase(edit.ties(), edit.shaft()); }},
    {"tread", 2, [](const DraftEdit& edit) { edit.pick().on = {edit.pressed()}; }},
    {"press", 2, [](const DraftEdit& edit) { add_number(edit.pick().on, edit.pressed()); }},
    {"release", 2, [](const DraftEdit& edit) { std::erase(edit.pick().on, edit.pressed()); }},
    {"warp", 2, [](const DraftEdit& edit) { edit.end().yarn = edit.yarn(); }},
    {"weft", 2, [](const DraftEdit& edit) { edit.pick().yarn = edit.yarn(); }},
    {"dye", 2,
     [](const DraftEdit& edit) {
         edit.draft.yarns[edit.index(1, std::ssize(edit.draft.yarns))] = parse_colour(edit.words[2]);
     }},
    {"ends", 1, [](const DraftEdit& edit) { set_count(edit.draft.warp, edit); }},
    {"picks", 1, [](const DraftEdit& edit) { set_count(edit.draft.weft, edit); }},
    {"shafts", 1, set_shafts},
    {"treadles", 1, set_treadles},
});

} // namespace

Draft edited(Draft draft, std::string_view edits) {
    for (const std::string_view text : words(edits, ";")) {
        const DraftEdit edit{draft, words(text)};
        const std::span rows(draft_edits);
        const auto row = std::ranges::find_if(rows, [&](const DraftEditRow& each) {
            return edit.words.size() == 1 + each.values && edit.words.front() == each.name;
        });
        refuse_if(row == rows.end(),
                  fmt::format("{} is no edit of a draft. Write one like 'thread 12 3'.", in_quotes(text)));
        row->make(edit);
    }
    return draft;
}

} // namespace ayaori
