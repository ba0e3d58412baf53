#include "knitting/hand/written_rows.hpp"

#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

struct Abbreviation {
    /// With a count between them, if it `counts`. Any other is followed by how many times.
    std::string_view start;
    std::string_view end;
    bool counts;
    std::string_view meaning;
};

/// By HandWork.
constexpr auto abbreviations = std::to_array<Abbreviation>({
    {"k", "", true, "k: knit"},
    {"p", "", true, "p: purl"},
    {"sl", " wyib", true, "sl wyib: slip purlwise, with the yarn in back"},
    {"sl", " wyif", true, "sl wyif: slip purlwise, with the yarn in front"},
    {"sl1yo", "", false,
     "sl1yo: slip 1 purlwise, with the yarn laid over the needle. It counts as one stitch, and is later worked "
     "together with all its yarn overs"},
    {"", "", false, "k: knit, with both yarns in back; p: purl, with both in front"},
    {"ssk", "", false, "ssk: slip 2 knitwise, one by one, and knit them together through the back"},
    {"k2tog", "", false, "k2tog: knit 2 together"},
    {"s2kp", "", false, "s2kp: slip 2 together knitwise, knit 1, and pass the 2 over it"},
});

std::int64_t taken_by(std::span<const HandStitch> stitches) {
    return std::accumulate(stitches.begin(), stitches.end(), std::int64_t{0},
                           [](std::int64_t sum, HandStitch stitch) { return sum + stitch.takes(); });
}

/// Takes `start` off `text`, if that has it.
bool take_word(std::string_view& text, std::string_view start) {
    const bool has = text.starts_with(start);
    text.remove_prefix(has ? start.size() : 0);
    return has;
}

std::int64_t take_count(std::string_view& text, std::int64_t usual) {
    const auto digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const auto count = digits == 0 ? usual : parse_integer(text.substr(0, digits)).value_or(usual);
    text.remove_prefix(digits);
    return count;
}

State take_yarn(std::string_view& text, State usual) {
    return take_word(text, "MC") ? State{0} : take_word(text, "CC") ? static_cast<State>(take_count(text, 1)) : usual;
}

/// Works steps until something else comes.
void work_steps(std::string_view& text, State yarn, std::vector<HandStitch>& worked) {
    do {
        const auto first = std::ssize(worked);
        if (take_word(text, "(")) {
            work_steps(text, yarn, worked);
            take_word(text, ")");
        } else {
            // The longer words come last, and are tried first.
            const auto word = std::find_if(abbreviations.rbegin(), abbreviations.rend(), [&](const Abbreviation& each) {
                return !each.start.empty() && take_word(text, each.start);
            });
            if (word == abbreviations.rend()) {
                return;
            }
            auto work = static_cast<HandWork>(abbreviations.rend() - word - 1);
            const auto count = word->counts ? take_count(text, 0) : 1;
            work = take_word(text, " wyib")   ? HandWork::slip_behind
                   : take_word(text, " wyif") ? HandWork::slip_in_front
                                              : work;
            take_word(text, " ");
            worked.insert(worked.end(), count, {work, take_yarn(text, yarn)});
        }
        take_word(text, " ");
        const auto last = std::ssize(worked);
        for (std::int64_t i = first, end = first + (take_count(text, 1) - 1) * (last - first); i < end; ++i) {
            worked.push_back(worked[i]);
        }
        take_word(text, " times");
    } while (take_word(text, ", "));
}

} // namespace

std::string hand_name(int yarn, int yarns) {
    return yarn == 0 ? "MC" : yarns == 2 ? "CC" : fmt::format("CC{}", yarn);
}

std::string_view meaning_of(HandWork work) {
    return abbreviations[static_cast<std::size_t>(work)].meaning;
}

