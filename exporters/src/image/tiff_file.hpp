#pragma once

#include <ayaori/exporters/byte_source.hpp>

#include <cstdarg>
#include <iosfwd>
#include <string>
#include <string_view>

#include <tiffio.h>

namespace ayaori {

/// A libtiff handle on bytes in memory or on a stream, with its complaints turned into Errors.
class TiffFile {
public:
    /// For reading.
    explicit TiffFile(ByteSource bytes);
    /// For writing, little-endian.
    TiffFile(std::ostream& out, bool big_tiff);
    TiffFile(const TiffFile&) = delete;
    TiffFile& operator=(const TiffFile&) = delete;
    ~TiffFile();

    [[nodiscard]] TIFF* get() const { return tiff_; }
    /// Whether libtiff has asked for bytes past the end.
    [[nodiscard]] bool ran_out() const { return ran_out_; }
    /// Throws Error, with libtiff's reason, unless `went_well`.
    void expect(bool went_well) const;

    /// A field of one number, or TIFF's default for it, or 0.
    template <class Number>
    [[nodiscard]] Number field(ttag_t tag) const {
        Number value = 0;
        TIFFGetFieldDefaulted(tiff_, tag, &value);
        return value;
    }

private:
    void open(const char* mode);
    static int complain(TIFF*, void* self, const char* module, const char* format, va_list values);
    static tmsize_t read(thandle_t self, void* out, tmsize_t count);
    static tmsize_t write(thandle_t self, void* bytes, tmsize_t count);
    static toff_t seek(thandle_t self, toff_t offset, int whence);

    ByteSource bytes_;
    std::ostream* out_ = nullptr;
    toff_t position_ = 0;
    toff_t size_ = 0;
    bool ran_out_ = false;
    std::string fault_;
    TIFF* tiff_ = nullptr;
};

} // namespace ayaori
