# Publishes the SPIN image of each release, for `--spin-image` and the Action's `spin-image`.
name: Release

on:
  release:
    types: [published]

permissions:
  contents: read
  packages: write

jobs:
  spin-image:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - name: Name the image
        # Image names are in lower case, and tags allow fewer characters than git's.
        run: echo "IMAGE=ghcr.io/${GITHUB_REPOSITORY,,}-spin:${GITHUB_REF_NAME//[^A-Za-z0-9_.-]/-}" >> "$GITHUB_ENV"
      - name: Build it
        run: docker build --tag "$IMAGE" --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" container
      - name: See that it finds the attack on Peterson's lock
        run: |
          # The exit status would not do: a crash gives 1 as well.
          node dist/tso-lint.cjs check --format json --engine spin --spin-runtime docker --spin-image "$IMAGE" examples/peterson.tso > report.json || true
          test "$(jq --raw-output '.files[0].verdict' report.json)" = not-robust
      - name: Publish it
        env:
          TOKEN: ${{ github.token }}
        run: |
          echo "$TOKEN" | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
          docker push "$IMAGE"
