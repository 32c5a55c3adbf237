name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v6
        with:
          # With the tags, so that no version is tagged twice.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npx --yes pnpm@10 install --frozen-lockfile
      - id: registry
        run: echo "url=$(npm config get registry)" >> "$GITHUB_OUTPUT"

      # While changesets are pending, this keeps a pull request with the next version. Once that is merged, it publishes.
      # Version 1 of the action is the one for version 2 of @changesets/cli.
      - id: changesets
        uses: changesets/action@v1
        with:
          publish: npx --yes pnpm@10 release --registry ${{ steps.registry.outputs.url }}
          commit: Release the next version
          title: Release the next version
        env:
          # The action writes it into the user's .npmrc.
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}

      - name: Attach twillmc-<version>.tgz to the release of the command
        if: steps.changesets.outputs.published == 'true'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          version=$(node --print "require('./package.json').version")
          npm pack
          gh release upload "@twillmc/cli@$version" "twillmc-$version.tgz" --clobber
