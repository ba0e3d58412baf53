#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/pattern.hpp>

namespace ayaori {

Pattern pattern_of(Repeat repeat, Palette palette) {
    if (palette.empty()) {
        palette = default_palette(repeat.block().states());
    }
    const Size size = repeat.lattice().rectangle();
    return {std::move(repeat), size, std::move(palette)};
}

Offset first_cell(Size own, Size job, Placing placing) {
    return placing == Placing::top_left
               ? Offset{}
               : -Offset{floor_div(job.width - own.width, 2), floor_div(job.height - own.height, 2)};
}

Pattern fitted(Pattern pattern, Size size, Placing placing) {
    if (const Offset first = first_cell(pattern.size, size, placing); first != Offset{}) {
        pattern.repeat = seen_from(pattern.repeat, first);
    }
    pattern.size = size;
    return pattern;
}

} // namespace ayaori
