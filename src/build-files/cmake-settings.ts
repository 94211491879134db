import { type BuildFile, ROOT } from "./build-file.ts";
import { type CMakeCommand, SCOPE } from "./cmake-syntax.ts";
import type { CMakeVariables } from "./cmake-variables.ts";

/** What a command states besides names: include directories, precompiled headers, dependencies and the standard. */
export function readSettings(file: BuildFile, { name, args }: CMakeCommand, variables: CMakeVariables): void {
  const operands = (from: number): string[] => variables.words(args.slice(from)).filter((word) => !SCOPE.test(word));
  const first = (): string => variables.words(args.slice(0, 1))[0] ?? "";
  if (name.endsWith("include_directories")) {
    for (const path of operands(name.startsWith("target_") ? 1 : 0)) {
      if (file.name === "CMakeLists.txt" || path.startsWith("/")) file.includeDirectory(path);
    }
  } else if (name === "set" || name === "list") {
    // Such a list is often used in another file, where its value is unknown.
    const at = name === "list" ? 1 : 0;
    const isPathList = /_INCLUDE_(?:DIRS?|DIRECTORIES|PATHS?)$/.test(args[at]?.text ?? "");
    for (const path of isPathList ? operands(at + 1) : []) if (path.startsWith(ROOT)) file.includeDirectory(path);
  } else if (name === "target_precompile_headers" && args[1]?.text !== "REUSE_FROM") {
    for (const header of operands(1)) file.forceInclude(header, true);
  } else if (name === "find_package" || name === "find_dependency") file.dependOn(first(), false);
  else if (name === "fetchcontent_declare" || name === "externalproject_add") file.dependOn(first(), true);
  else if (name === "pkg_check_modules" || name === "pkg_search_module") {
    for (const word of operands(1)) if (!/^[A-Z_]+$/.test(word)) file.dependOn(word.replace(/[<>=].*/, ""), false);
  } else if (name === "cpmaddpackage" || name === "cpmfindpackage") {
    const words = operands(0);
    const shorthand = first().split(/[@#]/)[0]?.split("/").at(-1) ?? "";
    file.dependOn(words.includes("NAME") ? (words[words.indexOf("NAME") + 1] ?? "") : shorthand, true);
  }
  args.forEach((argument, index) => {
    const previous = args[index - 1]?.text ?? "";
    if (argument.text.startsWith("cxx_std_") || /^(?:CMAKE_)?CXX_STANDARD$/.test(previous)) {
      for (const standard of variables.words([argument])) file.useStandard(standard);
    } else if (previous === "CMAKE_INCLUDE_CURRENT_DIR" && /^(?:1|ON|TRUE|YES)$/i.test(argument.text)) {
      file.includeDirectory(".");
    }
  });
}
