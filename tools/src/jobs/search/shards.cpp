#include "jobs/search/shards.hpp"

#include "jobs/json_text.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/search/tilings.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

#include <sstream>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr int shard_version = 1;

Find read_find(const Json& find) {
    const auto name = find.at(0).get<std::string>();
    const auto known = scorings();
    const auto scoring = std::ranges::find(known, find.at(1).get<std::string>(), &Choices<Scoring>::value_type::first);
    if (scoring != known.end() && is_tiling_notation(name)) {
        return find_of_tiling(name, scoring->second);
    }
    const Notation notation = parse_notation(name);
    if (scoring == known.end() || notation.initial().states() > 2 || notation.rule().size() > 2 ||
        !limits::search_block.allows(notation.initial().area())) {
        throw Error("It has a find that no search makes. Run that shard again.");
    }
    return {notation, 0, scoring->second,
            find.size() > 2 ? std::optional(find.at(2).get<std::size_t>()) : std::nullopt};
}

} // namespace

Shard parse_shard(std::string_view text) {
    const auto parts = split(text, "/");
    const Shard shard{parse_integer(trimmed(parts.front())).value_or(0),
                      parse_integer(trimmed(parts.back())).value_or(0)};
    if (parts.size() != 2 || shard.number < 1 || shard.number > shard.count || shard.count > 1'000'000) {
        throw UsageError(fmt::format("{} is not a shard. Write it like 3/8; they count from 1.", in_quotes(text)));
    }
    return shard;
}

std::string shard_text(const SearchOptions& settings, Shard shard, const SearchOutcome& outcome) {
    Json finds = Json::array();
    for (const Find& find : outcome.pool.finds()) {
        finds.push_back({pattern_name_of(find), name_of(find.scoring)});
        if (find.drafting) {
            finds.back().push_back(*find.drafting);
        }
    }
    return Json{{"ayaori-shard", shard_version}, {"shard", fmt::format("{}/{}", shard.number, shard.count)},
                {"options", settings.spelt()},   {"tried", outcome.tried},
                {"complete", outcome.complete},  {"finds", finds}}
        .dump();
}

void Shards::add(std::string_view text) {
    limits::recipe_file.enforce(std::ssize(text), "Give --merge each shard as a file of its own.");
    std::istringstream stream{std::string(text)};
    try {
        do {
            Json json;
            stream >> json;
            if (json.at("ayaori-shard") != shard_version) {
                throw Error("It is a shard from a later release. Merge it with that release.");
            }
            const Shard shard = parse_shard(json.at("shard").get<std::string>());
            const auto options = json.at("options").get<std::map<std::string, std::string>>();
            if (count_ > 0 && (options != options_ || shard.count != count_)) {
                throw Error("It is a shard of another search than those before it. Give every shard the same options.");
            }
            if (!numbers_.insert(shard.number).second) {
                throw Error(fmt::format("Shard {} has come already. Name each once.", shard.number));
            }
            options_ = options;
            count_ = shard.count;
            if (!json.at("tried").is_number_unsigned()) {
                throw Error("Its count of candidates is no whole number. Run that shard again.");
            }
            tried_ += std::clamp<std::int64_t>(json.at("tried").get<std::int64_t>(), 0,
                                               std::numeric_limits<std::int64_t>::max() - tried_);
            complete_ = complete_ && json.at("complete").get<bool>();
            for (const Json& find : json.at("finds")) {
                finds_.push_back(read_find(find));
            }
        } while (!(stream >> std::ws).eof());
    } catch (const Json::exception&) {
        throw Error("It is not a whole shard. Give --merge what 'search --shard K/N' printed.");
    }
}

SearchOptions Shards::settings(const SearchOptions& given) const {
    std::vector<std::int64_t> missing;
    for (std::int64_t number = 1; number <= count_; ++number) {
        missing.insert(missing.end(), numbers_.contains(number) ? 0 : 1, number);
    }
    if (!missing.empty()) {
        throw Error(fmt::format("The search has {}, and the merge lacks {}. Name them all.", counted(count_, "shard"),
                                runs_of(missing, "shard", 8)));
    }
    const auto usual = SearchOptions().spelt();
    for (const auto& option : given.spelt()) {
        if (std::ranges::count(usual, option) + std::ranges::count(options_, option) == 0) {
            throw Error(fmt::format(
                "--{} is not as it was in the shards. They carry their own options, so leave it out.", option.first));
        }
    }
    SearchOptions settings;
    Options options;
    settings.declare(options);
    for (const auto& [name, value] : options_) {
        const Option* option = options.find(name);
        if (option == nullptr) {
            throw Error(fmt::format("The shards have the option {}, which this release lacks. Merge them with theirs.",
                                    in_quotes(name)));
        }
        if (name != "structure" || value != any_structure) {
            option->set(value);
        }
    }
    return settings;
}

SearchOutcome Shards::merged(const Query& query) const {
    SearchOutcome outcome{Pool(query), tried_, complete_};
    for (const Find& find : finds_) {
        const bool paper = query.scoring == Scoring::paper;
        if ((find.scoring == Scoring::paper) != paper || (paper && find.notation.initial().height() > 1) ||
            (find.drafting && *find.drafting >= query.draftings.size())) {
            throw Error("A shard has a find that its search cannot have made. Run that shard again.");
        }
        outcome.pool.offer(find);
    }
    return outcome;
}

} // namespace ayaori
