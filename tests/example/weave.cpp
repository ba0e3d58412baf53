#include <ayaori/exporters/reading.hpp>
#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/patterns/generators.hpp>

#include <fstream>
#include <iostream>
#include <iterator>

int main(int argc, char** argv) try {
    using namespace ayaori;
    std::ifstream file(argc > 1 ? argv[1] : "swatch.png", std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    const WeavePlan plan = plan_weave(read_pattern(bytes, generators()), {.structure = "summer-winter", .shafts = 8});
    for (const Diagnostic& each : plan.diagnostics) {
        std::cerr << to_string(each) << '\n';
    }
    std::cout << plan.weavability.shafts << " shafts\n";
    save("runner.wif", files_of(plan, {"wif"}));
    save("runner.png", files_of(plan, {"png", Role::preview}));
} catch (const ayaori::Error& fault) {
    std::cerr << fault.what() << '\n';
    return 1;
}
