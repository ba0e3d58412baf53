# The native build and its tests, with no system packages. The studio's tests also need a Chromium or a Chrome.
#   micromamba create -f tools/environment.yml && micromamba activate ayaori
name: ayaori
channels: [conda-forge, nodefaults]
dependencies:
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - pkg-config
  - libboost-devel
  - fmt
  - libtiff >=4.5
  - libpng
  - libjpeg-turbo
  - zlib
  - cairo
  - expat # pkg-config wants these four for cairo and libzip
  - xorg-xorgproto
  - liblzma-devel
  - freetype
  - lcms2
  - qpdf >=11
  - libzip
  - libwebp
  - giflib
  - fontconfig
  - librsvg
  - nlohmann_json
  - glm
  - pugixml
  - cpp-httplib
  # For the tests
  - catch2
  - rapidcheck
  - nodejs
  - imagemagick
  - libxml2
  - poppler
  - ghostscript
  - groff
  - pngcheck
  - zip
  - unzip
