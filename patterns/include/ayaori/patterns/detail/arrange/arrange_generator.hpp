#pragma once

#include <ayaori/patterns/detail/arrange/arrangement.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>

namespace ayaori {

/// Pictures with clear backgrounds, as a seamless tile.
class ArrangeGenerator : public SceneGenerator {
public:
    [[nodiscard]] std::string_view name() const override { return "arrange"; }
    void declare(Options& options) override;
    /// All but the motifs, which a command reads from files.
    void declare_settings(Options& options);
    [[nodiscard]] std::unique_ptr<Scene> make(const Work& work) const override;
    /// Packs the motifs, so that the recipe holds their places whatever a later release would choose.
    void settle(const Work& work) override;
    void fill_in() override;

    /// As cutouts_in() takes them. Without it, our own leaves.
    std::optional<std::string> motifs;
    std::optional<std::string> layout;
    std::optional<std::string> group;
    std::optional<std::int64_t> count;
    std::optional<double> gap;
    std::optional<double> motif_size;
    std::optional<double> turn;
    std::optional<double> vary;
    std::optional<Colour> ground;
    /// As parse_placements() takes them.
    std::optional<std::string> places;
    bool tidy = false;

private:
    [[nodiscard]] bool is_toss() const { return layout.value_or("toss") == "toss"; }
    [[nodiscard]] Layout laid() const { return is_toss() ? Layout{} : Layout::parse(*layout); }
    [[nodiscard]] PlaneRepeat repeat_on(Size tile) const;
    [[nodiscard]] Size size_for(std::int64_t motifs_in_repeat) const;
    [[nodiscard]] double own_scale() const;
    [[nodiscard]] std::int64_t count_for(const PlaneRepeat& repeat) const;
    void pack(const Work& work);

    std::vector<Cutout> cutouts_;
    Diagnostics notes_;
};

} // namespace ayaori
