      # This is the copy that `csdoc init` pinned. To upgrade, run `csdoc init --pin --force` with a newer csdoc.
      - name: Install csdoc
        run: |
          tar -xzf %COPY% -C "$RUNNER_TEMP"
          echo "$RUNNER_TEMP/csdoc/bin" >> "$GITHUB_PATH"
