#pragma once

#include "drawing/page_flow.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/draft.hpp>

#include <string>
#include <vector>

/// The parts of a project's sheet. Each is a drawing of its own size, to be placed on a page.
namespace ayaori {

/// The letter that stands for each yarn of a draft. A thick yarn is another yarn, even in the same colour.
class YarnKey {
public:
    explicit YarnKey(const Draft& draft);

    struct Yarn {
        std::string letter;
        Colour colour;
        /// Its name or else its colour's, and whether it is thick or fine.
        std::string words;
    };

    [[nodiscard]] const Yarn& of(const Thread& thread) const;
    [[nodiscard]] const std::vector<Yarn>& all() const { return yarns_; }

private:
    std::map<std::pair<int, double>, std::size_t> places_;
    std::vector<Yarn> yarns_;
};

/// Like `2 A, (4 B, 4 A) 12×, 2 B`.
[[nodiscard]] std::string colour_order(const std::vector<Thread>& threads, const YarnKey& key);

/// Strips of at most `width`, the first end first, with each repeat written once in a bracket.
[[nodiscard]] std::vector<Drawing> threading_strips(const Draft& draft, Origin origin, const YarnKey& key,
                                                    double width);

/// Columns that are no higher than `room`, and as short as fit its width, to be read downwards.
/// Their picks are numbered as at the first time through.
[[nodiscard]] std::vector<Drawing> treadling_columns(const Draft& draft, const YarnKey& key, Point room);

[[nodiscard]] Drawing tie_up_box(const Draft& draft);

/// The threads after the `skipped` ones in the colours of their yarns, within `room`.
[[nodiscard]] Drawing drawdown_box(const Draft& draft, Origin origin, Size skipped, Point room);

} // namespace ayaori
