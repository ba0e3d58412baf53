#pragma once

#include <ayaori/weave/detail/knitting/simulator.hpp>

#include <span>

namespace ayaori {

[[nodiscard]] bool looks_like_knitout(std::string_view text);

/// Is given each line of a program that has had no error so far.
class KnitoutListener {
public:
    virtual ~KnitoutListener() = default;
    virtual void run(const Instruction& instruction) = 0;
    /// A header, a pause or an extension.
    virtual void set(std::string_view name, std::string_view value) = 0;
};

/// Reads knitout a piece at a time, and runs it on the simulator. A line that cannot be read is a breach.
class KnitoutReader {
public:
    /// If `make` is null, the headers decide. A program with a `listener` is for our own compiler, which takes tabs and
    /// any Width.
    KnitoutReader(const FlatBed* make, std::int64_t max_float, KnitoutListener* listener = nullptr)
        : make_(make), max_float_(max_float), listener_(listener) {}
    KnitoutReader(const KnitoutReader&) = delete;
    KnitoutReader& operator=(const KnitoutReader&) = delete;

    /// The file's first bytes, before they were decoded.
    void read_mark(std::string_view bytes);
    /// Whole lines with LF ends; the last of the program may lack its end.
    void read(std::string_view text);
    void finish();

    /// Ends the headers, if they have not ended.
    [[nodiscard]] Simulator& simulator();
    [[nodiscard]] ProgramCheck check() { return {machine_, simulator(), breaches_, line_}; }
    [[nodiscard]] const Breaches& breaches() const { return breaches_; }
    [[nodiscard]] std::int64_t lines() const { return line_; }

private:
    using Words = std::span<const std::string_view>;

    [[nodiscard]] bool read_preamble(std::string_view line);
    void read_header(std::string_view name, std::string_view value);
    /// Nearly every line is like `knit + f12 3`. Runs one that is, and gives its end; null for any other.
    [[nodiscard]] const char* read_plain_stitch(const char* line, const char* end);
    void read_operation(std::string_view name, Words arguments);
    void run(const Instruction& instruction);
    void tell(std::string_view name, std::string_view value);
    /// Reports what the back end for k-code cannot read, if the program is for that.
    void report_for_kcode(std::int64_t line, KnittingRule rule, std::string text);
    void read_rack(Words arguments);
    void read_setting(std::string_view name, Words arguments);
    [[nodiscard]] bool read_needle(std::string_view word, Needle& needle);
    [[nodiscard]] bool read_carriers(Words names, CarrierSet& set);
    void report(KnittingRule rule, std::string text) { breaches_.add(line_, rule, std::move(text)); }

    const FlatBed* make_;
    std::int64_t max_float_;
    KnitoutListener* listener_;
    FlatBed machine_{};
    bool has_mark_ = false;
    std::int64_t width_line_ = 0;
    std::optional<std::int64_t> width_;
    bool keeps_numbers_ = false;
    std::vector<std::string> carriers_;
    /// Those whose names are one digit.
    std::array<CarrierSet, 10> by_digit_{};
    std::int64_t carriers_line_ = 0;
    std::int64_t last_header_ = 0;
    Breaches breaches_;
    std::optional<Simulator> simulator_;
    std::int64_t line_ = 0;
    bool started_ = false;
};

} // namespace ayaori
