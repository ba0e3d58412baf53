#include "jobs/host.hpp"

#include "jobs/wording.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>

#include <ostream>

namespace ayaori {

ByteSource Host::open(const std::string& name) {
    const auto bytes = std::make_shared<const std::string>(read(name));
    return {std::ssize(*bytes),
            [bytes](std::int64_t at, std::span<char> out) { return source_of(*bytes).read(at, out); }};
}

std::int64_t Host::write(const std::string& name, const OutputFile& file) {
    if (!file.write) {
        create_folder(name, file.content, file.folder, is_emulator_file);
        return 0;
    }
    if (file.part) {
        expect_numbered(suffixed(name, file.variant));
    }
    const auto own = file.name_from(name);
    std::ostream& stream = create(own, with_flags(file.content));
    file.write(stream, [&](double done) { progress("Writing " + in_quotes(own), done); });
    return stream.tellp();
}

void Host::tell(Diagnostic diagnostic) {
    // One with proposals waits until they have been tried.
    if (diagnostic.level == Level::note && diagnostic.proposals.empty()) {
        note(with_flags(diagnostic));
    }
    diagnostics.push_back(std::move(diagnostic));
}

void Host::tell(const Diagnostics& all) {
    for (const Diagnostic& each : all) {
        tell(each);
    }
}

void Host::warn_if_blank(const Pattern& pattern) {
    if (auto warning = blankness_of(pattern);
        warning && std::ranges::count(diagnostics, warning->code, &Diagnostic::code) == 0) {
        tell(std::move(*warning));
    }
}

void Host::note_if_idle(bool idle, std::string_view option, std::string_view when) {
    Diagnostics notes;
    ayaori::note_if_idle(idle, option, when, notes);
    tell(notes);
}

} // namespace ayaori
