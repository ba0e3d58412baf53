#include "image/tiff_file.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <array>
#include <ostream>

#include <fmt/core.h>

namespace ayaori {

TiffFile::TiffFile(ByteSource bytes) : bytes_(std::move(bytes)), size_(bytes_.size) {
    open("rm");
}

TiffFile::TiffFile(std::ostream& out, bool big_tiff) : out_(&out) {
    open(big_tiff ? "wl8" : "wl");
}

TiffFile::~TiffFile() {
    TIFFClose(tiff_);
}

void TiffFile::open(const char* mode) {
    TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
    TIFFOpenOptionsSetErrorHandlerExtR(options, complain, this);
    TIFFOpenOptionsSetWarningHandlerExtR(
        options, [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
    TIFFOpenOptionsSetMaxSingleMemAlloc(options, limits::input_file.most);
    tiff_ = TIFFClientOpenExt(
        "picture", mode, this, read, write, seek, [](thandle_t) { return 0; },
        [](thandle_t self) { return static_cast<TiffFile*>(self)->size_; }, nullptr, nullptr, options);
    TIFFOpenOptionsFree(options);
    expect(tiff_ != nullptr);
}

void TiffFile::expect(bool went_well) const {
    if (went_well) {
        return;
    }
    if (out_ != nullptr) {
        throw Error(fmt::format("The TIFF could not be made: {}.", fault_));
    }
    throw Error(fmt::format("The TIFF file is damaged: {}. Copy or save it again.",
                            ran_out_         ? fmt::format("it is cut off after byte {}", size_)
                            : fault_.empty() ? "its pixels cannot be read"
                                             : fault_));
}

int TiffFile::complain(TIFF*, void* self, const char*, const char* format, va_list values) {
    std::array<char, 256> message{};
    std::vsnprintf(message.data(), message.size(), format, values);
    auto& fault = static_cast<TiffFile*>(self)->fault_;
    fault = fault.empty() ? message.data() : fault;
    return 1;
}

tmsize_t TiffFile::read(thandle_t self, void* out, tmsize_t count) {
    auto& file = *static_cast<TiffFile*>(self);
    const auto got =
        file.out_ != nullptr || file.position_ >= file.size_
            ? 0
            : static_cast<tmsize_t>(file.bytes_.read(static_cast<std::int64_t>(file.position_),
                                                     {static_cast<char*>(out), static_cast<std::size_t>(count)}));
    file.position_ += got;
    file.ran_out_ = file.ran_out_ || got < count;
    return got;
}

tmsize_t TiffFile::write(thandle_t self, void* bytes, tmsize_t count) {
    auto& file = *static_cast<TiffFile*>(self);
    file.out_->seekp(static_cast<std::streamoff>(std::min(file.position_, file.size_)));
    // libtiff seeks past the end to align its directory, which not every stream can do.
    for (; file.size_ < file.position_; ++file.size_) {
        file.out_->put('\0');
    }
    file.out_->write(static_cast<const char*>(bytes), count);
    file.position_ += count;
    file.size_ = std::max(file.size_, file.position_);
    // A failed write stays in the stream's state, for its owner to report.
    return count;
}

toff_t TiffFile::seek(thandle_t self, toff_t offset, int whence) {
    auto& file = *static_cast<TiffFile*>(self);
    file.position_ = offset + (whence == SEEK_CUR ? file.position_ : whence == SEEK_END ? file.size_ : 0);
    return file.position_;
}

} // namespace ayaori
