#pragma once

#include <ayaori/core/scene.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// A tree, a sketched plant, a pavement or an arrangement of motifs.
struct SceneRequest {
    /// `tree`, `sketch`, `pavement` or `arrange`: the command whose options the rest are.
    std::string kind;
    std::optional<Size> size;
    std::int64_t seed = 1;
    /// A seamless tile is wanted.
    bool tile = false;
    /// Any others, as a recipe has them, like `{"preset", "birch"}`. The `motifs` of an arrangement come from
    /// read_motif().
    std::vector<Change> options;
};

/// Throws UsageError for an option that the kind lacks, and Error for what cannot work.
[[nodiscard]] std::shared_ptr<const Scene> make_scene(const SceneRequest& request, const Work& work = {});

} // namespace ayaori
