#include "studio/plan_preview.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <ostream>

namespace ayaori::studio {

void PlanPreview::declare(Options& options) {
    using enum ViewRequest::Kind;
    options.choice<ViewRequest::Kind>("show", "KIND", show, {{"near", near}, {"whole", whole}, {"stitches", stitches}},
                                      "the picture to give");
    options.integer("width", "N", room.width, {1, limits::studio_screen.most}, "the screen, in pixels");
    options.integer("height", "N", room.height, {1, limits::studio_screen.most}, "the screen, in pixels");
    options.integer("zoom", "PERCENT", zoom, {10, 800}, "of the size that suits the pattern");
    options.integer("coarse", "N", coarse, {1, 16}, "draw it in that many times fewer pixels each way");
    options.flag("marks", marks, "give the places of the diagnostics");
    options.flag("files", files, "write the files too");
    options.flag("fixes", fixes, "try the fixes");
}

ViewRequest PlanPreview::request() const {
    return {*show, room, static_cast<double>(zoom) / 100, marks, coarse};
}

Json send_picture(const std::string& name, const Raster& picture, Host& host) {
    const auto bytes = std::as_bytes(picture.pixels());
    host.create(name, "pixels").write(reinterpret_cast<const char*>(bytes.data()), std::ssize(bytes));
    return {picture.width(), picture.height()};
}

Json send_view(const PlanView& view, Host& host) {
    Json told{{"picture", send_picture("picture", view.picture, host)},
              {"round", view.round},
              {"pieces", view.pieces},
              {"fringe", view.fringe_millimetres},
              {"joins", view.joins},
              {"marked", view.marked}};
    if (view.stretch) {
        told["stretch"] = {view.stretch->x, view.stretch->y};
    }
    if (view.millimetres) {
        told["millimetres"] = {view.millimetres->x, view.millimetres->y};
    }
    if (const auto& cells = view.cells) {
        told["cells"] = {cells->across.x, cells->across.y, cells->down.x,
                         cells->down.y,   cells->corner.x, cells->corner.y};
    }
    if (!view.marked.empty()) {
        host.create("marks", "bits")
            .write(reinterpret_cast<const char*>(view.marks->cells().data()), view.marks->area());
    }
    return told;
}

} // namespace ayaori::studio
