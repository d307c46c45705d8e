name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu's Chromium is a snap. The init process reaps what the fault tests kill.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run

  docker:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npx --yes pnpm@10 test:docker
      - run: docker compose up --build --wait
      - name: Open the page and sign in
        run: |
          curl --fail --silent --show-error http://127.0.0.1:3000/ | grep '<title>'
          curl --fail --silent --show-error http://127.0.0.1:3000/api/session \
            --json '{ "email": "clerk@example.com", "password": "demo-password" }'
      - if: failure()
        run: docker compose logs
