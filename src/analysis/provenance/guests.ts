import type { SourceFile } from "../../syntax/directive.ts";
import { append, concatenated, lazy, memoizeByKey } from "../../index/memo.ts";
import { code } from "../../diagnostics/wording.ts";
import { commonest, type Owners } from "./owners.ts";
import type { PackageFolder } from "./package-folders.ts";
import { dependenceOn, isConfiguration, isProduct } from "./project-headers.ts";

/** With fewer directives than this, files that need nothing of the project may be a contributor's helper. */
const LEAST_DIRECTIVES = 40;
/** Whoever has this share of the product's files is no guest in it. */
const HOST_SHARE = 1 / 3;
/** Past this share of files that build on the project, the rest are a part of it too. */
const PATCHED_SHARE = 0.1;
/** A configuration header with so many tests works the settings out, and is not where users write them. */
const TESTS_OF_A_DERIVATION = { all: 150, ofToolchains: 20 };
const LIBRARY = /^(?:[^/]+\/)*?(?:libs?|libraries|ext)\/[^/]+/;
/** Past so many steps from holder to holder the search gives up, and every file is reviewed. */
const LONGEST_CHAIN = 30;
const SAMPLE = 200;
const GENERIC_PREFIX = /^(?:HAVE|HAS|CONFIG|USE|WITH|ENABLE|NO|DEBUG)$/;

export interface Tree {
  readonly sources: readonly SourceFile[];
  /** The sources of each folder whose name does not say that it is vendored. */
  readonly folders: ReadonlyMap<string, readonly SourceFile[]>;
  readonly around: (folder: string) => readonly PackageFolder[];
  readonly owners: Owners;
}

interface Guest {
  readonly mark: string;
  readonly signed: readonly SourceFile[];
  /** With the unsigned ones that go with them, by their stem or their folder. */
  readonly files: readonly SourceFile[];
}

const stemOf = ({ path }: SourceFile): string => path.replace(/\.\w+$/, "");

function isForEditing({ path, notice, tests }: SourceFile): boolean {
  if (notice.claim === "skeleton") return true;
  if (!isConfiguration(path) || tests.length >= TESTS_OF_A_DERIVATION.all) return false;
  return tests.filter(({ name }) => name.startsWith("_")).length < TESTS_OF_A_DERIVATION.ofToolchains;
}

/** The files that no holder of the root's licence signs, by the mark that they have in its place. */
function candidatesIn({ sources, folders, around, owners }: Tree): Guest[] {
  const [signed, all] = [new Map<string, SourceFile[]>(), new Map<string, SourceFile[]>()];
  const isSigningTree = 2 * sources.filter(({ notice }) => notice.holders.length > 0).length > sources.length;
  const holdersMark = memoizeByKey((holder: string) => `another copyright holder (${code(holder)})`);
  for (const [path, inFolder] of folders) {
    const library = isSigningTree ? LIBRARY.exec(path)?.[0] : undefined;
    const licensed = around(path).find(({ licences }) => licences.length > 0);
    const ofFolder = licensed && `a licence file in ${code(licensed.path)}`;
    const ofLibrary = library && `no copyright holder, in ${code(library)}`;
    const markOf = ({ notice: { holders, licence } }: SourceFile): string | undefined =>
      ofFolder ??
      (holders.length > 0 ? holdersMark(holders[0]!) : ofLibrary) ??
      (licence && !owners.licences.has(licence) ? `another licence (${licence})` : undefined);
    const files = inFolder.filter(
      (file) => !file.notice.holders.some((holder) => owners.named.has(holder)) && !isForEditing(file),
    );
    const marks = files.map(markOf);
    if (!marks.some(Boolean)) continue;
    const byStem = lazy(() => new Map(files.flatMap((file, at) => (marks[at] ? [[stemOf(file), marks[at]]] : []))));
    const usual = 2 * marks.filter(Boolean).length > inFolder.length ? commonest(marks) : undefined;
    files.forEach((file, at) => {
      const mark = marks[at] ?? byStem().get(stemOf(file)) ?? usual;
      // A licence alone does not tie the files of two folders together.
      const key = mark?.startsWith("another licence") ? `${mark}\0${path}` : mark;
      if (key !== undefined) append(all, key, file);
      if (marks[at]) append(signed, key!, file);
    });
  }
  return [...all].map(([key, files]) => ({ mark: key.split("\0")[0]!, signed: signed.get(key)!, files }));
}

function prefixesTestedIn({ tests }: SourceFile): string[] {
  const prefixes = new Set(tests.map(({ name }) => /^[A-Z][A-Z\d]*(?=_)/.exec(name)?.[0] ?? ""));
  return [...prefixes].filter((prefix) => prefix !== "" && !GENERIC_PREFIX.test(prefix));
}

/** Moves into `own` each file that includes one of its headers or tests a name of its prefix, until none is left. */
function spread(own: Set<SourceFile>, apart: Set<SourceFile>, guests: readonly Guest[], { sources }: Tree): void {
  const step = Math.ceil(own.size / SAMPLE);
  const sample = [...own].filter((_, at) => at % step === 0);
  const prefix = commonest(sample.flatMap(prefixesTestedIn));
  const join = (file: SourceFile): unknown => apart.delete(file) && own.add(file);
  for (let round = 0, before = -1; before !== apart.size; round++) {
    if (round === LONGEST_CHAIN) return apart.clear();
    before = apart.size;
    const buildsOnProject = dependenceOn(sources, (file) => own.has(file));
    guests = guests.filter(({ files }) => files.some((file) => apart.has(file)));
    for (const { signed, files } of guests) {
      let room = PATCHED_SHARE * signed.length - signed.filter((file) => own.has(file)).length;
      for (const file of files.filter((one) => apart.has(one))) {
        if (room < 0) break;
        if (!buildsOnProject(file) && !(round === 0 && prefixesTestedIn(file).includes(prefix!))) continue;
        join(file);
        if (signed.includes(file)) room--;
      }
      if (room < 0) files.forEach(join);
    }
  }
}

/**
 * The libraries that were copied in under terms like the project's, by path, each with the evidence. Their notice alone
 * could be a contributor's. But a contributor's code includes the project's headers or tests its macros, directly or
 * through other contributors' code, and a library of some size does neither.
 */
export function guestSources(tree: Tree, isKnownForeign: (file: SourceFile) => boolean): Map<string, string> {
  const candidates = candidatesIn(tree);
  if (candidates.length === 0) return new Map();
  const reviewed = concatenated(tree.folders.values()).filter((file) => !isKnownForeign(file));
  const product = new Set(reviewed.filter(isProduct));
  const sizeOf = (files: Iterable<SourceFile>): number => [...files].filter((file) => product.has(file)).length;
  const guests = candidates.filter(({ files }) => sizeOf(files) <= HOST_SHARE * product.size);
  const apart = new Set(concatenated(guests.map(({ files }) => files)).filter((file) => !isKnownForeign(file)));
  if (apart.size > 0) spread(new Set(reviewed.filter((file) => !apart.has(file))), apart, guests, tree);
  const found = guests
    .filter(({ files }) => files.reduce((sum, { rowCount }) => sum + rowCount, 0) >= LEAST_DIRECTIVES)
    .flatMap(({ mark, files }) => files.filter((file) => apart.has(file)).map((file) => ({ file, mark })));
  if (2 * sizeOf(found.map(({ file }) => file)) > product.size) return new Map();
  return new Map(found.map(({ file, mark }) => [file.path, `it has ${mark}, and uses nothing of the project`]));
}
