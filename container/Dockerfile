# SPIN, and the C compiler that it needs for its verifiers. Any base with apt and Debian's package names will do.
ARG BASE=docker.io/library/debian:bookworm-slim
FROM ${BASE}

RUN apt-get update \
    && apt-get install --yes --no-install-recommends spin gcc libc6-dev \
    && rm -rf /var/lib/apt/lists/*

USER 65534:65534
