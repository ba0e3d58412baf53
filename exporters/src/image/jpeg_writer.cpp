#include "image/jpeg_writer.hpp"

#include "image/jpeg_errors.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <cmath>
#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

class Encoder : private jpeg_destination_mgr {
public:
    explicit Encoder(std::ostream& out) : jpeg_destination_mgr{}, out_(out) {
        jpeg.err = &errors_;
        run([&] { jpeg_create_compress(&jpeg); });
        init_destination = [](j_compress_ptr state) { flush(state, 0); };
        empty_output_buffer = [](j_compress_ptr state) -> boolean { return flush(state, room), TRUE; };
        term_destination = [](j_compress_ptr state) { flush(state, room - state->dest->free_in_buffer); };
        jpeg.dest = this;
    }
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;
    ~Encoder() { jpeg_destroy_compress(&jpeg); }

    template <class Step>
    void run(Step step) {
        if (const auto fault = errors_.fault_in(step)) {
            throw Error(fmt::format("The JPEG could not be made: {}.", *fault));
        }
    }

    jpeg_compress_struct jpeg{};

private:
    static constexpr std::size_t room = 1 << 16;

    static void flush(j_compress_ptr state, std::size_t count) {
        auto& self = *static_cast<Encoder*>(state->dest);
        self.out_.write(self.buffer_.data(), static_cast<std::streamsize>(count));
        self.next_output_byte = reinterpret_cast<JOCTET*>(self.buffer_.data());
        self.free_in_buffer = room;
    }

    std::ostream& out_;
    std::vector<char> buffer_ = std::vector<char>(room);
    JpegErrors errors_;
};

} // namespace

void write_jpeg(const Bitmap& bitmap, std::ostream& out) {
    const auto [width, height] = bitmap.size;
    if (std::max(width, height) > JPEG_MAX_DIMENSION) {
        throw Error(
            fmt::format("A JPEG has at most {} pixels along a side, and this print has {}. Write a TIFF or a PNG.",
                        with_commas(JPEG_MAX_DIMENSION), with_commas(std::max(width, height))));
    }
    const bool inks = bitmap.pixels == Bitmap::Pixels::cmyk;
    Encoder encoder(out);
    auto& jpeg = encoder.jpeg;
    jpeg.image_width = static_cast<JDIMENSION>(width);
    jpeg.image_height = static_cast<JDIMENSION>(height);
    jpeg.input_components = bitmap.channels();
    jpeg.in_color_space = inks ? JCS_CMYK : JCS_RGB;
    encoder.run([&] {
        jpeg_set_defaults(&jpeg);
        jpeg_set_quality(&jpeg, bitmap.quality, TRUE);
        jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
        jpeg.write_JFIF_header = TRUE;
        jpeg.density_unit = 1;
        jpeg.X_density = jpeg.Y_density = static_cast<UINT16>(std::lround(std::min(65'535.0, bitmap.dpi.value_or(72))));
        jpeg_start_compress(&jpeg, TRUE);
        if (!bitmap.profile.empty()) {
            jpeg_write_icc_profile(&jpeg, reinterpret_cast<const JOCTET*>(bitmap.profile.data()),
                                   static_cast<unsigned>(bitmap.profile.size()));
        }
    });
    // libjpeg takes one thread, so the others make its rows.
    const auto rows = std::max<std::int64_t>(1, (1 << 20) / bitmap.row_bytes());
    OrderedTasks<std::vector<JSAMPLE>> bands(
        ceil_div(height, rows), std::min(processors(), 4), [&](std::int64_t band, int) {
            std::vector<JSAMPLE> samples(std::min(rows, height - band * rows) * bitmap.row_bytes());
            for (std::int64_t i = 0; i * bitmap.row_bytes() < std::ssize(samples); ++i) {
                bitmap.read_row(band * rows + i,
                                std::span(samples).subspan(i * bitmap.row_bytes(), bitmap.row_bytes()));
            }
            if (inks) {
                std::ranges::transform(samples, samples.begin(), [](JSAMPLE ink) { return JSAMPLE(255 - ink); });
            }
            return samples;
        });
    while (jpeg.next_scanline < height && out) {
        auto samples = bands.next();
        encoder.run([&] {
            for (JSAMPLE* row = samples.data(); row != samples.data() + samples.size(); row += bitmap.row_bytes()) {
                jpeg_write_scanlines(&jpeg, &row, 1);
            }
        });
        if (bitmap.progress) {
            bitmap.progress(jpeg.next_scanline / static_cast<double>(height));
        }
    }
    if (out) {
        encoder.run([&] { jpeg_finish_compress(&jpeg); });
    }
}

} // namespace ayaori
