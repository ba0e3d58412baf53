#pragma once

#include <ayaori/patterns/detail/scene/planting.hpp>

namespace ayaori {

class SketchGrower;
struct SketchRule;

class SketchGenerator : public PlantGenerator {
public:
    [[nodiscard]] std::string_view name() const override { return "sketch"; }
    void declare(Options& options) override;
    [[nodiscard]] std::unique_ptr<Scene> make(const Work& work) const override;
    void fill_in() override;

    [[nodiscard]] static bool is_preset_stroke(std::string_view text);

    /// A preset's name, or points.
    std::string stroke = "spiral";

private:
    struct Kind;
    [[nodiscard]] static std::span<const Kind> all_kinds();
    [[nodiscard]] const Kind& kind() const;
    /// Some presets have no shaded look, and so ask for the block.
    [[nodiscard]] bool is_in_ink() const;
    [[nodiscard]] std::unique_ptr<Scene> inked() const;
    [[nodiscard]] SketchRule rule_for(std::uint64_t figure_seed) const;
    [[nodiscard]] Plant dressed(const SketchGrower& grower, const SketchRule& rule) const;
    [[nodiscard]] std::unique_ptr<Planting> endless(const Path& points) const;

    std::string preset_ = "sprig";
    std::optional<std::string> rule_a_;
    std::optional<std::string> rule_c_;
    std::optional<double> step_;
    std::optional<double> least_;
    std::optional<double> thickness_;
    bool wrap_ = false;
    bool in_place_ = false;
    bool angular_ = false;
};

} // namespace ayaori
