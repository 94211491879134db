import { posix } from "node:path";
import { isSystemHeader, standardHeader } from "../../knowledge/standard-headers.ts";
import type { HeaderName } from "../../syntax/directive.ts";
import { append } from "../memo.ts";
import { withoutTemplateSuffix } from "../source-paths.ts";
import { baseName, lastPartStart } from "../../build-files/text.ts";
import { NONE } from "../../syntax/trimmed.ts";

const NEEDS_NORMALIZING = /[./\\][/\\]/;

/** A path's last two parts. */
const endOf = (path: string): string => path.slice(lastPartStart(path, Math.max(lastPartStart(path) - 1, 0)));

function sharedPrefixLength(a: string, b: string): number {
  let length = 0;
  for (const shorter = Math.min(a.length, b.length); length < shorter && a.charCodeAt(length) === b.charCodeAt(length);)
    length++;
  return lastPartStart(a, length);
}

function preferExactCase<File extends { readonly path: string }>(
  files: readonly File[],
  name: string,
): readonly File[] {
  const exact = files.length > 1 ? files.filter(({ path }) => withoutTemplateSuffix(path).endsWith(name)) : files;
  return exact.length > 0 ? exact : files;
}

/** Whether a toolchain supplies the header. */
export function isToolchainHeader(name: string): boolean {
  return standardHeader(name) !== undefined || isSystemHeader(name);
}

/** Finds the files that an `#include` may name, with no build to give the search path. Case and slashes do not matter. */
export class HeaderResolver<File extends { readonly path: string }> {
  /** By lower-case path. A template stands under the path of its output. */
  private readonly byPath = new Map<string, File[]>();
  /** Each path is under its last part, and under its last two. */
  private readonly pathsByEnd = new Map<string, string[]>();
  private readonly angled = new Map<string, readonly File[]>();
  private readonly quoted = new Map<string, readonly File[]>();

  constructor(
    files: Iterable<File>,
    private readonly includeDirectories: ReadonlySet<string> = new Set(),
  ) {
    for (const file of files) append(this.byPath, withoutTemplateSuffix(file.path).toLowerCase(), file);
    for (const path of this.byPath.keys()) {
      append(this.pathsByEnd, baseName(path), path);
      if (path.includes("/")) append(this.pathsByEnd, endOf(path), path);
    }
  }

  /** Several files where the choice is the build's, as between per-platform folders. */
  resolve({ name, isAngled }: HeaderName, fromPath: string): readonly File[] {
    const beside = isAngled ? undefined : this.beside(name, fromPath);
    if (beside) return beside;
    const searched = isAngled ? this.angled : this.quoted;
    let found = searched.get(name);
    if (!found) searched.set(name, (found = this.search(name, isAngled)));
    return found.length < 2 ? found : this.closest(found, fromPath);
  }

  private closest(found: readonly File[], fromPath: string): File[] {
    const closeness = found.map(({ path }) => sharedPrefixLength(path, fromPath));
    const closest = closeness.reduce((a, b) => Math.max(a, b));
    return found.filter((_, at) => closeness[at] === closest);
  }

  private beside(name: string, fromPath: string): readonly File[] | undefined {
    const path = (fromPath.slice(0, lastPartStart(fromPath)) + name).replaceAll("\\", "/").toLowerCase();
    const files = this.byPath.get(NEEDS_NORMALIZING.test(name) ? posix.normalize(path) : path);
    return files && preferExactCase(files, name);
  }

  private search(name: string, isAngled: boolean): readonly File[] {
    let wanted = name.replaceAll("\\", "/").toLowerCase();
    if (NEEDS_NORMALIZING.test(name)) wanted = posix.normalize(wanted).replace(/^(?:\.\.\/)+/, "");
    const tail = `/${wanted}`;
    const paths = this.pathsByEnd.get(endOf(wanted))?.filter((path) => path === wanted || path.endsWith(tail));
    if (!paths?.length) return NONE;
    const rootOf = ({ path }: File): string => withoutTemplateSuffix(path).slice(0, -tail.length);
    const files = paths.length === 1 ? this.byPath.get(paths[0]!)! : paths.flatMap((path) => this.byPath.get(path)!);
    if (files.length === 1 && paths[0] === wanted && wanted.includes(".")) return files;
    const onSearchPath = (file: File): boolean => this.includeDirectories.has(rootOf(file)) || rootOf(file) === "";
    // A project's own lib/string.h is not what <string.h> means, unless its folder is searched. But "port.h" is
    // more likely the project's than Solaris's.
    if (isAngled ? isToolchainHeader(wanted) : standardHeader(wanted) !== undefined) {
      return files.filter(
        (file) => wanted.includes(".") && (onSearchPath(file) || baseName(rootOf(file)) === "include"),
      );
    }
    // The build's search path decides, except against a folder that looks like a part of it which we could not read.
    const mayBeSearched = (file: File): boolean =>
      onSearchPath(file) || /^(?:inc|include|src)$/i.test(baseName(rootOf(file)));
    const isSettled = files.some((file) => this.includeDirectories.has(rootOf(file)));
    // Nor is a folder inside an include folder searched: its headers are named with it.
    const likely = files.filter((file) => (isSettled ? mayBeSearched(file) : !/(?:^|\/)include\//.test(rootOf(file))));
    return preferExactCase(likely.length > 0 ? likely : files, name);
  }
}
