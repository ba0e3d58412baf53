#include "jobs/pg/generator_choice.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/text/chart_lines.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/patterns/detail/pg/catalogue.hpp>
#include <ayaori/patterns/detail/pg/invent.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>

#include <cmath>
#include <limits>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

std::vector<std::string> preset_names() {
    std::vector<std::string> names;
    for (const TilePreset& preset : tile_presets()) {
        names.emplace_back(preset.name);
    }
    return names;
}

/// A generator's file as a chart, with the origin's marks as the digits of their states. Its rows may stop at their
/// last cell, since the count of cells would show a slip. Each row stays on its line.
std::string chart_of(const std::string& text, Diagnostics& notes) {
    auto lines = chart_lines(text, notes);
    drop_numbering(lines, notes);
    std::string drawn;
    for (const TextLine& line : lines) {
        drawn += line.text;
    }
    const bool has_ground =
        std::ranges::any_of(std::array{".", "-", "_", "0", "□", "○", "・", "·", "⬜"},
                            [&](const char* mark) { return drawn.find(mark) != std::string::npos; });
    const bool has_fields =
        drawn.find_first_of(",;") != std::string::npos || trimmed(drawn).find('\t') != std::string::npos;
    limits::picture_side.enforce(lines.empty() ? 0 : lines.back().number, "Draw a smaller generator.");
    std::vector<std::pair<std::string, std::int64_t>> rows(lines.empty() ? 1 : lines.back().number);
    for (auto [number, line] : lines) {
        auto& [row, cells] = rows[number - 1];
        for (line = has_fields ? line : line.substr(0, line.find_last_not_of(blanks) + 1); !line.empty();) {
            const char32_t mark = take_character(line);
            if (mark != ' ' || !(has_ground || has_fields)) {
                row += mark == 'O' ? "3" : mark == 'o' ? "2" : mark == ' ' ? "." : to_utf8(mark);
                ++cells;
            }
        }
    }
    const auto width = std::ranges::max(rows, {}, [](const auto& row) { return row.second; }).second;
    limits::grid.enforce(width, std::ssize(rows), "Draw a smaller generator.");
    std::string chart;
    for (const auto& [row, cells] : rows) {
        chart += row + std::string(cells == 0 || has_fields ? 0 : width - cells, '.') + '\n';
    }
    return chart;
}

Grid marks_in(const std::string& text, Diagnostics& notes) {
    limits::recipe_file.enforce(std::ssize(text), "Draw a smaller generator.");
    Grid marks = read_text_grid(chart_of(text, notes), notes);
    const auto cells = marks.cells();
    if (const auto odd = std::ranges::find_if(cells, [](State mark) { return mark > origin_cell; });
        odd != cells.end()) {
        const auto place = odd - cells.begin();
        throw Error(fmt::format(
            "'{}' at row {}, column {} is not a mark. Use # for a cell, . for none, and O or o for the origin.", *odd,
            place / marks.width() + 1, place % marks.width() + 1));
    }
    return marks;
}

Grid two_tone(const Pattern& pattern) {
    Grid cells = pattern.grid();
    std::ranges::transform(cells.cells(), cells.cells().begin(),
                           [](State state) { return state == 0 ? no_cell : a_cell; });
    return cells;
}

} // namespace

void GeneratorChoice::declare(Options& options) {
    const auto widest = static_cast<std::int64_t>(std::sqrt(static_cast<double>(limits::generator.most)));
    options.text("generator", "FILE", source_,
                 "a generator drawn in # . O and o, or a preset: " + listed(preset_names(), "or"));
    options.integer("number", "N", number_, {1, 1'000'000}, "the generator with this number in --list");
    options.flag("random", random_, "a random generator whose tile is one piece");
    options.integer("seed", "S", seed_, {0, std::numeric_limits<std::int64_t>::max()}, "for --random (default: 1)");
    options.text("like", "PATTERN", like_, "a generator close to this silhouette");
    options.integer("side", "N", side_, {2, widest},
                    "the odd n of a generator of n x n cells (default: 3 for --random, 15 for --like)");
}

