#include "drawing/painter.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>
#include <ayaori/exporters/detail/drawing/svg_scene.hpp>

#include <bit>
#include <cmath>
#include <mutex>

#include <cairo.h>
#include <dlfcn.h>
#include <fmt/format.h>
#include <pugixml.hpp>

namespace ayaori {
namespace {

/// librsvg is loaded when it is first needed, since it would double every other job's start.
struct Rsvg {
    struct Fault {
        std::uint32_t domain;
        int code;
        char* message;
    };
    struct Viewport {
        double x, y, width, height;
    };

    void* (*open)(const char* data, std::size_t length, Fault** fault) = nullptr;
    void (*set_dpi)(void* handle, double dpi) = nullptr;
    int (*render)(void* handle, cairo_t* context, const Viewport* viewport, Fault** fault) = nullptr;
    void (*release)(void* handle) = nullptr;
    void (*forget)(Fault* fault) = nullptr;

    Rsvg() {
#ifdef __EMSCRIPTEN__
        throw Error(
            "This build cannot draw an SVG. Open it in the studio, where the browser does; or save it as a PNG.");
#else
        void* library = dlopen("librsvg-2.so.2", RTLD_NOW);
        const auto find = [&]<class Function>(Function*& function, const char* name) {
            function = library == nullptr ? nullptr : reinterpret_cast<Function*>(dlsym(library, name));
            if (function == nullptr) {
                throw Error("An SVG is drawn by librsvg 2.46 or later, which is missing. Install librsvg2-2, open the "
                            "file in the studio, or save it as a PNG.");
            }
        };
        find(open, "rsvg_handle_new_from_data");
        find(set_dpi, "rsvg_handle_set_dpi");
        find(render, "rsvg_handle_render_document");
        find(release, "g_object_unref");
        find(forget, "g_error_free");
#endif
    }

    /// Throws Error if there is a `fault`.
    void check(Fault* fault) const {
        if (fault != nullptr) {
            const std::string message(trimmed(fault->message, " \n."));
            forget(fault);
            throw Error(fmt::format("The SVG cannot be drawn: {}. Save it again as plain SVG, or as a PNG.", message));
        }
    }
};

const Rsvg& rsvg() {
    static const Rsvg loaded;
    return loaded;
}

bool links_a_file(const std::string& text) {
    pugi::xml_document document;
    document.load_string(text.c_str());
    return document.find_node([](const pugi::xml_node& node) {
        const std::string_view address = node.attribute(node.attribute("href") ? "href" : "xlink:href").value();
        return split(node.name(), ":").back() == "image" && !trimmed(address).starts_with("data:");
    });
}

class SvgScene : public Scene {
public:
    explicit SvgScene(const std::string& text) {
        constexpr double css_dpi = 96;
        Rsvg::Fault* fault = nullptr;
        // With no address of its own, it cannot refer to any other file.
        handle_ = {rsvg().open(text.data(), text.size(), &fault), rsvg().release};
        rsvg().check(fault);
        rsvg().set_dpi(handle_.get(), css_dpi);
        const auto page = read_svg_page(text);
        if (!page) {
            throw Error("The SVG has no size. Give it a width and a height, or a viewBox.");
        }
        page_ = *page;
        limits::picture_side.enforce(std::llround(std::min(1e15, std::max(page_.x, page_.y))),
                                     "Give the SVG a smaller page.");
        size_ = {std::max(1LL, std::llround(page_.x)), std::max(1LL, std::llround(page_.y))};
        dpi = css_dpi * static_cast<double>(size_.width) / page_.x;
        if (links_a_file(text)) {
            diagnostics.push_back(as_warning("linked-picture",
                                             "The SVG links to a picture in another file, which is left out.", {},
                                             "Embed the picture, and save it again."));
        }
    }

    [[nodiscard]] Size size() const override { return size_; }

    [[nodiscard]] Raster paint(PixelSize pixels, const Work&) const override {
        limits::drawing_side.enforce(std::max(pixels.width, pixels.height), "Lower `repeat` or `dpi`.");
        Raster picture(pixels, {0, 0, 0, 0});
        const std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)> surface(
            cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(picture.pixels().data()),
                                                CAIRO_FORMAT_ARGB32, static_cast<int>(pixels.width),
                                                static_cast<int>(pixels.height), static_cast<int>(4 * pixels.width)),
            cairo_surface_destroy);
        const std::unique_ptr<cairo_t, void (*)(cairo_t*)> context(cairo_create(surface.get()), cairo_destroy);
        cairo_scale(context.get(), static_cast<double>(pixels.width) / page_.x,
                    static_cast<double>(pixels.height) / page_.y);
        const Rsvg::Viewport viewport{0, 0, page_.x, page_.y};
        Rsvg::Fault* fault = nullptr;
        {
            const std::scoped_lock lock(mutex_);
            rsvg().render(handle_.get(), context.get(), &viewport, &fault);
        }
        rsvg().check(fault);
        cairo_surface_flush(surface.get());
        for (Colour& pixel : picture.pixels()) {
            pixel = unmultiplied(std::bit_cast<std::uint32_t>(pixel));
        }
        return picture;
    }

    [[nodiscard]] Drawing drawing() const override { return drawing_of_pixels(*this); }

private:
    std::unique_ptr<void, void (*)(void*)> handle_{nullptr, nullptr};
    mutable std::mutex mutex_;
    Point page_;
    Size size_;
};

} // namespace

bool looks_like_svg(std::string_view text) {
    constexpr std::size_t longest_preamble = 1 << 16;
    const auto start = trimmed(text).substr(0, longest_preamble);
    return start.starts_with('<') && start.find("<svg") != npos && start.find("<html") == npos;
}

std::shared_ptr<const Scene> svg_scene(const std::string& text) {
    limits::recipe_file.enforce(std::ssize(text), "Save it as a PNG.");
    return std::make_shared<const SvgScene>(text);
}

} // namespace ayaori
