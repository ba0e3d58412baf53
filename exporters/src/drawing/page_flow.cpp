#include "drawing/page_flow.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

void shift(Shape& shape, Point by) {
    for (auto& path : shape.paths) {
        std::ranges::for_each(path, [by](Point& point) { point = point + by; });
    }
}
void shift(Circle& circle, Point by) {
    circle.centre = circle.centre + by;
}
void shift(Label& label, Point by) {
    label.at = label.at + by;
}
template <class Picture>
void shift(Picture& picture, Point by) {
    picture.top_left = picture.top_left + by;
}

std::string cut_to(const std::string& text, double width, double size) {
    const auto lines = wrapped(text, letters_in(width, size));
    return lines.empty() ? "" : lines[0] + (lines.size() > 1 ? "..." : "");
}

} // namespace

void place(Drawing& page, Drawing part, Point corner) {
    for (auto& mark : part.marks) {
        std::visit([corner](auto& each) { shift(each, corner); }, mark);
        page.add(std::move(mark));
    }
}

std::size_t letters_in(double width, double size) {
    return static_cast<std::size_t>(width / (0.56 * size));
}

PageFlow::PageFlow(Point paper, const std::string& title) : paper_(paper), top_(paper.y) {
    take(title_height);
    last_page().add(Label{{margin, margin + 20}, cut_to(title, width(), 24), 20, ink::text, Align::left, Face::bold});
}

Drawing PageFlow::page(std::int64_t number) const {
    Drawing page = pages_[number];
    page.add(Label{{paper_.x - margin, paper_.y - margin + 16},
                   fmt::format("Page {} of {}.", number + 1, pages()),
                   10,
                   ink::faint,
                   Align::right});
    return page;
}

Drawing PageFlow::sheet() && {
    pages_.front().size.y = std::ceil(top_ + margin);
    return std::move(pages_.front());
}

double PageFlow::take(double height) {
    if (height > room_left()) {
        limits::pages.enforce(pages() + 1, "Print one repeat, or use `paper a3`.");
        pages_.push_back({paper_, ink::white});
        top_ = margin;
    }
    top_ += height;
    return top_ - height;
}

void PageFlow::add_heading(const std::string& title, const std::string& remark, double next) {
    const auto lines = wrapped(remark, letters_in(width() - subject_width, 10));
    const double height = heading_height + row_height * static_cast<double>(std::max<std::size_t>(1, lines.size()) - 1);
    const double top = take(height + next);
    top_ -= next;
    Drawing& page = last_page();
    page.add(line({margin, top + 10}, {margin + width(), top + 10}, {ink::rule, 0.8}));
    page.add(Label{{margin, top + 26}, title, 13, ink::text, Align::left, Face::bold});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        page.add(Label{{margin + subject_width, top + 26 + row_height * static_cast<double>(i)},
                       lines[i],
                       10,
                       mix(ink::faint, ink::text, 0.6)});
    }
}

void PageFlow::add_row(const std::string& subject, const std::string& finding) {
    std::string lead = subject;
    for (std::string& text : wrapped(finding, letters_in(width() - subject_width, 10.5))) {
        std::ranges::replace(text, kept_blank, ' ');
        const double baseline = take(row_height) + 11;
        last_page().add(Label{{margin, baseline}, std::exchange(lead, ""), 10.5, ink::faint});
        last_page().add(Label{{margin + subject_width, baseline}, text, 10.5, ink::text});
    }
}

void PageFlow::add_text(const std::string& text) {
    double indent = 0;
    for (std::string& each : wrapped(text, letters_in(width() - 16, 10.5))) {
        std::ranges::replace(each, kept_blank, ' ');
        const double baseline = take(row_height) + 11;
        last_page().add(Label{{margin + std::exchange(indent, 16), baseline}, std::move(each), 10.5, ink::text});
    }
}

void PageFlow::add_warning(const Diagnostic& warning) {
    add_row("Take care", warning.text.substr(0, warning.text.rfind('.', warning.text.find('`')) + 1));
}

void PageFlow::add_key(const std::vector<KeyEntry>& yarns) {
    constexpr std::size_t abreast = 3;
    double top = 0;
    for (std::size_t i = 0; i < yarns.size(); ++i) {
        top = i % abreast == 0 ? take(row_height + 3) : top;
        const Point corner{margin + width() / abreast * static_cast<double>(i % abreast), top};
        last_page().add(
            Shape{.paths = {rectangle(corner, {20, 13})}, .fill = yarns[i].colour, .pen = Pen{ink::faint, 0.6}});
        last_page().add(
            Label{corner + Point{25, 10.5}, cut_to(yarns[i].words, width() / abreast - 28, 10), 10, ink::text});
    }
}

} // namespace ayaori
