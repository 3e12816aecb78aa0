      - uses: actions/checkout@v7
        with:
          # Comparing versions needs the history and the tags.
          fetch-depth: 0
          submodules: recursive
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      %INSTALL%
      # csdoc needs no build. To document generated code and what is inherited from packages, build here:
      # - uses: actions/setup-dotnet@v6
      #   with:
      #     dotnet-version: 10.0.x
      # - run: dotnet build
