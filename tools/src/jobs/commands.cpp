#include "jobs/commands.hpp"

namespace ayaori {

std::vector<Command> commands() {
    return {shift_command(),   motif_command(),     recover_command(), search_command(), tiling_command(),
            pg_command(),      wallpaper_command(), tree_command(),    sketch_command(), pavement_command(),
            arrange_command(), check_command(),     render_command(),  weave_command(),  knit_command(),
            print_command(),   studio_command()};
}

} // namespace ayaori
