#pragma once

#include <ayaori/weave/detail/weaving/plan/piece.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <optional>
#include <string>

namespace ayaori {

/// At each end of a piece.
struct Hem {
    std::int64_t picks = 0;
    double centimetres = 0;
    /// It is woven in two opposite sheds.
    bool is_tabby = false;
};

/// The cloth, and the draft that weaves it.
struct Project {
    Piece piece;
    /// A jacquard has none.
    std::optional<Draft> draft;
    Origin origin;
    /// As WeaveDetail has them.
    std::optional<Drawdown> used;
    ThreadNumbers numbers;
    Joins joins;
    /// The draft's picks are those of one piece, and not a repeat.
    bool is_one_piece = false;
    Hem hem;
    /// The ends and picks of border and hem that come before the pattern.
    Size margin;
    /// The ends and picks that a frame and a floating selvedge have put before those of the piece as it was laid.
    Offset lead;
    /// Empty unless the tie-up is a skeleton.
    std::string tie_up_remark;
    /// The draft is the weaver's own, with its threading.
    bool is_own = false;
    /// That was taken for a whole width.
    bool was_whole = false;
    /// Its layers do not interlace, and plain weave would close them.
    bool is_layered = false;
    /// Its cells are a picture's pixels, or were made from a photograph's.
    bool is_pictured = false;
    bool is_photograph = false;
    /// What was chosen for a photograph.
    Facts choices;
};

/// It is a warp's whole width, even if that is a number of repeats.
[[nodiscard]] inline bool has_edges(const Project& project, const WeaveSettings& settings) {
    return !project.joins.across || settings.ends_wanted();
}

/// A repeat gives plain weave only if it does so across its join too.
[[nodiscard]] inline bool allows_tabby(const Project& project, const WeaveSettings& settings) {
    return !project.is_layered && tabby_of(*project.draft) &&
           (has_edges(project, settings) || project.draft->warp.size() % 2 == 0);
}

/// The pattern with two colours at least, in the settings' palette.
[[nodiscard]] Source source_of(Design design, bool generated, const WeaveSettings& settings);

/// For a shaft loom. The draft is woven back and compared. Throws Error for what cannot work.
[[nodiscard]] Project project_for(Opened opened, const WeaveSettings& settings, Diagnostics& notes);

/// The shortest order of colours that `threads` follow, over and over.
[[nodiscard]] std::vector<Stripe> stripes_of(Palette threads, bool backwards);

/// Of one piece, with its hems.
[[nodiscard]] std::int64_t picks_of_piece(const Project& project, const WeaveSettings& settings);

/// Nothing without a sett.
[[nodiscard]] std::optional<YarnEstimate> yarn_for(const Project& project, const WeaveSettings& settings);

/// The first rows of the facts: the cloth, the loom and the yarn.
[[nodiscard]] Facts facts_of(const Project& project, const WeaveSettings& settings, const WeavePlan& plan);

} // namespace ayaori
