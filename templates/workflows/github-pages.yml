# Publishes the documentation. In the repository's settings, set the source of Pages to "GitHub Actions".
name: Documentation

on:
  push:
  workflow_dispatch:

concurrency:
  group: pages-${{ github.ref }}

jobs:
  build:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      %SET_UP%
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site
        run: csdoc build --fetch-xrefs --out "$RUNNER_TEMP/site" --base-url "$BASE_URL"
        working-directory: %FOLDER%
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${{ runner.temp }}/site

  # Only this job may deploy, and it runs nothing from the repository.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
