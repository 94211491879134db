# The GitHub App's manifest. docs/app.md says how to register it.
name: ifdefender
description: Reviews the preprocessor configuration of C and C++ pull requests, with no build.
public: false

default_permissions:
  checks: write # the check to require
  pull_requests: write # review comments, replies and reactions
  contents: read # fetching the code, and push events
  issues: read # GitHub sends comments on pull requests as issue_comment events
  merge_queues: read # merge_group events
  metadata: read # a commenter's permission

default_events:
  - pull_request
  - push
  - issue_comment
  - pull_request_review_comment
  - check_run
  - check_suite
  - merge_group
