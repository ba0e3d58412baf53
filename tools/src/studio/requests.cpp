#include "studio/requests.hpp"

#include "jobs/commands.hpp"
#include "jobs/running.hpp"
#include "jobs/wording.hpp"
#include "studio/memory_host.hpp"

#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/exporters/print_plan.hpp>
#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/patterns/detail/arrange/cutout.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/search/hooked_cross.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>
#include <ayaori/patterns/named_designs.hpp>
#include <ayaori/patterns/notation.hpp>
#include <ayaori/weave/detail/knitting/cards.hpp>

#include <fmt/format.h>

namespace ayaori::studio {
namespace {

std::vector<Command> offered() {
    auto all = commands();
    std::erase_if(all, [](const Command& command) { return command.name == "studio"; });
    all.insert(all.end(), {look_command(), paint_command(), shifts_command(), reshape_command(), trace_command(),
                           cut_out_command(), drag_command(), redraft_command()});
    return all;
}

Command command_in(const Json& head) {
    const Json name = head.value("command", Json());
    for (const Command& command : offered()) {
        if (name == command.name) {
            return command;
        }
    }
    throw UsageError(fmt::format("The studio has no command {}. Name one like \"check\".", in_quotes(one_line(name))));
}

/// Sets `option`, and returns the arguments that would do the same.
std::string assign(const Option& option, const Json& value, GivenOptions& values) {
    if (value.is_boolean() != (option.kind == Option::Kind::flag) || value.is_structured()) {
        throw UsageError(fmt::format("--{} takes {}.", option.name,
                                     option.kind == Option::Kind::flag ? "true or false" : "text or a number"));
    }
    const auto text = value.is_string() ? value.get<std::string>() : value.dump();
    option.set_or_blame(text);
    values.emplace_back(option.name, text);
    auto flag = option.letter == '\0' ? " --" + option.name : std::string{' ', '-', option.letter};
    if (option.kind == Option::Kind::flag) {
        return flag;
    }
    return (option.operand                                   ? " "
            : option.letter == '\0' && text.starts_with('-') ? flag + "="
                                                             : flag + " ") +
           shell_word(text);
}

/// Sets the options that are `given`, and returns them as arguments.
std::string assign_all(const Json& given, Options& options, GivenOptions& values) {
    std::string line;
    if (!given.is_object()) {
        throw UsageError(R"(The options are named, like {"input": "1100@1", "shafts": 4}.)");
    }
    for (const auto& item : given.items()) {
        const Option* option = options.find(item.key());
        if (option == nullptr) {
            throw UsageError(fmt::format("There is no option {}.{}", in_quotes(item.key()),
                                         did_you_mean(item.key(), options.names())));
        }
        const Json& value = item.value();
        for (const Json& each : value.is_array() && option->kind == Option::Kind::list ? value : Json::array({value})) {
            line += each.is_null() || each == false ? "" : assign(*option, each, values);
        }
    }
    for (const Option& option : options.all()) {
        if (option.operand && option.kind != Option::Kind::list && given.value(option.name, Json()).is_null()) {
            throw UsageError(fmt::format("The option '{}' is missing: {}.", option.name, option.help));
        }
    }
    return line;
}

Json options_of(const Command& command) {
    constexpr std::array kinds{"flag", "number", "text", "list", "text"};
    const auto job = command.make();
    Options options;
    job->declare(options);
    Json all = Json::object();
    for (const Option& option : options.all()) {
        all[option.name] = {{"kind", kinds[static_cast<std::size_t>(option.kind)]},
                            {"placeholder", option.placeholder},
                            {"help", with_flags(option.help)},
                            {"choices", option.choices},
                            {"usual", option.get().value_or("")}};
    }
    return all;
}

Json menu_of(const std::vector<FileFormat>& formats) {
    Json menu = Json::array();
    for (const FileFormat& format : formats) {
        if (!format.label.empty()) {
            menu.push_back(
                {{"label", format.label}, {"role", name_of(format.role)}, {"extension", format.extensions.front()}});
        }
    }
    return menu;
}

/// The libraries' tables, which the page makes its menus from.
void add_tables(Json& all) {
    constexpr std::array families{"knitout", "brother", "ayab", "card", "hand"};
    for (const StructureName& each : weave_structures()) {
        all["structures"][each.name] = {{"shafts", each.for_shafts}, {"jacquard", each.for_jacquard}};
    }
    for (const Loom& loom : looms()) {
        all["looms"][loom.name] = {
            {"label", loom.label}, {"jacquard", loom.jacquard}, {"formats", menu_of(formats_of(loom))}};
    }
    for (const KnitMachine& machine : knit_machines()) {
        all["machines"][machine.name] = {{"label", machine.label},
                                         {"family", families[static_cast<std::size_t>(machine.family)]},
                                         {"needles", machine.needles ? Json(*machine.needles) : Json()},
                                         {"options", machine.options},
                                         {"formats", menu_of(formats_of(machine))}};
        for (const KnitStructure structure : machine.structures) {
            all["machines"][machine.name]["structures"].push_back(name_of(structure));
        }
    }
    for (const CardProfile& card : card_profiles()) {
        all["machines"][card.machine]["card"] = card.stitches;
    }
    all["formats"] = {{"print", menu_of(print_formats())},
                      {"design", menu_of(design_formats())},
                      {"scene", menu_of(scene_formats())}};
}

} // namespace

Payload answer_to(Payload request, const Watcher& watcher) {
    MemoryHost host(std::move(request.files), watcher);
    return host.answer_after([&] {
        const Command command = command_in(request.head);
        const auto job = command.make();
        Options options;
        job->declare(options);
        GivenOptions given;
        host.line = fmt::format("ayaori {}{}", command.name,
                                assign_all(request.head.value("options", Json::object()), options, given));
        if (request.head.contains("preview")) {
            Options of_preview;
            host.preview.emplace().declare(of_preview);
            GivenOptions unused;
            assign_all(request.head["preview"], of_preview, unused);
        }
        run_job(command, given, host);
    });
}

std::string packed_answer_to(std::string_view body, const Watcher& watcher) {
    try {
        return pack(answer_to(unpack(body), watcher));
    } catch (const std::bad_alloc&) {
        return pack({{{"error", out_of_memory()}}});
    } catch (const Error& fault) {
        return pack({{{"error", fault.what()}}});
    }
}

Json catalogue() {
    Json all{{"upload", limits::studio_request.most}};
    for (const Command& command : offered()) {
        all["commands"][command.name] = options_of(command);
    }
    for (const auto name : palette_names()) {
        for (const Colour colour : choose_palette(name, 4)) {
            all["palettes"][name].push_back(to_hex(colour));
        }
    }
    for (const NamedPattern& pattern : named_patterns()) {
        all["patterns"][pattern.name] = pattern.notation;
        if (!has_hooked_cross(repeat_of(parse_notation(pattern.notation)))) {
            all["offered_patterns"].push_back(pattern.name);
        }
    }
    for (const TilePreset& tile : tile_presets()) {
        all["tiles"][tile.name] = {{"type", name_of(tile.type)}, {"shape", tile.shape}};
    }
    for (const NamedTiling& tiling : named_tilings()) {
        TilingGenerator generator = tiling.generator();
        Json recipe = Json::parse(recipe_of(generator));
        recipe.erase("ayaori");
        all["tilings"][tiling.name] = {
            {"recipe", recipe}, {"use", tiling.use}, {"structure", tiling.structure}, {"palette", tiling.palette}};
    }
    for (const NamedColourway& colourway : named_colourways()) {
        all["colourways"][colourway.name] = words(colourway.colours, " ,");
    }
    for (const NamedDesign& design : named_designs()) {
        Json recipe = Json::parse(design.recipe());
        recipe.erase("ayaori");
        all["designs"][design.name] = {
            {"recipe", recipe}, {"description", design.description}, {"colourways", design.colourways}};
    }
    all["leaves"] = leaf_names();
    add_tables(all);
    return all;
}

} // namespace ayaori::studio
