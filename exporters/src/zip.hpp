#pragma once

#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <memory>

struct zip;

namespace ayaori {

[[nodiscard]] bool is_zip(std::string_view bytes);

/// `files` in one folder, or in none if that is empty. They are stored as they are and with a fixed date, so the bytes
/// are the same everywhere.
[[nodiscard]] std::string zipped(const std::string& folder, const FolderFiles& files);

/// A zip file in memory, which has to outlive this.
class ZipReader {
public:
    /// Throws Error.
    explicit ZipReader(std::string_view bytes);

    /// With / between folders, even if the archive has backslashes.
    [[nodiscard]] const std::vector<std::string>& paths() const { return paths_; }
    /// The file of paths()[index], cut off after `most` bytes. Throws Error.
    [[nodiscard]] std::string read(std::size_t index, std::size_t most) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::vector<std::string> paths_;
};

} // namespace ayaori
