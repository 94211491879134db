name: ifdefender code scanning

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  actions: read # upload-sarif needs it in a private repository
  security-events: write

jobs:
  code-scanning:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/ifdefender@v1
        id: ifdefender
        with:
          fail-on: never
          max-comments: "0"
      - if: ${{ !cancelled() && steps.ifdefender.outputs.sarif-file }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.ifdefender.outputs.sarif-file }}
          ref: ${{ steps.ifdefender.outputs.ref }}
          sha: ${{ steps.ifdefender.outputs.sha }}
