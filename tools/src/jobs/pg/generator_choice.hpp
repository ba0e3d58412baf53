#pragma once

#include "jobs/pattern_reader.hpp"

#include <ayaori/patterns/detail/pg/pg_generator.hpp>

namespace ayaori {

/// The options that say where a tiling's generator comes from.
class GeneratorChoice {
public:
    void declare(Options& options);

    [[nodiscard]] bool is_given() const { return source_ || number_ || random_ || like_; }
    /// Puts the chosen generator into `pg` as its shape and type. `reader` opens any picture that is named.
    void apply(PgGenerator& pg, const PatternReader& reader, Host& host) const;

private:
    [[nodiscard]] Substitution named(std::optional<GlideType> type, const PatternReader& reader, Host& host) const;
    [[nodiscard]] Substitution picked(GlideType type) const;
    [[nodiscard]] Substitution like(std::optional<GlideType> type, const PatternReader& reader, Host& host) const;

    std::optional<std::string> source_;
    std::optional<std::int64_t> number_;
    bool random_ = false;
    std::optional<std::int64_t> seed_;
    std::optional<std::string> like_;
    std::optional<std::int64_t> side_;
};

} // namespace ayaori
