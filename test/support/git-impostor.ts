import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { temporaryTree } from "./trees.ts";

/** A PATH on which git runs these lines of shell, and then the real git. */
export function pathWithGit(lines) {
  const directory = temporaryTree({ git: `#!/bin/sh\n${lines}\nPATH=\${PATH#*:} exec git "$@"\n` });
  chmodSync(join(directory, "git"), 0o755);
  return directory + delimiter + process.env.PATH;
}

/** As git 2.30 does, it ignores settings in the environment. */
export const OLD_GIT = `case "$*" in *--version*) echo "git version 2.30.2"; exit;; esac\nunset GIT_CONFIG_COUNT`;

/** A home directory and variables with the defaults that are planned for Git 3.0. */
export function git3Defaults() {
  const HOME = temporaryTree({
    ".gitconfig": "[safe]\nbareRepository = explicit\n[init]\ndefaultObjectFormat = sha256\n",
  });
  return { HOME, GIT_CONFIG_GLOBAL: join(HOME, ".gitconfig"), GIT_DEFAULT_HASH: "sha256" };
}
