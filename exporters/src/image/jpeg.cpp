#include "image/jpeg_errors.hpp"
#include "image/jpeg_writer.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// libjpeg's state for one file, with its complaints turned into Errors.
class Decoder : private jpeg_source_mgr {
public:
    explicit Decoder(const ByteSource& file) : jpeg_source_mgr{}, file_(file) {
        jpeg.err = &errors_;
        run([&] { jpeg_create_decompress(&jpeg); });
        init_source = term_source = [](j_decompress_ptr) {};
        resync_to_restart = jpeg_resync_to_restart;
        fill_input_buffer = refill;
        skip_input_data = skip;
        jpeg.src = this;
    }
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    ~Decoder() { jpeg_destroy_decompress(&jpeg); }

    template <class Step>
    void run(Step step) {
        if (const auto fault = errors_.fault_in(step)) {
            throw Error(fmt::format("The JPEG file is damaged: {}. Copy or save it again.", *fault));
        }
    }

    jpeg_decompress_struct jpeg{};

private:
    static boolean refill(j_decompress_ptr state) {
        auto& self = *static_cast<Decoder*>(state->src);
        self.bytes_in_buffer = self.file_.read(self.at_, self.buffer_);
        self.at_ += static_cast<std::int64_t>(self.bytes_in_buffer);
        self.next_input_byte = reinterpret_cast<const JOCTET*>(self.buffer_.data());
        if (self.bytes_in_buffer == 0) {
            ERREXIT(state, JWRN_JPEG_EOF);
        }
        return TRUE;
    }

    static void skip(j_decompress_ptr state, long count) {
        auto& self = *static_cast<Decoder*>(state->src);
        const auto held = std::clamp<long>(count, 0, static_cast<long>(self.bytes_in_buffer));
        self.next_input_byte += held;
        self.bytes_in_buffer -= held;
        self.at_ += std::max(0L, count - held);
    }

    const ByteSource& file_;
    std::int64_t at_ = 0;
    std::vector<char> buffer_ = std::vector<char>(1 << 16);
    JpegErrors errors_;
};

/// What follows `lead` in each marker that starts with it.
std::vector<std::string_view> markers_of(const jpeg_decompress_struct& jpeg, std::string_view lead) {
    std::vector<std::string_view> found;
    for (const auto* marker = jpeg.marker_list; marker != nullptr; marker = marker->next) {
        const std::string_view data(reinterpret_cast<const char*>(marker->data), marker->data_length);
        if (data.starts_with(lead)) {
            found.push_back(data.substr(lead.size()));
        }
    }
    return found;
}

/// A profile is cut into pieces, each of which starts with its number and their count.
ColourSpace space_of(const jpeg_decompress_struct& jpeg) {
    auto pieces = markers_of(jpeg, {"ICC_PROFILE\0", 12});
    std::ranges::sort(pieces);
    std::string profile;
    for (const auto piece : pieces) {
        profile += piece.substr(std::min<std::size_t>(2, piece.size()));
    }
    return {jpeg.num_components == 4   ? ColourModel::cmyk
            : jpeg.num_components == 1 ? ColourModel::grey
                                       : ColourModel::rgb,
            profile};
}

/// It stops at the last row, so whatever a phone has put after the picture is never looked at.
void scan_jpeg(const ByteSource& file, RowSink& sink) {
    Decoder decoder(file);
    auto& jpeg = decoder.jpeg;
    decoder.run([&] {
        jpeg_save_markers(&jpeg, JPEG_APP0 + 1, 0xffff);
        jpeg_save_markers(&jpeg, JPEG_APP0 + 2, 0xffff);
        jpeg_read_header(&jpeg, TRUE);
    });
    PictureHeader header{.space = space_of(jpeg), .lossy = true};
    if (jpeg.density_unit == 1 || jpeg.density_unit == 2) {
        header.dpi = resolution_of(jpeg.X_density, jpeg.density_unit == 1 ? 1 : 10 / millimetres_per_inch);
    }
    if (const auto exif = markers_of(jpeg, {"Exif\0\0", 6}); !exif.empty()) {
        read_exif(exif.front(), header);
    }
    if (jpeg.progressive_mode != 0) {
        limits::picture_read.enforce(jpeg.image_width, jpeg.image_height, "Save it as a JPEG that is not progressive.");
    }
    if (!sink.start({jpeg.image_width, jpeg.image_height}, header)) {
        return;
    }
    const bool inks = jpeg.num_components == 4;
    jpeg.out_color_space = inks ? JCS_CMYK : JCS_EXT_RGBA;
    std::vector<Colour> row(jpeg.image_width);
    std::vector<JSAMPLE> samples(4 * row.size());
    decoder.run([&] { jpeg_start_decompress(&jpeg); });
    for (std::int64_t y = 0; y < jpeg.image_height; ++y) {
        JSAMPLE* pixel = inks ? samples.data() : reinterpret_cast<JSAMPLE*>(row.data());
        decoder.run([&] { jpeg_read_scanlines(&jpeg, &pixel, 1); });
        if (inks && jpeg.saw_Adobe_marker != 0) {
            // Adobe's files hold each ink as the paper that it leaves.
            std::ranges::transform(samples, samples.begin(), [](JSAMPLE paper) { return JSAMPLE(255 - paper); });
        }
        if (inks && sink.add_inks(samples)) {
            continue;
        }
        if (inks) {
            header.space.from_inks(samples, row);
        }
        sink.add(row);
    }
}

} // namespace

ImageFormat jpeg_format() {
    return {"JPEG",
            {"jpg", "jpeg"},
            [](std::string_view bytes) { return bytes.starts_with("\xff\xd8\xff"); },
            [](std::string_view bytes) { return gathered(std::bind_front(scan_jpeg, source_of(bytes))); },
            write_jpeg,
            scan_jpeg,
            true};
}

} // namespace ayaori
