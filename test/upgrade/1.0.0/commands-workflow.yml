name: ifdefender commands

on:
  issue_comment:
    types: [created]

permissions:
  contents: read
  pull-requests: write # the reaction and the reply
  actions: write # reruns the pull request's own ifdefender job

jobs:
  # Never name this job "ifdefender": GitHub counts a skipped job as a pass of the check with its name.
  command:
    if: github.event.issue.pull_request && contains(github.event.comment.body, '/ifdefender')
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/ifdefender@v1
