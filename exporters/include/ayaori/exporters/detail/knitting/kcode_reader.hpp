#pragma once

#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <string_view>

namespace ayaori {

[[nodiscard]] bool looks_like_kcode(std::string_view text);

/// The flat bed that runs it.
[[nodiscard]] const FlatBed& kcode_machine();

/// Reads k-code a piece at a time, and runs it on the simulator. A line that cannot be read is a breach.
class KcodeReader {
public:
    explicit KcodeReader(std::int64_t max_float);
    KcodeReader(const KcodeReader&) = delete;
    KcodeReader& operator=(const KcodeReader&) = delete;

    /// Whole lines.
    void read(std::string_view text);
    void finish();

    [[nodiscard]] ProgramCheck check() const { return {machine_, simulator_, breaches_, line_}; }

private:
    /// Of the stroke to come.
    struct BedLine {
        /// By needle, from 0. It is empty until the line has come.
        std::vector<char> selected;
        /// Where a carrier's digit stands.
        std::vector<double> stops;
    };

    void read_bed(std::string_view text, BedLine& bed);
    void read_stroke(std::string_view text);
    void work_needles(std::string_view cams, int direction, CarrierSet carrier);
    void run(const Instruction& instruction);

    FlatBed machine_;
    Breaches breaches_;
    Simulator simulator_;
    BedLine front_;
    BedLine back_;
    /// In quarters of a needle.
    int rack_ = 0;
    CarrierSet in_ = 0;
    std::int64_t line_ = 0;
};

} // namespace ayaori
