#pragma once

#include <ayaori/weave/drawdown.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

[[nodiscard]] bool looks_like_jc5(std::string_view bytes);

/// A mill's jacquard file: a row for each pick, with the hooks of several areas side by side.
class Jc5File {
public:
    struct Area {
        std::string name;
        std::int64_t hooks = 0;
        /// Its first hook's place in a row.
        std::int64_t first_bit = 0;
    };

    /// `bytes` outlive it. Throws Error with the place of a fault.
    explicit Jc5File(std::string_view bytes);

    [[nodiscard]] std::int64_t picks() const { return picks_; }
    [[nodiscard]] const std::vector<Area>& areas() const { return areas_; }
    /// The first of the widest.
    [[nodiscard]] const Area& largest() const;
    /// By its name in any letter case, or by its number from 1. Throws Refusal.
    [[nodiscard]] const Area& area_named(std::string_view name) const;

    /// With the first pick at the bottom.
    [[nodiscard]] Drawdown lifts_in(const Area& area) const;
    /// The picks after which all but the largest area come round.
    [[nodiscard]] std::int64_t period() const;

    /// This file with `cloth` as its largest area, which is as wide. The others repeat their rows from the first pick.
    /// The bytes are read back and compared before they are returned.
    [[nodiscard]] std::string with_design(const Drawdown& cloth, const std::optional<std::string>& name) const;

private:
    struct Record {
        std::uint32_t tag;
        std::string_view payload;
    };

    void lay_out_rows();
    [[nodiscard]] std::string_view row(std::int64_t pick) const { return rows_.substr(pick * stride_, stride_); }
    /// With the largest area cleared.
    [[nodiscard]] std::string row_besides_design(std::int64_t pick) const;

    std::vector<Record> header_;
    /// The areas' records with their count, as they stand.
    std::string_view area_table_;
    std::vector<Area> areas_;
    std::int64_t picks_ = 0;
    std::int64_t stride_ = 0;
    std::string_view rows_;
};

} // namespace ayaori
