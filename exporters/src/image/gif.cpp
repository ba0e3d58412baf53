#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <gif_lib.h>

namespace ayaori {
namespace {

void expect_sound_gif(bool sound) {
    if (!sound) {
        throw Error("The GIF file is cut off or damaged. Copy or save it again.");
    }
}

/// Reads up to the next frame, and returns whether there is one. `clear` becomes its transparent index.
bool to_next_frame(GifFileType* gif, int& clear) {
    for (GifRecordType kind{}; DGifGetRecordType(gif, &kind) == GIF_OK && kind != TERMINATE_RECORD_TYPE;) {
        if (kind == IMAGE_DESC_RECORD_TYPE) {
            return true;
        }
        int code = 0;
        GifByteType* block = nullptr;
        expect_sound_gif(DGifGetExtension(gif, &code, &block) == GIF_OK);
        if (GraphicsControlBlock control{}; code == GRAPHICS_EXT_FUNC_CODE && block != nullptr &&
                                            DGifExtensionToGCB(block[0], block + 1, &control) == GIF_OK) {
            clear = control.TransparentColor;
        }
        while (block != nullptr) {
            expect_sound_gif(DGifGetExtensionNext(gif, &block) == GIF_OK);
        }
    }
    return false;
}

Picture read_gif(std::string_view bytes) {
    const auto pull = [](GifFileType* file, GifByteType* out, int count) {
        auto& rest = *static_cast<std::string_view*>(file->UserData);
        const auto copied = rest.copy(reinterpret_cast<char*>(out), count);
        rest.remove_prefix(copied);
        return static_cast<int>(copied);
    };
    const std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif(
        DGifOpen(&bytes, pull, nullptr), [](GifFileType* file) { DGifCloseFile(file, nullptr); });
    int clear = NO_TRANSPARENT_COLOR;
    expect_sound_gif(gif && to_next_frame(gif.get(), clear) && DGifGetImageDesc(gif.get()) == GIF_OK);
    const GifImageDesc& frame = gif->Image;
    const ColorMapObject* colours = frame.ColorMap != nullptr ? frame.ColorMap : gif->SColorMap;
    expect_sound_gif(colours != nullptr && frame.Width > 0 && frame.Height > 0);
    const PixelSize size{std::max(gif->SWidth, frame.Left + frame.Width),
                         std::max(gif->SHeight, frame.Top + frame.Height)};
    limits::picture_read.enforce(size.width, size.height, "Crop the picture or scale it down.");
    Grid indices(checked_extent(size), static_cast<State>(clear >= 0 ? clear : gif->SBackGroundColor));
    const auto read_rows = [&](int first, int step) {
        for (int y = first; y < frame.Height; y += step) {
            expect_sound_gif(DGifGetLine(gif.get(), &indices[{frame.Left, frame.Top + y}], frame.Width) == GIF_OK);
        }
    };
    for (const auto& [first, step] : frame.Interlace ? std::vector<std::pair<int, int>>{{0, 8}, {4, 8}, {2, 4}, {1, 2}}
                                                     : std::vector{std::pair{0, 1}}) {
        read_rows(first, step);
    }
    Palette table(256);
    for (int i = 0; i < 256; ++i) {
        const GifColorType colour = i < colours->ColorCount ? colours->Colors[i] : GifColorType{};
        table[i] = i == clear ? Colour{255, 255, 255, 0} : Colour{colour.Red, colour.Green, colour.Blue};
    }
    Picture picture(std::move(indices), std::move(table));
    if (to_next_frame(gif.get(), clear)) {
        picture.notes.push_back(
            as_note("first-page-only", "The GIF is an animation, and only the first frame is read."));
    }
    return picture;
}

} // namespace

ImageFormat gif_format() {
    return {"GIF",
            {"gif"},
            [](std::string_view bytes) { return bytes.starts_with("GIF87a") || bytes.starts_with("GIF89a"); },
            read_gif,
            nullptr};
}

} // namespace ayaori
