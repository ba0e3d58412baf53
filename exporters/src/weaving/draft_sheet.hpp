#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/draft.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace ayaori {

/// A draft in the usual four parts: threading, tie-up, treadling and drawdown. The tie-up is in the origin's corner.
class DraftSheet {
public:
    /// `remarks` are printed under the title. `draft` outlives the sheet.
    DraftSheet(const Draft& draft, Origin origin, std::string title, std::vector<std::string> remarks);

    /// All of it on one sheet of whatever size it takes.
    [[nodiscard]] Drawing whole() const;

    /// Each page has the whole tie-up, with a run of the ends and a run of the picks.
    [[nodiscard]] std::int64_t pages(Point paper) const;
    [[nodiscard]] Drawing page(std::int64_t number, Point paper) const;

private:
    /// A run of ends and of picks, from 0.
    struct Part {
        Offset first;
        Size threads;
    };
    struct Paging {
        double cell;
        Size threads;
        Size pages;
    };

    [[nodiscard]] Paging paging(Point paper) const;
    [[nodiscard]] std::vector<std::string> heading(double width) const;
    [[nodiscard]] Size frame() const;
    void draw(Drawing& drawing, Part part, double cell) const;

    const Draft& draft_;
    Origin origin_;
    std::string title_;
    std::vector<std::string> remarks_;
    Drawdown cloth_;
};

} // namespace ayaori
