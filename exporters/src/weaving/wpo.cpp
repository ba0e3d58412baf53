#include "bytes.hpp"
#include "weaving/reading.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/weaving/wpo.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

enum Kind : std::uint8_t { liftplan = 100, one_treadle = 101, many_treadles = 102 };

constexpr int latest_version = 7;

/// Reads on from the end of the header.
class Cursor {
public:
    explicit Cursor(const Bytes& bytes) : bytes_(bytes) {}

    std::string_view take(std::size_t length) {
        at_ += length;
        return bytes_.slice(at_ - length, length);
    }
    std::uint8_t byte() { return static_cast<std::uint8_t>(take(1)[0]); }
    std::size_t count() { return Bytes(take(2), "").number(0, 2, true); }

    /// The bits that are set among `bits`, low byte first.
    Numbers mask(int bits) {
        const auto bytes = take((bits + 7) / 8);
        Numbers set;
        for (int bit = 0; bit < bits; ++bit) {
            if ((bytes[bit / 8] >> (bit % 8) & 1) != 0) {
                set.push_back(bit);
            }
        }
        return set;
    }

    /// A counted list of threads, each a number from 1 or, with `bits`, a mask.
    std::vector<Thread> threads(std::optional<int> bits = std::nullopt) {
        std::vector<Thread> threads(count());
        for (Thread& thread : threads) {
            thread.on = bits ? mask(*bits) : from_one({byte()});
        }
        return threads;
    }

private:
    const Bytes& bytes_;
    std::size_t at_ = 24;
};

void dress(std::vector<Thread>& threads, std::string_view yarns, int threads_an_inch) {
    for (std::size_t i = 0; i < threads.size(); ++i) {
        threads[i].yarn = i < yarns.size() ? static_cast<std::uint8_t>(yarns[i]) : -1;
        threads[i].spacing = threads_an_inch == 0 ? 0 : millimetres_per_inch / 10 / threads_an_inch;
    }
}

} // namespace

bool looks_like_wpo(std::string_view bytes) {
    // JSON starts with the same byte, and may go on with a tab or a line end, but never with a letter after that.
    return bytes.size() >= 3 && bytes[0] == 123 && bytes[1] >= 0 && bytes[1] < ' ' && bytes[2] >= liftplan &&
           bytes[2] <= many_treadles;
}

Draft read_wpo(std::string_view file, Diagnostics& notes) {
    const Bytes bytes(file, "WeavePoint");
    const int version = bytes.byte(1);
    const int kind = bytes.byte(2);
    const int treadles = bytes.byte(5);
    if (version > latest_version) {
        notes.push_back(as_note(
            "draft-version",
            fmt::format(
                "The WeavePoint file has version {}, and is read as version {}. Compare the cloth with the original.",
                version, latest_version)));
    }
    Cursor cursor(bytes);
    Draft draft{
        .warp = cursor.threads(), .shafts = bytes.byte(4), .shed = bytes.byte(7) == 0 ? Shed::rising : Shed::sinking};
    const auto warp_yarns = cursor.take(cursor.count());
    const auto weft_yarns = cursor.take(cursor.count());
    if (kind != liftplan) {
        for (Numbers& tied : draft.tie_up.emplace(treadles)) {
            tied = cursor.mask(draft.shafts);
        }
    }
    draft.weft = kind == one_treadle ? cursor.threads() : cursor.threads(kind == liftplan ? draft.shafts : treadles);
    dress(draft.warp, warp_yarns, bytes.byte(9));
    dress(draft.weft, weft_yarns, bytes.byte(10));
    constexpr std::size_t unknown_bytes = 66;
    cursor.take(unknown_bytes);
    const int brightest = version >= 4 ? 255 : 63;
    const auto channel = [&] {
        return static_cast<std::uint8_t>((std::min<int>(cursor.byte(), brightest) * 255 + brightest / 2) / brightest);
    };
    draft.yarns.resize(cursor.byte());
    for (Colour& yarn : draft.yarns) {
        yarn = {channel(), channel(), channel()};
    }
    complete(draft, notes);
    return draft;
}

} // namespace ayaori
