import type { BuildFacts } from "../../build-files/facts.ts";
import { isBuildFile } from "../../build-files/read.ts";
import { baseName } from "../../build-files/text.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { InFile } from "../../index/build-index.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isVendoredPath } from "../../index/source-paths.ts";
import { Include, type MacroTest } from "../../syntax/directive.ts";
import { wholeConditional } from "../conditions/macro-references.ts";
import { isPartOf, speaksFor } from "./build-scope.ts";
import type { UnwiredOption } from "./unwired-options.ts";

export const HAVE_CONFIG_H = "HAVE_CONFIG_H";

/** `option` is the header, where the build writes it. */
export type UnreadConfigHeader = UnwiredOption & { readonly header: string };

function passesIt({ build, paths }: Project, { system: builder }: InFile<BuildFacts>): boolean {
  // configure may put DEFS into a template of any name.
  if (
    builder === "autoconf" &&
    paths.some(
      (path) => /\.in$/.test(path) && /mak|mk|rules|defs|config\.in/i.test(baseName(path)) && !isBuildFile(path),
    )
  ) {
    return true;
  }
  return (
    build.files.some(
      ({ system, implicitFlags }) => isPartOf(system, builder) && implicitFlags.includes(HAVE_CONFIG_H),
    ) || build.definitionsOf(HAVE_CONFIG_H).some(({ kind, system }) => kind === "flag" && isPartOf(system, builder))
  );
}

/** The one header that a conditional of nothing but this test includes. */
function guardedHeader({ branch }: MacroTest): string | undefined {
  const includes = wholeConditional(branch).filter((directive) => directive instanceof Include);
  const isAlone = branch.position === 0 && branch.tests.length === 1;
  const [first] = includes;
  return isAlone && first?.header && branch.contains(first) ? baseName(first.header.name) : undefined;
}

/** Whether the build's headers reach the test's file, or most others, in some other way. */
function isIncludedAnyway({ includes, build }: Project, test: MacroTest, headers: readonly string[]): boolean {
  const isGuarded = ({ ancestors }: Include): boolean =>
    ancestors.some((branch) => branch.tests.some(({ name }) => name === HAVE_CONFIG_H));
  // Where most files include it outright, the test came with a file from another project.
  const all = headers.flatMap((name) => [
    ...(includes.outside.get(name) ?? []),
    ...includes.resolve({ name, isAngled: true }, "").flatMap((template) => includes.includers(template)),
  ]);
  if (2 * all.filter(isGuarded).length < all.length) return true;
  const related = [...includes.reachedFrom([test.file, ...includes.includers(test.file).map(({ file }) => file)])];
  return (
    [...build.forcedIncludes].some((path) => headers.includes(baseName(path))) ||
    related.some((file) =>
      file.includes.some((each) => headers.includes(baseName(each.header?.name ?? "")) && !isGuarded(each)),
    )
  );
}

/** The first `#ifdef HAVE_CONFIG_H` around a header that a build writes, where that build does not pass the macro. */
export function unreadConfigHeaderIn(focus: Focus): UnreadConfigHeader | undefined {
  const { project } = focus;
  const tests = (focus.tested.get(HAVE_CONFIG_H) ?? []).filter(
    ({ file }) => focus.has(file) && !isTestOrExamplePath(file.path),
  );
  if (tests.length === 0 || project.macros.mayHaveDirective(HAVE_CONFIG_H) || project.isKnownMacro(HAVE_CONFIG_H))
    return undefined;
  for (const writer of project.build.files) {
    const { generatedHeaders, path, system } = writer;
    if (generatedHeaders.length === 0 || isVendoredPath(path) || passesIt(project, writer)) continue;
    const names = generatedHeaders.map(({ name }) => name);
    const test = tests.find((each) => names.includes(guardedHeader(each) ?? "") && speaksFor(path, each.file.path));
    const written = test && generatedHeaders.find(({ name }) => name === guardedHeader(test));
    if (!test || !written || isIncludedAnyway(project, test, [written.name])) continue;
    return {
      file: test.file,
      test,
      header: written.name,
      option: { name: written.name, line: written.line, kind: "result", path, system },
    };
  }
  return undefined;
}
