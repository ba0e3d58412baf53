#pragma once

#include <ayaori/core/facts.hpp>
#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/layers.hpp>
#include <ayaori/weave/detail/weaving/shuttles.hpp>
#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace ayaori {

/// A cloth's threads as the weaver numbers them, from 1: for each column and for each row.
struct ThreadNumbers {
    std::vector<std::int64_t> ends;
    std::vector<std::int64_t> picks;
};

[[nodiscard]] ThreadNumbers numbers_for(Size cloth, Origin origin);
/// For the cloth of the draft's used part: unused threads keep their numbers, and are left out.
[[nodiscard]] ThreadNumbers numbers_for(const Draft& draft, Origin origin);

/// What a cloth is held to.
struct FloatRule {
    std::int64_t max_float = usual_max_float;
    Joins joins;
    /// The picks that a warp float may pass besides, since they lie on top of others.
    std::int64_t stacked_picks = 0;

    [[nodiscard]] std::int64_t most_along(bool warp) const { return max_float + (warp ? stacked_picks : 0); }
};

/// Whether a piece of cloth is sound, and where it is not.
class Verdict {
public:
    /// With `shuttled`, the draft of `cloth` and with no unused thread, layers that a shuttle joins are one piece.
    Verdict(const Drawdown& cloth, ThreadNumbers numbers, FloatRule rule, const Draft* shuttled = nullptr,
            Origin origin = {});

    [[nodiscard]] bool has_long_floats() const { return warp_.count + weft_.count > 0; }
    [[nodiscard]] bool hangs_together() const { return layers_.size() == 1 || fold_ != Fold::none; }
    [[nodiscard]] Fold fold() const { return fold_; }
    /// From the face to the back, with the weaver's numbers for the threads.
    [[nodiscard]] const std::vector<Layer>& layers() const { return layers_; }

    [[nodiscard]] Weavability weavability() const;

    void add_to(Facts& table) const;
    /// A sentence each.
    [[nodiscard]] std::string about_floats() const;
    [[nodiscard]] std::string about_layers() const;

private:
    [[nodiscard]] std::string about(const LongFloats& floats, bool warp) const;

    ThreadNumbers numbers_;
    FloatRule rule_;
    LongFloats warp_;
    LongFloats weft_;
    std::vector<Layer> layers_;
    Fold fold_;
    std::int64_t shafts_;
    std::int64_t treadles_;
};

} // namespace ayaori
