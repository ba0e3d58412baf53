#include "bytes.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/weaving/jc5.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::string_view jc5_magic = "\x81\xfe\x01\x01";
constexpr std::uint32_t name_tag = 1;
constexpr std::uint32_t picks_tag = 2;
constexpr std::uint32_t area_tag = 100;
constexpr std::string_view save_again = "Have the mill save it again.";

std::string big_endian(std::uint64_t number) {
    return {static_cast<char>(number >> 24U), static_cast<char>(number >> 16U), static_cast<char>(number >> 8U),
            static_cast<char>(number)};
}

bool hook_in(std::string_view row, std::int64_t bit) {
    return (static_cast<std::uint8_t>(row[bit / 8]) >> (bit % 8) & 1U) != 0;
}

void set_hook(char* row, std::int64_t bit, bool raised) {
    const unsigned mask = 1U << (bit % 8);
    row[bit / 8] = static_cast<char>((static_cast<std::uint8_t>(row[bit / 8]) & ~mask) | (raised ? mask : 0));
}

/// Which letters a loom can show is not known.
std::string in_ascii(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t letter = take_character(text);
        plain += letter >= ' ' && letter <= '~' ? static_cast<char>(letter) : '_';
    }
    return plain;
}

} // namespace

bool looks_like_jc5(std::string_view bytes) {
    return bytes.starts_with(jc5_magic);
}

Jc5File::Jc5File(std::string_view bytes) {
    if (!looks_like_jc5(bytes)) {
        throw Error("It is not a JC5 file of the one kind that is known, which starts with 81 FE 01 01. Ask the mill "
                    "for a file that its loom weaves.");
    }
    const Bytes file(bytes, "JC5");
    std::uint64_t at = jc5_magic.size();
    const auto next_number = [&] { return file.number((at += 4) - 4, 4, true); };
    const auto next_records = [&] {
        const auto count = next_number();
        limits::jc5_records.enforce(count, save_again);
        std::vector<Record> records(count);
        for (auto& [tag, payload] : records) {
            tag = next_number();
            const auto length = next_number();
            payload = file.slice(at, length);
            at += length;
        }
        return records;
    };
    header_ = next_records();
    const auto table = at;
    for (const auto& [tag, payload] : next_records()) {
        const Bytes fields(payload, "JC5");
        if (tag != area_tag || payload.size() < 8 || fields.number(4, 4, true) == 0) {
            throw Error(fmt::format("Area {} of the JC5 file, at byte {}, is empty or of a kind that is not known. {}",
                                    areas_.size() + 1, payload.data() - bytes.data() - 8, save_again));
        }
        const auto name = payload.substr(8, payload.find('\0', 8) - 8);
        areas_.push_back({decoded(name).value_or(in_ascii(name)), fields.number(4, 4, true)});
        limits::jc5_hooks.enforce(areas_.back().hooks, save_again);
    }
    const auto count = std::ranges::find(header_, picks_tag, &Record::tag);
    picks_ = count == header_.end() || count->payload.size() != 4 ? 0 : Bytes(count->payload, "JC5").number(0, 4, true);
    if (picks_ == 0 || areas_.empty()) {
        throw Error(fmt::format("The JC5 file's header gives no {}. {}", picks_ == 0 ? "picks" : "area", save_again));
    }
    limits::picture_side.enforce(picks_, "Use a shorter design.");
    limits::crossings.enforce(largest().hooks, picks_, "Use a shorter design.");
    area_table_ = bytes.substr(table, at - table);
    rows_ = bytes.substr(at);
    lay_out_rows();
}

/// Whether an area is padded to whole bytes is not known, so the file's length has to tell.
void Jc5File::lay_out_rows() {
    std::int64_t packed = 0;
    std::int64_t padded = 0;
    bool alike = true;
    for (const Area& area : areas_) {
        alike = alike && packed == padded;
        packed += area.hooks;
        padded += 8 * ceil_div(area.hooks, 8);
    }
    const auto fits = [&](std::int64_t bits) { return ceil_div(bits, 8) * picks_ == std::ssize(rows_); };
    if (!fits(packed) && !fits(padded)) {
        throw Error(fmt::format(
            "The JC5 file has {} of rows, but {} of {} take {}. It is cut off, or of a kind that is not known. {}",
            counted(std::ssize(rows_), "byte"), counted(picks_, "pick"), counted(packed, "hook"),
            with_commas(ceil_div(packed, 8) * picks_), save_again));
    }
    if (fits(packed) && fits(padded) && !alike) {
        throw Error("An area of the JC5 file is no multiple of 8 hooks, and its length does not tell where the next "
                    "one starts. Ask the mill for a file whose areas are multiples of 8.");
    }
    std::int64_t bit = 0;
    for (Area& area : areas_) {
        area.first_bit = bit;
        bit += fits(packed) ? area.hooks : 8 * ceil_div(area.hooks, 8);
    }
    stride_ = ceil_div(bit, 8);
}

