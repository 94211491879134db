# The bundle is committed and needs only Node, so there is nothing to install.
- id: ifdefender
  name: ifdefender
  description: Stops a commit that introduces a preprocessor mistake in C or C++.
  language: script
  entry: dist/cli.js diff --staged
  pass_filenames: false
  # Deleting a header or editing a build file can break a test elsewhere.
  always_run: true

- id: ifdefender-scan
  name: ifdefender scan
  description: Checks the whole tree, as `pre-commit run --all-files` needs, where nothing is staged.
  language: script
  entry: dist/cli.js scan
  pass_filenames: false
  always_run: true
