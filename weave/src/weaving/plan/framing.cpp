#include "weaving/plan/framing.hpp"

#include "weaving/borders.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/shuttles.hpp>

#include <array>
#include <cmath>
#include <tuple>

#include <fmt/format.h>

namespace ayaori {
namespace {

void limit_threads(std::int64_t count) {
    limits::threads.enforce(count, "Give fewer with `ends` and `picks`, or a smaller size.");
}

std::vector<Thread> along_course(const std::vector<Thread>& own, Course course, std::int64_t count, bool centre) {
    limit_threads(count);
    if (count == std::ssize(own)) {
        return own;
    }
    // Edges that leave no room for the pattern are dropped.
    const auto first = course.floating + course.lead;
    auto lead = first;
    auto trail = course.floating + course.trail;
    if (lead + trail >= count) {
        lead = trail = 2 * course.floating < count ? course.floating : 0;
    }
    const auto body = count - lead - trail;
    const auto start = centre ? floor_div(std::ssize(own) - first - course.floating - course.trail - body, 2) : 0;
    std::vector threads(own.begin(), own.begin() + lead);
    std::int64_t marks = 0;
    for (std::int64_t i = 0; i < body; ++i) {
        threads.push_back(own[first + mod(start + i, course.period)]);
        limits::draft_marks.enforce(marks += std::ssize(threads.back().on), "Give fewer with `picks`.");
    }
    threads.insert(threads.end(), own.end() - trail, own.end());
    return threads;
}

/// A count that came from a length may move, so that the repeats meet the far border as they did.
std::vector<Thread> along_courses(const std::vector<Thread>& own, Course shafts, Course yarns, std::int64_t count,
                                  bool exact, bool centre) {
    if (!exact && shafts.trail > 0) {
        const auto repeats = floor_div(count - std::ssize(own) + shafts.period / 2, shafts.period);
        count = std::max(std::ssize(own) + repeats * shafts.period,
                         shafts.lead + shafts.trail + 2 * shafts.floating + shafts.period);
    }
    std::vector<Thread> threads = along_course(own, yarns, count, centre);
    std::vector<Thread> threaded = along_course(own, shafts, count, centre);
    for (std::size_t i = 0; i < threads.size(); ++i) {
        threads[i].on = std::move(threaded[i].on);
    }
    return threads;
}

/// One side of a frame.
struct Framing {
    bool ends;
    /// With the borders. Nothing for one repeat.
    std::optional<std::int64_t> count;
    /// The weaver gave that count, and not a length.
    bool exact;
    std::int64_t border;
    std::int64_t period;
};

/// Sets `lead` to where the repeat's first thread would stand among them.
std::vector<Thread> framed_threads(const Draft& repeat, const Framing& side, const WeaveSettings& settings,
                                   std::int64_t& lead, Diagnostics& notes) {
    const Lines lines = lines_of(repeat, side.ends, side.period);
    const auto size = std::ssize(lines.threads);
    const std::string_view noun = side.ends ? "end" : "pick";
    const auto wanted = side.count ? std::optional(*side.count - 2 * side.border) : std::nullopt;
    refuse_if(wanted && *wanted < 1,
              fmt::format("The borders take all the {}s. Lower `border`, or make the piece larger.", noun));
    limit_threads(side.count.value_or(0));
    Stretch body{settings.centre && wanted ? floor_div(size - *wanted, 2) : 0, wanted.value_or(size)};
    if (settings.balance && (!side.ends || !settings.fit)) {
        body = balanced(lines, wanted, side.exact ? 0 : 1 + wanted.value_or(0) / 25);
        if (!body.mirrored && side.ends) {
            notes.push_back(as_note(
                "no-mirror", "The threading has no mirror line, so it has whole repeats and ends as it begins."));
        }
        if (side.exact && body.count != wanted) {
            notes.push_back(as_note(
                "balanced-count",
                fmt::format(
                    "To balance, it has {} in place of {}.",
                    counted(body.count + 2 * side.border + (side.ends && settings.floating_selvedge ? 2 : 0), noun),
                    with_commas(*side.count + (side.ends && settings.floating_selvedge ? 2 : 0)))));
        }
    }
    const auto first = mod(body.first, size);
    const auto last = mod(body.first + body.count - 1, size);
    lead = side.border - first;
    std::vector<std::int64_t> order = border_from(lines, first, true, side.border, settings.max_float);
    const bool alike = body.mirrored && lines.period <= 2 && lines.threads[first] == lines.threads[last];
    const auto after = alike ? order : border_from(lines, last, false, side.border, settings.max_float);
    std::ranges::reverse(order);
    for (std::int64_t i = 0; i < body.count; ++i) {
        order.push_back((first + i) % size);
    }
    order.insert(order.end(), after.begin(), after.end());
    std::vector<Thread> threads;
    for (const auto line : order) {
        threads.push_back(lines.threads[line]);
    }
    // Stripes of colour go on into a straight draw's border.
    for (std::int64_t i = 0; i < side.border && lines.period <= 2; ++i) {
        for (const auto [place, source] :
             {Offset{side.border - 1 - i, first - 1 - i}, Offset{side.border + body.count + i, last + 1 + i}}) {
            Numbers on = std::move(threads[place].on);
            threads[place] = lines.threads[mod(source, size)];
            threads[place].on = std::move(on);
        }
    }
    if (body.restriped) {
        if (!centre_stripes(threads, lines)) {
            notes.push_back(as_note(
                "stripes-mirrored",
                fmt::format("The colours of the {}s have no mirror line, so their order is reversed from the middle.",
                            noun)));
        }
    }
    return threads;
}

/// Tabby, or else the two sheds of a structure like rep, whose picks are not all alike.
std::optional<std::array<Numbers, 2>> hem_sheds(const Project& project, const Draft& repeat) {
    if (const auto tabby = tabby_of(*project.draft); tabby || project.is_layered) {
        return project.is_layered ? std::nullopt : tabby;
    }
    if (repeat.weft.size() < 2 || repeat.weft[0].width() == repeat.weft[1].width()) {
        return std::nullopt;
    }
    const std::array sheds{repeat.shafts_of(repeat.weft[0]), repeat.shafts_of(repeat.weft[1])};
    Numbers apart;
    std::ranges::set_symmetric_difference(sheds[0], sheds[1], std::back_inserter(apart));
    const bool opposite = std::ssize(apart) == repeat.shafts && !treadles_for(sheds[0], *project.draft).empty() &&
                          !treadles_for(sheds[1], *project.draft).empty();
    return opposite ? std::optional(sheds) : std::nullopt;
}

/// Plain weave in the finest weft, as many picks to a length as there are ends. Without a tabby it is more of the
/// piece.
void add_hems(Project& project, const Draft& repeat, const WeaveSettings& settings) {
    Draft& draft = *project.draft;
    const double centimetres = settings.hem->millimetres(1) / 10 / (settings.finished ? settings.length_left() : 1);
    const auto sheds = hem_sheds(project, repeat);
    const double sett = sheds ? std::min(settings.setts()->ends, settings.setts()->picks) : settings.setts()->picks;
    const auto picks = std::max<std::int64_t>(2, 2 * std::llround(std::min(centimetres * sett, 1e9) / 2));
    limit_threads(std::ssize(draft.weft) + 2 * picks);
    project.hem = {picks, static_cast<double>(picks) / sett, sheds.has_value()};
    if (!sheds) {
        return;
    }
    tie_up_tabby(draft);
    std::array<Thread, 2> tabby;
    for (std::size_t i = 0; i < tabby.size(); ++i) {
        tabby[i] = std::ranges::min(draft.weft, {}, &Thread::width);
        tabby[i].on = draft.tie_up ? treadles_for((*sheds)[i], draft) : (*sheds)[i];
        tabby[i].spacing = 1 / sett;
        tabby[i].spacing_zoom = 1;
    }
    for (int end = 0; end < 2; ++end) {
        // It must not begin in the shed that the same shuttle has just left.
        const auto last = std::find_if(draft.weft.rbegin(), draft.weft.rend(),
                                       [&](const Thread& pick) { return pick.yarn == tabby[0].yarn; });
        const std::int64_t skip = draft.shafts_of(*last) == draft.shafts_of(tabby[0]) ? 1 : 0;
        for (std::int64_t i = 0; i < picks; ++i) {
            draft.weft.push_back(tabby[(i + skip) % 2]);
        }
        std::ranges::reverse(draft.weft);
    }
}

/// The threads after which the structure and its yarns come round. Of a weaver's own draft, only the yarns tell.
std::int64_t unit_of(const std::vector<Thread>& threads, std::int64_t structure) {
    constexpr std::int64_t longest = 4;
    const auto yarns = period_of<int>(kinds_of(threads, Alike::in_yarn));
    return structure > 1 || yarns == 1 || yarns > longest ? structure : 2 * yarns;
}

} // namespace

WeaveSettings within_edges(WeaveSettings settings, bool has_floating) {
    const auto ends = settings.ends_wanted();
    const auto floating = settings.floating_selvedge && !has_floating ? 2 : 0;
    if (settings.frames()) {
        settings.ends = settings.fit ? std::optional(*ends - 2 * settings.border - floating) : std::nullopt;
        settings.picks.reset();
        settings.size.reset();
        settings.finished.reset();
    } else if (ends) {
        // A count from a size may still be rounded, unless ends are to be added to it.
        settings.ends = floating > 0 ? std::optional(*ends - floating) : settings.ends;
    }
    return settings;
}

Draft repeat_in(Draft draft, const Courses& courses) {
    for (const auto& [threads, course, yarns] :
         {std::tuple(&draft.warp, courses.warp, courses.warp_yarns), {&draft.weft, courses.weft, courses.weft_yarns}}) {
        // Stripes that do not come round with the repeat are kept as far as they go.
        const bool striped = yarns.period != course.period;
        const auto body = std::ssize(*threads) - 2 * course.floating - course.lead - course.trail;
        threads->erase(threads->begin(), threads->begin() + course.floating + course.lead);
        threads->resize(striped ? std::max(course.period, body - body % course.period) : course.period);
    }
    return draft;
}

Draft resized(Draft draft, const Courses& courses, const WeaveSettings& settings) {
    const Size own = draft.size();
    const Size repeat{courses.warp.whole ? 1 : own.width, courses.weft.whole ? 1 : own.height};
    const Size dyed = with_colour_repeat(repeat, settings);
    // A treadling that is woven over and over leaves out the picks that only balance it.
    const auto picks = settings.picks_of_length() && courses.weft.lead == 0 && courses.weft.whole
                           ? with_colour_repeat({1, courses.weft.period}, settings).height
                       : courses.weft.whole
                           ? (courses.weft.lead > 0 ? settings.picks_of_length().value_or(own.height) : own.height)
                           : dyed.height;
    draft.warp = along_courses(draft.warp, courses.warp, courses.warp_yarns,
                               settings.ends_wanted().value_or(courses.warp.whole ? own.width : dyed.width),
                               settings.ends.has_value(), settings.centre);
    draft.weft = along_courses(draft.weft, courses.weft, courses.weft_yarns, settings.picks_wanted().value_or(picks),
                               settings.picks.has_value(), settings.centre);
    return draft;
}

void frame(Project& project, const WeaveSettings& settings, Diagnostics& notes) {
    Draft& draft = *project.draft;
    const Draft repeat = draft;
    const Size unit = project.piece.weave_repeat;
    auto ends = settings.ends_wanted();
    if (ends && settings.floating_selvedge) {
        *ends -= 2;
    }
    draft.warp = framed_threads(
        repeat, {true, ends, settings.ends.has_value(), settings.border, unit_of(repeat.warp, unit.width)}, settings,
        project.lead.x, notes);
    const auto picks = settings.picks ? settings.picks : settings.picks_of_length();
    project.joins = {false, !picks};
    project.margin.width = settings.border;
    if (!picks) {
        return;
    }
    const auto period = unit_of(repeat.weft, unit.height);
    const double ratio = settings.sett ? settings.setts()->picks / *settings.sett : settings.picks_an_end;
    const auto border = std::llround(static_cast<double>(settings.border) * ratio);
    draft.weft = framed_threads(repeat, {false, picks, settings.picks.has_value(), border, period}, settings,
                                project.lead.y, notes);
    if (settings.hem) {
        add_hems(project, repeat, settings);
        project.lead.y += project.hem.picks;
    }
    if (project.hem.picks > 0 && !project.hem.is_tabby) {
        draft.weft = framed_threads(repeat,
                                    {false, std::ssize(draft.weft) + 2 * project.hem.picks, false,
                                     border + (border > 0 ? project.hem.picks : 0), period},
                                    settings, project.lead.y, notes);
    }
    project.is_one_piece = true;
    project.margin.height = border + project.hem.picks;
}

void add_floating_selvedges(Draft& draft) {
    for (int edge = 0; edge < 2; ++edge) {
        if (!draft.warp.back().on.empty()) {
            draft.warp.push_back(draft.warp.back());
            draft.warp.back().on.clear();
        }
        std::ranges::reverse(draft.warp);
    }
}

} // namespace ayaori
