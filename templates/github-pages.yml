# Publishes the documentation. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Documentation

on:
  push:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages-${{ github.ref }}

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - id: pages
        uses: actions/configure-pages@v5
      # A tarball of csdoc works here too, and so does a git URL with --install-links.
      - run: npm install --global PACKAGE
      - run: csdoc build --out "$RUNNER_TEMP/site" --base-url "${{ steps.pages.outputs.base_url }}"
        working-directory: FOLDER
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ runner.temp }}/site
      - id: deployment
        uses: actions/deploy-pages@v4
