#!/usr/bin/env bash
# Fails when the committed bundle, scanner, rule pages, schema or README review differ from what the source gives.
set -euo pipefail

npm run --silent prebuild
npm run --silent generate
stale=$(git status --porcelain --untracked-files=all -- dist src/syntax/generated docs/rules schema README.md)
if [ -n "$stale" ]; then
  printf 'These generated files were stale, and have been rewritten. Commit them:\n%s\n' "$stale" >&2
  exit 1
fi
