name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      # Debian 12 is where the setup scripts install the browsers. A fixed Rust keeps clippy's findings fixed.
      image: rust:1.95-bookworm
      # Browsers outgrow Docker's 64 MB of shared memory.
      options: --shm-size=2g
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      # Firefox does not start as root in a home that another user owns, as the runner's is.
      - run: HOME=/root .ci/run
