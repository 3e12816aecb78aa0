      - name: Install csdoc
        run: npm install --global --install-links -- "$CSDOC_PACKAGE"
        env:
          CSDOC_PACKAGE: %PACKAGE%