const Jc5File::Area& Jc5File::largest() const {
    return *std::ranges::max_element(areas_, {}, &Area::hooks);
}

const Jc5File::Area& Jc5File::area_named(std::string_view name) const {
    // A name may go on after a colon, as in "Area 3: 4800 hooks".
    const auto is_named = [wanted = lower_case(trimmed(name))](const Area& area) {
        const auto own = lower_case(area.name);
        return trimmed(own) == wanted || trimmed(split(own, ":").front()) == wanted;
    };
    const auto named = std::ranges::count_if(areas_, is_named);
    if (named == 1) {
        return *std::ranges::find_if(areas_, is_named);
    }
    if (const auto number = parse_integer(name).value_or(0); number >= 1 && number <= std::ssize(areas_)) {
        return areas_[number - 1];
    }
    std::vector<std::string> names;
    for (const Area& area : std::span(areas_).first(std::min<std::size_t>(12, areas_.size()))) {
        names.push_back(fmt::format("{} ({})", names.size() + 1, in_quotes(area.name)));
    }
    throw Refusal("no-such-area",
                  fmt::format("It has {} called {}. Its areas are {}.", named == 0 ? "no area" : "several areas",
                              in_quotes(name), listed(names, "and")),
                  {{"Take the largest", {{"area", nullptr}}}}, "Give `area` one of those numbers.");
}

Drawdown Jc5File::lifts_in(const Area& area) const {
    Drawdown lifts({area.hooks, picks_});
    std::vector<State> hooks(area.hooks);
    for (std::int64_t pick = 0; pick < picks_; ++pick) {
        const auto bytes = row(pick);
        for (std::int64_t hook = 0; hook < area.hooks; ++hook) {
            hooks[hook] = hook_in(bytes, area.first_bit + hook) ? 1 : 0;
        }
        lifts.write_pick(picks_ - 1 - pick, hooks);
    }
    return lifts;
}

std::string Jc5File::row_besides_design(std::int64_t pick) const {
    std::string bytes(row(pick));
    const Area& design = largest();
    const auto end = design.first_bit + design.hooks;
    for (auto bit = design.first_bit; bit < end;) {
        if (bit % 8 == 0 && bit + 8 <= end) {
            bytes[(bit += 8) / 8 - 1] = 0;
        } else {
            set_hook(bytes.data(), bit++, false);
        }
    }
    return bytes;
}

std::int64_t Jc5File::period() const {
    std::vector<std::size_t> rows(picks_);
    for (std::int64_t pick = 0; pick < picks_; ++pick) {
        rows[pick] = std::hash<std::string>{}(row_besides_design(pick));
    }
    return period_of<std::size_t>(rows);
}

std::string Jc5File::with_design(const Drawdown& cloth, const std::optional<std::string>& name) const {
    limits::input_file.enforce(cloth.picks(), stride_, "Weave fewer `picks`.");
    std::string bytes = std::string(jc5_magic) + big_endian(header_.size());
    for (const auto& [tag, own] : header_) {
        const auto payload = tag == picks_tag          ? big_endian(cloth.picks())
                             : tag == name_tag && name ? in_ascii(*name) + '\0'
                                                       : std::string(own);
        bytes += big_endian(tag) + big_endian(payload.size()) + payload;
    }
    bytes += area_table_;
    const Area& design = largest();
    for (std::int64_t pick = 0; pick < cloth.picks(); ++pick) {
        std::string hooks(row(pick % picks_));
        for (std::int64_t hook = 0; hook < design.hooks; ++hook) {
            set_hook(hooks.data(), design.first_bit + hook, cloth[{hook, cloth.picks() - 1 - pick}]);
        }
        bytes += hooks;
    }
    const Jc5File again(bytes);
    bool same = again.area_table_ == area_table_ && again.lifts_in(again.largest()) == cloth;
    for (std::int64_t pick = 0; pick < cloth.picks() && same; ++pick) {
        same = again.row_besides_design(pick) == row_besides_design(pick % picks_);
    }
    if (!same) {
        throw Error("The loom file did not read back as the cloth, so it was not saved. This is a fault in Ayaori.");
    }
    return bytes;
}

} // namespace ayaori
