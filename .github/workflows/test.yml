# Runs the tests on real Windows and macOS. This workflow has not been run yet.
name: Tests

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm test
      - uses: actions/setup-dotnet@v6
        if: ${{ !cancelled() }}
        with:
          dotnet-version: 10.0.x
      - name: Install the .NET tool and build the example
        if: ${{ !cancelled() }}
        shell: bash
        run: |
          npm run nuget -- --out "$RUNNER_TEMP/packages" --rid "$RID"
          dotnet tool install csdoc --tool-path "$RUNNER_TEMP/tools" --source "$RUNNER_TEMP/packages"
          "$RUNNER_TEMP/tools/csdoc" build example-project --strict
        env:
          RID: ${{ runner.os == 'Windows' && 'win-x64' || 'osx-arm64' }}
