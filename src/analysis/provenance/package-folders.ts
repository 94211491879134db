import type { Notice } from "../../syntax/directive.ts";
import { baseName, folderOf } from "../../build-files/text.ts";
import { append } from "../../index/memo.ts";

/** A folder that has the marks of a package. Whose package it is, its files must tell. */
export interface PackageFolder {
  readonly path: string;
  readonly mark: "licence" | "version" | "sdk" | "manifest";
  readonly licences: readonly Notice[];
}

const LICENCE_FILE = /(?:^|\/)(?:(?:un)?licen[cs]e|copying|copyright)(?:[._-][\w.-]{1,20})?$/i;
const NOT_TEXT = /\.(?:[ch]\w{0,2}|py|sh|js|ts|json|ya?ml|pdf|doc|docx|png|in|cmake)$/i;
const VERSIONED = /^[a-z][\w+-]*?[a-z+][\d]?[-_]v?\d+(?:\.\d+)+[a-z]?$/i;
const SDK =
  /(?:^|[-_])(?:cmsis\d*|\w*sdk|hal_driver|ll_driver|stdperiph|std_?driver|peripheral_library|driverlib|nrfx|asf\d?)(?:$|[-_])/i;
const ARDUINO_LIBRARY = /(?:^|\/)lib(?:s|raries)?\/[^/]+\/library\.properties$/;

export const isLicencePath = (path: string): boolean => LICENCE_FILE.test(path) && !NOT_TEXT.test(path);

/** The licence files of each folder. The root is "". */
export function licencesByFolder(licences: ReadonlyMap<string, Notice>): Map<string, Notice[]> {
  const byFolder = new Map<string, Notice[]>();
  for (const [path, notice] of licences) append(byFolder, folderOf(path), notice);
  return byFolder;
}

/** For a folder, the package folders that hold it, outermost first. */
export function packageFoldersAround(
  paths: readonly string[],
  licences: ReadonlyMap<string, readonly Notice[]>,
): (folder: string) => readonly PackageFolder[] {
  const withManifest = new Set(
    paths.filter((path) => path.endsWith(".properties") && ARDUINO_LIBRARY.test(path)).map(folderOf),
  );
  const markOf = (path: string): PackageFolder["mark"] | undefined => {
    const name = baseName(path);
    if (SDK.test(name)) return "sdk";
    if (VERSIONED.test(name)) return "version";
    if (withManifest.has(path)) return "manifest";
    return licences.has(path) ? "licence" : undefined;
  };
  const known = new Map<string, readonly PackageFolder[]>([["", []]]);
  return function around(path: string): readonly PackageFolder[] {
    let found = known.get(path);
    if (!found) {
      const [outer, mark] = [around(folderOf(path)), markOf(path)];
      known.set(path, (found = mark ? [...outer, { path, mark, licences: licences.get(path) ?? [] }] : outer));
    }
    return found;
  };
}
