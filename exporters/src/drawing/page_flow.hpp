#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/diagnostic.hpp>

#include <string>
#include <vector>

namespace ayaori {

/// It stands for a blank at which a line must not break.
inline constexpr char kept_blank = '\x1f';

/// `part` with its top left at `corner`.
void place(Drawing& page, Drawing part, Point corner);

/// The letters of text of `size` that fit `width`, at a guess that errs on the short side.
[[nodiscard]] std::size_t letters_in(double width, double size);

/// A yarn in a key.
struct KeyEntry {
    Colour colour;
    std::string words;
};

/// Pages under a title, filled from the top with headings, rows and drawings.
class PageFlow {
public:
    static constexpr double margin = 44;
    static constexpr double row_height = 15;
    static constexpr double subject_width = 104;
    static constexpr double heading_height = 34;
    static constexpr double title_height = 34;

    PageFlow(Point paper, const std::string& title);

    [[nodiscard]] std::int64_t pages() const { return std::ssize(pages_); }
    /// With its number at the foot.
    [[nodiscard]] Drawing page(std::int64_t number) const;
    /// The first page, cut off below what it holds. It is for paper that is too long to fill.
    [[nodiscard]] Drawing sheet() &&;
    [[nodiscard]] Drawing& last_page() { return pages_.back(); }

    /// Within the margins.
    [[nodiscard]] double width() const { return paper_.x - 2 * margin; }
    [[nodiscard]] double height() const { return paper_.y - 2 * margin; }
    [[nodiscard]] double room_left() const { return paper_.y - margin - top_; }

    /// The top of `height` on the last page, or else on a new one. Throws Error past the limit of pages.
    double take(double height);
    void end_page() { top_ = paper_.y; }
    /// It stays on the page of the `next` height that follows.
    void add_heading(const std::string& title, const std::string& remark, double next = row_height);
    void add_row(const std::string& subject, const std::string& finding);
    void add_text(const std::string& text);
    /// Without what it says of the program's options.
    void add_warning(const Diagnostic& warning);
    void add_key(const std::vector<KeyEntry>& yarns);

private:
    Point paper_;
    std::vector<Drawing> pages_;
    double top_;
};

} // namespace ayaori
