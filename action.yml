name: tso-lint
description: Proves lock-free C and models safe from x86 store buffering, or shows what goes wrong and suggests the cheapest fences.
branding:
  icon: shield
  color: blue

# Defaults live in src/action/inputs.ts, so that a merge job can tell which inputs it was given.
inputs:
  github-token:
    description: Lists the changed files, reads those that the checkout lacks, and posts the review.
    default: ${{ github.token }}
  files:
    description: 'The models and C harnesses, as globs, one a line; `!` excludes. Default: `**/*.{tso,tso.c}`.'
  engine:
    description: "`both` (default: SPIN checks the built-in engine's results again), `builtin` or `spin`."
  spin-runtime:
    description: 'Where SPIN runs: `auto` (default: docker, podman, then a local spin), `docker`, `podman` or `local`.'
  spin-image:
    description: A ready image with SPIN and a C compiler. By default one is built on first use.
  costs:
    description: One cost map or coverage profile for all models. By default each takes NAME.costs.json or NAME.costs.csv beside it, or for a harness NAME.costs.info.
  timeout:
    description: 'Seconds a model. Default: 120.'
  max-memory:
    description: 'MiB for the search. Default: 2048.'
  parameterized:
    description: '`true` checks every thread with any number of copies. Default: `false`.'
  require:
    description: 'What a model that does not say must be: `robust` (default), or `safe`, which asks only that its properties hold on x86.'
  cflags:
    description: More flags for clang, such as `-Iinclude -DRING_SIZE=2`. Paths count from the top of the checkout.
  compile-commands:
    description: The compile_commands.json that gives a harness its defines and include paths. By default the nearest one.
  clang:
    description: The clang that reads C, as a name or a path. By default the newest on the path.
  fence-text:
    description: The statement to suggest as a fence in C, such as `smp_mb();`. By default a sequentially consistent thread fence.
  fail-on:
    description: '`not-robust` (default; also fails on `unsafe`), `unknown` (fails on that too) or `never`. Errors always fail.'
  gate-branches:
    description: 'Branches on which every model must be proved robust, safe or waived, as globs, one a line or with commas between. Default: `release/**` and `release-*`.'
  comment:
    description: 'Whether to post the review on a pull request. Default: `true`.'
  sarif-file:
    description: Where to write the results as SARIF 2.1.0.
  shard:
    description: 'For example `2/4`: do this share of the work, post nothing, and leave the result in `report-file`.'
  merge:
    description: A folder that holds the `report-file` of every shard, to be reported as one run.

outputs:
  verdict:
    description: 'The worst of all checked models: `error`, `unsafe`, `not-robust`, `unknown`, `waived`, `safe` or `robust`.'
  fence-count:
    description: How many fences the patch inserts.
  fence-cost:
    description: What they cost together.
  report-file:
    description: The path of the JSON report. A shard's is what the merge job needs.
  patch-file:
    description: The path of a patch for `git apply` that inserts the fences. The file is empty if there are none.

runs:
  using: node24
  main: dist/action.cjs
