import { posix } from "node:path";
import { standardHeader } from "../knowledge/standard-headers.ts";
import type { SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import { isTestOrExamplePath, languageOf } from "../index/source-paths.ts";
import type { Rule, Subject } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { folderOf } from "../build-files/text.ts";

const VERSION_FILE = /(?:^|\/)version$/i;
/** A C project with a few C++ tests or examples does not build those with its own include path. */
const CXX_SHARE = 0.1;

function isCxx({ path, includes }: SourceFile): boolean {
  return (
    languageOf(path) === "c++" || includes.some(({ header }) => standardHeader(header?.name ?? "")?.language === "c++")
  );
}

function isCxxProject({ sources, statesCxxStandard }: Project): boolean {
  const cxx = sources.filter(isCxx).length;
  const c = sources.filter(({ path }) => languageOf(path) === "c").length;
  return cxx === 0 ? c === 0 && statesCxxStandard : cxx >= CXX_SHARE * (cxx + c);
}

export const versionShadow: Rule<Subject> = {
  id: "version-shadow",
  severity: "warning",
  summary: "A file named `VERSION` on the include path hides `<version>`.",
  why:
    "macOS and Windows ignore case in file names, and the project's include directories are searched before the library's. " +
    "`#include <version>` then reads the version number as C++. libc++ includes `<version>` from nearly every header, so the " +
    "project need not include it at all. Linux builds never show it, unless the name is in lower case.",
  silentOn: [
    "a file in a directory that no build file puts on the include path",
    "C projects",
    "the `version` header of a standard library",
  ],
  fixable: false,
  example: {
    wrong: { VERSION: "2.1.0\n", "CMakeLists.txt": "include_directories(.)\n", "main.cpp": "#include <vector>\n" },
    right: {
      "VERSION.txt": "2.1.0\n",
      "CMakeLists.txt": "include_directories(.)\n",
      "main.cpp": "#include <vector>\n",
    },
  },

  select: ({ project }) =>
    project.paths
      .filter((path) => VERSION_FILE.test(path) && project.build.includeDirectories.has(folderOf(path)))
      .map((path) => ({ file: { path } })),

  check({ file: { path } }, { project, report }) {
    const name = posix.basename(path);
    const isStandardLibrary = project.paths.includes(posix.join(folderOf(path), "cstddef"));
    if (isStandardLibrary || !isCxxProject(project)) return;
    const where = name === "version" ? "on every system" : "on macOS and Windows, which ignore case";
    report({
      at: path,
      // Only that test's own build has the folder on its path.
      severity: isTestOrExamplePath(path) ? "note" : undefined,
      name,
      message: `${code(path)} is on the include path, so it is read in place of the standard ${code("<version>")} header ${where}`,
      help: `rename it to ${code(`${name}.txt`)}, or take its directory off the include path`,
    });
  },
};
