#include "zip.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>

#include <fmt/format.h>
#include <zip.h>

namespace ayaori {
namespace {

using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;

/// In memory, there is nothing else that can go wrong.
void expect_room(bool worked) {
    if (!worked) {
        throw std::bad_alloc();
    }
}

ZipSource zip_source_of(std::string_view bytes) {
    ZipSource source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free);
    expect_room(source != nullptr);
    return source;
}

/// Null if it cannot be read. The archive has a share in `source`.
zip_t* archive_on(const ZipSource& source, int flags) {
    zip_t* archive = zip_open_from_source(source.get(), flags, nullptr);
    if (archive != nullptr) {
        zip_source_keep(source.get());
    }
    return archive;
}

} // namespace

bool is_zip(std::string_view bytes) {
    return bytes.starts_with("PK\3\4");
}

std::string zipped(const std::string& folder, const FolderFiles& files) {
    constexpr zip_uint16_t first_of_january_2000 = 20U << 9U | 1U << 5U | 1U;
    constexpr zip_uint32_t readable_file = 0100644U << 16U;
    const ZipSource whole = zip_source_of({});
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(archive_on(whole, ZIP_TRUNCATE), zip_discard);
    expect_room(archive != nullptr);
    for (const auto& [name, bytes] : files) {
        const ZipSource source = zip_source_of(bytes);
        const auto index = zip_file_add(
            archive.get(), (folder.empty() ? name : fmt::format("{}/{}", folder, name)).c_str(), source.get(), 0);
        expect_room(index >= 0);
        zip_source_keep(source.get());
        expect_room(zip_set_file_compression(archive.get(), index, ZIP_CM_STORE, 0) == 0 &&
                    zip_file_set_dostime(archive.get(), index, 0, first_of_january_2000, 0) == 0 &&
                    zip_file_set_external_attributes(archive.get(), index, 0, ZIP_OPSYS_UNIX, readable_file) == 0);
    }
    expect_room(zip_close(archive.get()) == 0);
    std::ignore = archive.release();

    zip_stat_t status{};
    expect_room(zip_source_stat(whole.get(), &status) == 0 && zip_source_open(whole.get()) == 0);
    std::string bytes(static_cast<std::size_t>(status.size), '\0');
    expect_room(zip_source_read(whole.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    zip_source_close(whole.get());
    return bytes;
}

ZipReader::ZipReader(std::string_view bytes) : archive_(archive_on(zip_source_of(bytes), ZIP_RDONLY), zip_discard) {
    if (!archive_) {
        throw Error("It starts as a zip file, but is cut off or damaged. Copy or save it again.");
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        const char* path = zip_get_name(archive_.get(), index, 0);
        std::ranges::replace(paths_.emplace_back(path == nullptr ? "" : path), '\\', '/');
    }
}

std::string ZipReader::read(std::size_t index, std::size_t most) const {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), index, 0), zip_fclose);
    std::string bytes;
    std::size_t length = 0;
    // The checksum is compared by the read that finds the end.
    for (zip_int64_t count = 1; count > 0 && length < most; length += static_cast<std::size_t>(count)) {
        bytes.resize(std::min(most, length + (1U << 16U)));
        count = file ? zip_fread(file.get(), bytes.data() + length, bytes.size() - length) : -1;
        if (count < 0) {
            throw Error(
                fmt::format("{} in it is damaged, or has a password or a rare compression. Save or zip it again.",
                            in_quotes(paths_[index])));
        }
    }
    bytes.resize(length);
    return bytes;
}

} // namespace ayaori
