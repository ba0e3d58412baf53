# shellcheck shell=bash
# Shared by the scripts beside it: installs what is missing, and builds. All its output goes to stderr.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

build_packages=(g++ cmake ninja-build pkg-config libboost-program-options-dev libfmt-dev libtiff-dev libpng-dev
    libjpeg-dev libgif-dev zlib1g-dev libcairo2-dev liblcms2-dev libqpdf-dev libzip-dev libwebp-dev librsvg2-2
    nlohmann-json3-dev libfontconfig-dev libglm-dev libpugixml-dev libcpp-httplib-dev libssl-dev fonts-dejavu-core)
# The second line holds the other programs that the tests check our files with, and a CMYK profile.
test_packages=(catch2 librapidcheck-dev
    imagemagick libtiff-tools pngcheck librsvg2-bin libxml2-utils poppler-utils qpdf zip unzip groff-base libgs-common procps
    fonts-ipafont-gothic)
sanitizer_packages=(clang-19 libclang-rt-19-dev llvm-19)

# The environment of tools/environment.yml has all that is needed, if it is the active one.
if [[ -n ${CONDA_PREFIX:-} && -d $CONDA_PREFIX/include/qpdf ]]; then
    build_packages=() test_packages=()
fi

# install PACKAGE...: does nothing on a system without apt, where a failed build names the packages.
install() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status} ' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    # One unreachable source fails the update, though the rest may hold all that is needed.
    "${apt[@]}" update >&2 </dev/null || true
    if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2 </dev/null; then
        echo "The packages could not be installed. Install them by hand: ${missing[*]}" >&2
        echo "On a system that has no such packages, use the conda environment of docs/install.md." >&2
        exit 1
    fi
}

# The studio's linters and its browser driver, in the versions of the lock file.
node_tools=$root/tests/studio/node_modules
install_node_tools() {
    command -v node >/dev/null || install nodejs
    command -v npm >/dev/null || install npm
    if [[ ! $node_tools/.package-lock.json -nt $root/tests/studio/package-lock.json ]]; then
        (cd "$root/tests/studio" && npm ci --ignore-scripts >&2)
    fi
}

install_browser_tools() {
    if [[ -z ${CHROMIUM:-} ]] && ! command -v chromium chromium-browser google-chrome >/dev/null; then
        install chromium
    fi
    install_node_tools
}

# configure [CMAKE_OPTION...]
configure() {
    local log
    if ! log=$(cmake -S "$root" -B "$build" -G Ninja -DCMAKE_BUILD_TYPE=Release "$@" 2>&1 </dev/null); then
        rm -f "$build/build.ninja"
        {
            echo "$log"
            if ((${#build_packages[@]} > 0)); then
                echo "Ayaori needs a C++20 compiler and these packages (by their Debian names): ${build_packages[*]}"
                echo "Its tests also need: ${test_packages[*]}"
            fi
            echo "tools/environment.yml lists them for conda: see docs/install.md."
        } >&2
        exit 1
    fi
}

# Two commands in one pipeline must not build at once. The lock lasts until unlock or the script's end.
lock() {
    mkdir -p "$build"
    exec 9>"$build/.lock"
    if command -v flock >/dev/null; then flock 9; fi
}

unlock() { exec 9>&-; }

# compile TARGET: prints a line for each step, and nothing when there is nothing to do.
compile() {
    if [[ ! -x $build/ayaori ]]; then
        echo "Building Ayaori. The first time takes a few minutes." >&2
    fi
    cmake --build "$build" --target "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" </dev/null |
        sed -u '/^ninja: no work to do/d; /Re-checking globbed/d' >&2
}

# Everything, with the tests and the benchmark. Warnings are errors under CI's compiler; a newer one may know more.
build_all() {
    lock
    install "${build_packages[@]}" "${test_packages[@]}"
    local werror=OFF
    if [[ $("${CXX:-c++}" -dumpversion) == 12* ]]; then werror=ON; fi
    configure -DAYAORI_TESTS=ON -DAYAORI_WERROR=$werror
    compile all
    unlock
}

# build_sanitized FOLDER TARGET [CMAKE_OPTION...]: with clang, in build/FOLDER, which is $build from then on.
build_sanitized() {
    build=$root/build/$1
    export LSAN_OPTIONS="suppressions='$root/tests/leaks.txt':print_suppressions=0"
    lock
    install "${build_packages[@]}" "${test_packages[@]}" "${sanitizer_packages[@]}"
    configure -DAYAORI_TESTS=ON -DAYAORI_SANITIZE=ON -DCMAKE_CXX_COMPILER=clang++-19 \
        -DCMAKE_CXX_FLAGS_RELEASE='-O1 -gline-tables-only' "${@:3}"
    compile "$2"
    unlock
}
