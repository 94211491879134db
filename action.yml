name: ifdefender
description: Review the preprocessor configuration of C and C++ pull requests, with no build.
branding:
  icon: shield
  color: blue

inputs:
  github-token:
    description: The token that fetches the commits, writes the comments and publishes the summary check.
    default: ${{ github.token }}
  fail-on:
    description: >-
      The lowest severity that fails the job: error, warning or never. By default it is what .github/ifdefender.yml
      says on the base branch, or else error.
  max-comments:
    description: How many review comments may be open on a pull request at once, up to 30. With 0, none is written.
    default: "20"

outputs:
  errors:
    description: The number of errors that the change introduces, or that a scan of the whole tree finds.
  warnings:
    description: The number of warnings, counted in the same way.
  notes:
    description: The number of notes, counted in the same way.
  sarif-file:
    description: The path of a SARIF 2.1.0 file with those findings. It is outside the workspace.
  ref:
    description: The ref that was scanned, to give to upload-sarif.
  sha:
    description: The commit that was scanned, to give to upload-sarif.

runs:
  using: node24
  main: dist/action.js