std::optional<std::vector<HandStitch>> worked_back(std::string_view steps, std::int64_t on_needle) {
    const State yarn = take_word(steps, "With ") ? take_yarn(steps, 0) : State{0};
    take_word(steps, ", ");
    std::vector<HandStitch> worked;
    work_steps(steps, yarn, worked);
    if (take_word(steps, "*")) {
        std::vector<HandStitch> repeat;
        work_steps(steps, yarn, repeat);
        const auto last = take_word(steps, "; rep from * to last ") ? take_count(steps, 1) : 0;
        const auto each = taken_by(repeat);
        for (auto left = on_needle - taken_by(worked); left > last && each > 0; left -= each) {
            worked.insert(worked.end(), repeat.begin(), repeat.end());
        }
        if (on_needle - taken_by(worked) != last ||
            !(take_word(steps, "; rep from * to end") || take_word(steps, " sts, ") || take_word(steps, "st, "))) {
            return std::nullopt;
        }
        work_steps(steps, yarn, worked);
    }
    return steps.empty() && taken_by(worked) == on_needle ? std::optional(std::move(worked)) : std::nullopt;
}

std::string RowWriter::steps_of(std::span<const HandStitch> stitches, bool named) const {
    std::string text;
    for (auto at = stitches.begin(); at != stitches.end();) {
        const auto [work, yarn] = *at;
        const auto count = std::find_if(at, stitches.end(), [&](HandStitch each) { return each != *at; }) - at;
        const Abbreviation& word = abbreviations[static_cast<std::size_t>(work)];
        text += text.empty() ? "" : ", ";
        if (work == HandWork::pair) {
            const auto both = fmt::format("k1 {}, p1 {}", hand_name(yarn, 2), hand_name(1 - yarn, 2));
            text += count > 1 ? "(" + both + ")" : both;
        } else {
            text.append(word.start).append(word.counts ? std::to_string(count) : "").append(word.end);
            text.append(named ? " " : "").append(named ? hand_name(yarn, yarns_) : "");
        }
        text += word.counts || count == 1 ? "" : fmt::format(" {} times", count);
        at += count;
    }
    return text;
}

std::string RowWriter::text_of(const HandRow& row) const {
    const std::span<const HandStitch> all = row.stitches;
    const bool named = !row.in_one_yarn;
    const auto lead = named || yarns_ == 1 ? "" : fmt::format("With {}, ", hand_name(all.front().yarn, yarns_));
    const auto middle = all.subspan(row.edge, all.size() - 2 * row.edge);
    const auto step = least_step(middle);
    if ((step == 1 && middle.front().takes() == 1) || 2 * step > std::ssize(middle)) {
        return lead + steps_of(all, named);
    }
    const auto rest = all.last(row.edge + std::ssize(middle) % step);
    const auto left = taken_by(rest);
    return fmt::format("{}{}{}*{}; rep from * to {}{}", lead, steps_of(all.first(row.edge), named),
                       row.edge > 0 ? ", " : "", steps_of(middle.first(step), named),
                       left == 0   ? "end"
                       : left == 1 ? "last st, "
                                   : fmt::format("last {} sts, ", left),
                       steps_of(rest, named));
}

std::string RowWriter::next(const HandRow& row, std::int64_t number) {
    const std::string steps = text_of(row);
    std::vector<HandStitch> wanted;
    for (const auto [work, yarn] : row.stitches) {
        wanted.push_back({work == HandWork::pair ? HandWork::knit : work, yarn});
        if (work == HandWork::pair) {
            wanted.push_back({HandWork::purl, static_cast<State>(1 - yarn)});
        }
    }
    if (worked_back(steps, on_needle_) != wanted) {
        throw Error(fmt::format("Row {} does not work out as it is written, so nothing was saved. This is a fault in "
                                "Ayaori; please report it with the command.",
                                number));
    }
    on_needle_ = std::ssize(wanted);
    return fmt::format("{} {}{}: {}. ({} {})", round_ ? "Round" : "Row", number,
                       round_           ? ""
                       : row.right_side ? " (RS)"
                                        : " (WS)",
                       steps, on_needle_, on_needle_ == 1 ? "st" : "sts");
}

} // namespace ayaori
