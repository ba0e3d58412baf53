# Publishes the page, the npm package and the Debian packages from a tag like v1.2.3. It has never been run.
name: Release
on:
  push:
    tags: ["v*"]
permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates curl bzip2 dpkg-dev file
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Build and test
        run: |
          tools/test
          test "$(build/ayaori --version)" = "ayaori ${GITHUB_REF_NAME#v}"
          tests/web/run
          tools/test --sanitize-units
      - name: Package
        run: |
          mkdir release site
          cpack --config build/CPackConfig.cmake
          npm pack ./build/web --pack-destination release
          cp build/*.deb build/web/ayaori.html release
          cp build/web/ayaori.html site/index.html
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.site.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - run: gh release create "$GITHUB_REF_NAME" release/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - id: site
        uses: actions/deploy-pages@v4
