#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/scene.hpp>
#include <ayaori/patterns/detail/generator.hpp>

#include <memory>

namespace ayaori {

/// A generator of scenes, with the options that they all have.
class SceneGenerator : public Generator {
public:
    void declare(Options& options) override;
    /// Throws Error: a scene has no cells until it is painted.
    [[nodiscard]] Design generate() const final;
    /// Comes before make(), and sets the options whose values a recipe has to keep. Throws Error.
    virtual void settle(const Work&) {}
    /// Throws Error.
    [[nodiscard]] virtual std::unique_ptr<Scene> make(const Work& work) const = 0;
    /// Sets the options that were left to a preset or a default, so that they can be shown. The picture stays the same.
    virtual void fill_in() = 0;

    std::optional<Size> size;
    std::int64_t seed = 1;
    bool tile = false;

protected:
    /// The size and the seed.
    void declare_canvas(Options& options, const std::string& size_help);
    static void decimal(Options& options, const std::string& name, std::optional<double>& field, double least,
                        double most, const std::string& help);
    static void colour(Options& options, const std::string& name, std::optional<Colour>& field,
                       const std::string& help);
    /// Text that `parse` has to accept.
    template <class Parse>
    static void checked(Options& options, const std::string& name, const std::string& placeholder,
                        std::optional<std::string>& field, const Parse& parse, const std::string& help) {
        const auto copy = [](std::string_view text) { return std::string(text); };
        options.value(
            name, placeholder, field,
            [parse](std::string_view text) { return static_cast<void>(parse(text)), std::string(text); }, copy, help);
    }
};

/// Between `fewest` and `most` numbers, with commas or blanks between. Throws UsageError, which shows `example`.
[[nodiscard]] std::vector<double> parse_numbers(std::string_view text, std::size_t fewest, std::size_t most,
                                                std::string_view example);

/// Runs `generator`, and records its options as the scene's recipe.
[[nodiscard]] std::shared_ptr<const Scene> scene_of(SceneGenerator& generator, const Work& work);

} // namespace ayaori
