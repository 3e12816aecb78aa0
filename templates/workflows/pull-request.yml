# Annotates a pull request with the faults of its documentation, and lists its changes to the API in the job's summary.
name: Documentation check

on:
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      %SET_UP%
      # Add --strict to fail on warnings.
      - name: Check the documentation
        run: csdoc check --report github
        working-directory: %FOLDER%
      # GitHub checks out a merge, whose first parent is the base branch. A summary may have 1 MiB.
      # A breaking change gives the exit code 1. To fail on one, end the step with `exit "$status"`.
      - name: List the changes to the API
        if: ${{ !cancelled() }}
        run: |
          status=0
          csdoc diff HEAD^1 --format markdown > "$RUNNER_TEMP/changes.md" || status=$?
          head -c 1000000 "$RUNNER_TEMP/changes.md" >> "$GITHUB_STEP_SUMMARY"
          test "$status" -le 1
        working-directory: %FOLDER%
