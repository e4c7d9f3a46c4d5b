name: CI

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      TSO_LINT_TEST_RUNTIME: docker
      TSO_LINT_REQUIRE_TOOLS: '1'
      TSO_LINT_LONG: '1'
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Keep Node 24 for the test that runs the Action on it
        run: echo "TSO_LINT_NODE24=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - name: Install the tools that the tests use
        run: |
          sudo apt-get update
          # The oldest and the newest clang write different IR. llvm and libclang-rt make coverage profiles.
          versions=$(apt-cache pkgnames clang- | sed -n 's/^clang-\([0-9]\+\)$/\1/p' | sort -n)
          oldest=$(head -n 1 <<< "$versions") newest=$(tail -n 1 <<< "$versions")
          sudo apt-get install --yes --no-install-recommends gcc graphviz lcov libc6-dev pre-commit spin \
            "clang-$oldest" "clang-$newest" "llvm-$newest" "libclang-rt-$newest-dev"
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - name: See that dist/ is current
        run: |
          npm run bundle
          git add --force dist
          git diff --cached --stat --exit-code
      - name: Build the SPIN image, so that no two tests race to do it
        run: node dist/tso-lint.cjs check --engine spin --spin-runtime docker examples/spinlock.tso
      - run: npm test

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Check a model that needs a fence
        id: lint
        uses: ./
        continue-on-error: true
        with:
          files: examples/peterson.tso
          spin-runtime: docker
          # As a gate it checks the model whether or not it changed.
          gate-branches: '**'
          comment: false
      - name: See that the step failed, that SPIN agreed, and that the patch mends the model
        env:
          OUTCOME: ${{ steps.lint.outcome }}
          VERDICT: ${{ steps.lint.outputs.verdict }}
          REPORT: ${{ steps.lint.outputs.report-file }}
          PATCH: ${{ steps.lint.outputs.patch-file }}
        run: |
          test "$OUTCOME $VERDICT" = 'failure not-robust'
          jq --exit-status '.files[0].spin.confirmed' "$REPORT"
          git apply "$PATCH"
          node dist/tso-lint.cjs check --engine spin --spin-runtime docker examples/peterson.tso
