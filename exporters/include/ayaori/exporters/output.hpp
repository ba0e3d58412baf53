#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/scene.hpp>

#include <iosfwd>
#include <map>

namespace ayaori {

enum class Paper { a4, a3, letter };

/// A printed draft or a hand chart has each repeat once, with the plan; or it has every thread or stitch.
enum class SheetKind { repeats, threads };

/// What a file is for. One plan gives several kinds in the same format.
enum class Role {
    /// What the loom, the knitter or the printer takes.
    main,
    preview,
    back,
    float_map,
    separations,
    proof,
    hanging_plan,
    /// The cloth from near, and from across the room.
    close_up,
    distant,
};

/// Like `float-map`.
[[nodiscard]] std::string_view name_of(Role role);

/// A kind of file that a plan can be written as.
struct FileFormat {
    Role role;
    /// In lower case and without the dot; `/` is a folder.
    std::vector<std::string> extensions;
    /// For a menu, like `Draft (WIF)`; it is for the first extension. Empty for a format that a menu leaves out.
    std::string label;
};

struct FileRequest {
    /// One of the extensions of a FileFormat.
    std::string format;
    Role role = Role::main;
    Paper paper = Paper::a4;
    /// One page of a draft, from 1.
    std::optional<std::int64_t> page;
    /// Pixels for each cell, end or stitch.
    std::optional<std::int64_t> scale;
    /// Without it, a whole PDF has repeats and the rest have threads.
    std::optional<SheetKind> sheet;
    /// A punch card's PDF is on pages of `paper`, and not on one of its own size.
    bool on_paper = false;
};

/// A file that is ready to be written. It refers to the plan or the design that it is of, which has to outlive it.
struct OutputFile {
    /// What it holds, for the user.
    std::string content;
    /// The stream has to be seekable. Throws Error.
    std::function<void(std::ostream&, const Progress&)> write;
    /// A colourway's name, or empty.
    std::string variant;
    /// Set for one of a numbered set, like `02` or `02-ink1`. It is empty if the set has one file.
    std::optional<std::string> part;
    /// In place of `write`: the names and the bytes of a folder's files.
    std::map<std::string, std::string> folder;

    [[nodiscard]] std::string bytes() const;
    /// `wall.tif` as `wall-moss-02.tif`.
    [[nodiscard]] std::string name_from(const std::string& name) const;
};

using OutputFiles = std::vector<OutputFile>;

/// Writes `files` under `name`, over any that are there. Throws Error.
void save(const std::string& name, const OutputFiles& files);

/// The cells as a picture or a text grid. Like every files_of(), it throws UsageError for a format that is not listed.
[[nodiscard]] OutputFiles files_of(const Design& design, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> design_formats();

/// As pixels or as flat shapes.
[[nodiscard]] OutputFiles files_of(const Scene& scene, const FileRequest& request);
[[nodiscard]] std::vector<FileFormat> scene_formats();

} // namespace ayaori
