name: ifdefender commands

on:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

permissions:
  contents: read
  pull-requests: write # the reaction and the reply
  actions: write # reruns the pull request's own ifdefender job

jobs:
  # Never name this job "ifdefender": GitHub counts a skipped job as a pass of the check with its name.
  command:
    # In a review thread of a fork's pull request, the token is read-only.
    if: >-
      contains(github.event.comment.body, '/ifdefender') &&
      (github.event.issue.pull_request || github.event.pull_request.head.repo.full_name == github.repository)
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/ifdefender@v1