Substitution GeneratorChoice::named(std::optional<GlideType> type, const PatternReader& reader, Host& host) const {
    const std::string& name = *source_;
    if (name != "-" && !host.has_file(name)) {
        const auto preset = std::ranges::find(tile_presets(), lower_case(name), &TilePreset::name);
        if (preset == tile_presets().end()) {
            throw Error(fmt::format("There is no file or preset {}.{} The presets are {}.", in_quotes(name),
                                    did_you_mean(name, preset_names()), listed(preset_names(), "and")));
        }
        if (type && *type != preset->type) {
            throw UsageError(
                fmt::format("The preset {} is of type {}. Leave out --type.", preset->name, name_of(preset->type)));
        }
        return preset->substitution();
    }
    const auto bytes = host.read(name);
    const auto text = image_format_of(bytes) != nullptr ? std::nullopt : in_file(name, [&] { return decoded(bytes); });
    Diagnostics notes;
    const Grid marks = text ? in_file(name, [&] { return marks_in(half_width(*text), notes); })
                            : two_tone(reader.open(host, name, bytes).design.pattern);
    Substitution substitution = in_file(name, [&] { return substitution_for(marks, type, notes); });
    host.tell(notes);
    return substitution;
}

Substitution GeneratorChoice::picked(GlideType type) const {
    const auto all = nine_cell_generators(type);
    if (*number_ > std::ssize(all)) {
        throw UsageError(
            fmt::format("The list of type {} ends at {}. Give --number a number from it.", name_of(type), all.size()));
    }
    return all[*number_ - 1];
}

Substitution GeneratorChoice::like(std::optional<GlideType> type, const PatternReader& reader, Host& host) const {
    const Pattern drawn = reader.with_two_colours_at_most().open(host, *like_).design.pattern;
    const Grid silhouette = two_tone(drawn);
    // A drawing that has a generator's number of cells is taken cell for cell.
    const auto cells = std::ranges::count(silhouette.cells(), a_cell);
    const auto root = std::llround(std::sqrt(static_cast<double>(cells)));
    const auto side = side_.value_or(root * root == cells && root % 2 == 1 && root >= 3 && root <= 21 ? root : 15);
    std::optional<Likeness> best;
    for (const GlideType each : glide_types) {
        if (each == type.value_or(each)) {
            Likeness found = in_file(*like_, [&] { return generator_like(silhouette, {each, side}); });
            if (!best || found.overlap > best->overlap) {
                best = std::move(found);
            }
        }
    }
    host.note(fmt::format("The closest generator found, of type {} with {} cells, lies {:.0f}% on the silhouette.",
                          name_of(best->substitution.type()), side * side, 100 * best->overlap));
    return best->substitution;
}

void GeneratorChoice::apply(PgGenerator& pg, const PatternReader& reader, Host& host) const {
    if (std::ranges::count(
            std::array{source_.has_value(), number_.has_value(), random_, like_.has_value(), pg.shape.has_value()},
            true) > 1) {
        throw UsageError("Give only one of --generator, --shape, --number, --random and --like.");
    }
    if ((seed_ && !random_) || (side_ && !random_ && !like_)) {
        throw UsageError("--seed goes with --random, and --side with --random or --like. Add one, or leave them out.");
    }
    if (side_) {
        static_cast<void>(side_for(*side_ * *side_));
    }
    if (!is_given()) {
        return;
    }
    const GlideType type = pg.type.value_or(GlideType::p);
    const Substitution chosen = source_   ? named(pg.type, reader, host)
                                : number_ ? picked(type)
                                : like_   ? like(pg.type, reader, host)
                                          : random_generator({type, side_.value_or(3)}, seed_.value_or(1));
    pg.type = chosen.type();
    pg.shape = spell_shape(chosen.cells());
}

} // namespace ayaori
