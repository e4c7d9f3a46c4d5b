# For each release, such as v1.2.0: publishes the SPIN image, and moves the tag v1, which workflows use.
# GitHub makes a new package private. After the first release, make it public in the package's settings.
name: Release

on:
  release:
    types: [published]

permissions:
  contents: read

jobs:
  spin-image:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      packages: write
    env:
      PLATFORMS: linux/amd64,linux/arm64
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: docker/setup-qemu-action@v3
      - uses: docker/setup-buildx-action@v3
      - name: Name the image
        # Image names are in lower case, and tags allow fewer characters than git's.
        run: |
          echo "IMAGE=ghcr.io/${GITHUB_REPOSITORY,,}-spin:${GITHUB_REF_NAME//[^A-Za-z0-9_.-]/-}" >> "$GITHUB_ENV"
          echo "LABEL=org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" >> "$GITHUB_ENV"
      - name: Build it for each platform, and see that it finds the attack on Peterson's lock
        run: |
          for platform in ${PLATFORMS//,/ }; do
            docker buildx build --platform "$platform" --tag "$IMAGE" --label "$LABEL" --load container
            # The exit status would not do: a crash gives 1 as well.
            DOCKER_DEFAULT_PLATFORM=$platform node dist/tso-lint.cjs check --format json --engine spin \
              --spin-runtime docker --spin-image "$IMAGE" --timeout 600 examples/peterson.tso > report.json || true
            test "$(jq --raw-output '.files[0].verdict' report.json)" = not-robust
          done
      - name: Publish it
        env:
          TOKEN: ${{ github.token }}
        run: |
          echo "$TOKEN" | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
          docker buildx build --platform "$PLATFORMS" --tag "$IMAGE" --label "$LABEL" --push container

  major-tag:
    if: ${{ !github.event.release.prerelease }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Create or move the tag of the major version
        run: |
          major=${GITHUB_REF_NAME%%.*}
          newest=$(git ls-remote --tags --refs origin | sed 's|.*refs/tags/||' |
            grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | grep "^$major\." | sort --version-sort | tail -n 1)
          # A patch for an older minor version must not take the tag back.
          if [ "$newest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          else
            echo "::warning::$GITHUB_REF_NAME is not the newest vX.Y.Z of its major version, so no tag was moved."
          fi
