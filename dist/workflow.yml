name: ifdefender

on:
  pull_request:
    types: [opened, synchronize, reopened, edited] # "edited" covers a change of base branch
  merge_group:

permissions:
  contents: read
  pull-requests: write # review comments
  checks: write # the summary check

# Add no concurrency group: a run that it cancels leaves the required check with no verdict.
jobs:
  ifdefender: # the check to require
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/ifdefender@v1
