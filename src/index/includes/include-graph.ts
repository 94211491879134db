import { parseHeaderName, type HeaderName, type Include, type SourceFile } from "../../syntax/directive.ts";
import { substitute } from "../../syntax/expansion.ts";
import { spell, type Token } from "../../syntax/lexer.ts";
import { readArguments } from "../../syntax/parser.ts";
import type { BuildIndex } from "../build-index.ts";
import type { MacroIndex } from "../macro-index.ts";
import { append, getOrCreate, lazy } from "../memo.ts";
import { folderOf } from "../../build-files/text.ts";
import { HeaderResolver, isToolchainHeader } from "./header-resolver.ts";
import { LinksBuilder, type Links } from "./links.ts";
import type { Reaching } from "./reaching.ts";

const MACRO_HOPS = 4;

/** A file as the resolver knows it, so that one resolver serves every revision that has the same paths. */
interface Place {
  readonly path: string;
  readonly number: number;
}

/** Which of the tree's files include which, on any branch. */
export class IncludeGraph {
  private readonly resolver: () => HeaderResolver<Place> = lazy(
    () =>
      this.twin?.resolver() ??
      new HeaderResolver(
        this.sources.map(({ path }, number) => ({ path, number })),
        this.build.includeDirectories,
      ),
  );
  private readonly numbers = lazy(() => this.numberFiles());
  private readonly outsideIncludes = lazy(() => this.findOutside());
  private readonly namedByMacro = new Map<string, HeaderName[]>();
  /** By the tokens of an `#include MACRO`, which all lines with its text share. */
  private readonly computed = new Map<readonly Token[], HeaderName[]>();
  private readonly includersByFile = new Map<SourceFile, Include[]>();
  private readonly reachingFile = new Map<number, Reaching>();
  /** Another revision's graph, in which each `#include` of a literal name resolves as it does here. */
  private readonly twin: IncludeGraph | undefined;
  /** The files with an `#include MACRO`, once it is linked. */
  private readonly computing = new Set<number>();

  readonly links: () => Links = lazy(() => this.link());

  /** The tree's headers that the build forces into translation units, or precompiles. */
  readonly forced = lazy(() => this.named(this.build.forcedIncludes));
  /** Those of them that it precompiles, which can be turned off. */
  readonly precompiled = lazy(() => this.named(this.build.precompiledHeaders));

  constructor(
    private readonly sources: readonly SourceFile[],
    private readonly macros: MacroIndex,
    private readonly build: BuildIndex,
    earlier?: IncludeGraph,
  ) {
    sources.forEach((file, number) => (file.numberHint = number));
    this.twin = earlier && this.resolvesLike(earlier) ? earlier : undefined;
  }

  /** Its number in `links`. */
  numberOf(file: SourceFile): number {
    if (this.sources[file.numberHint] === file) return file.numberHint;
    const number = this.numbers().get(file)!;
    file.numberHint = number ?? 0;
    return number;
  }

  fileAt(number: number): SourceFile {
    return this.sources[number]!;
  }

  includeAt(number: number): Include {
    const { owners, firstIncludes } = this.links();
    return this.sources[owners[number]!]!.includes[number - firstIncludes[owners[number]!]!]!;
  }

  resolve(header: HeaderName, fromPath: string): readonly SourceFile[] {
    return this.resolver()
      .resolve(header, fromPath)
      .map(({ number }) => this.sources[number]!);
  }

  /** The header that it names. For `#include MACRO`, each one that the macro is defined as. */
  headers(include: Include): readonly HeaderName[] {
    const { header } = include;
    return header
      ? [header]
      : getOrCreate(this.computed, include.tokens, () => this.headersIn(include.tokens, MACRO_HOPS));
  }

  /** The files that it may read. Empty for a header outside the tree. */
  targets(include: Include): readonly SourceFile[] {
    const { firstIncludes, targets } = this.links();
    const number = firstIncludes[this.numberOf(include.file)]! + include.position;
    const found: SourceFile[] = [];
    for (let at = targets.starts[number]!; at < targets.starts[number + 1]!; at++) {
      found.push(this.sources[targets.values[at]!]!);
    }
    return found;
  }

  /** Whether it reads something that is neither in the tree nor a toolchain's: a dependency, or a generated header. */
  isOpaque(include: Include): boolean {
    return this.targets(include).length === 0 && !(include.header && isToolchainHeader(include.header.name));
  }

  /** The directives that may read a file. */
  includers(file: SourceFile): readonly Include[] {
    return getOrCreate(this.includersByFile, file, () => {
      const { starts, values } = this.links().includers;
      const number = this.numberOf(file);
      const includers: Include[] = [];
      for (let at = starts[number]!; at < starts[number + 1]!; at++) includers.push(this.includeAt(values[at]!));
      return includers;
    });
  }

  /** The directives that name each header outside the tree: "version", "sys/types.h", "zlib.h". */
  get outside(): ReadonlyMap<string, readonly Include[]> {
    return this.outsideIncludes().named;
  }

  /** Each `#include MACRO` that leads to no file of the tree. */
  get unresolved(): readonly Include[] {
    return this.outsideIncludes().computed;
  }

  /** These files, and all that include one of them at any depth. The answer for one file is kept. */
  reaching(files: readonly number[]): Reaching {
    const find = (): Reaching => this.links().reaching(files);
    return files.length === 1 ? getOrCreate(this.reachingFile, files[0]!, find) : find();
  }

  /** Whether `from` is `to` or includes it at any depth. */
  reaches(from: SourceFile, to: SourceFile): boolean {
    return from === to || this.reaching([this.numberOf(to)]).has(this.numberOf(from));
  }

  /** These files, and all that they include at any depth. */
  reachedFrom(files: Iterable<SourceFile>): Set<SourceFile> {
    const { firstIncludes, targets } = this.links();
    const reached = new Set([...files].map((file) => this.numberOf(file)));
    for (const file of reached) {
      const end = targets.starts[firstIncludes[file + 1]!]!;
      for (let at = targets.starts[firstIncludes[file]!]!; at < end; at++) reached.add(targets.values[at]!);
    }
    return new Set([...reached].map((number) => this.sources[number]!));
  }

  private named(headers: Iterable<string>): SourceFile[] {
    return [...headers].flatMap((name) => this.resolve({ name, isAngled: true }, ""));
  }

  private placesOf(include: Include): readonly Place[] {
    const { header, file } = include;
    const resolver = this.resolver();
    if (header) return resolver.resolve(header, file.path);
    return this.headers(include).flatMap((one) => resolver.resolve(one, file.path));
  }

  private headersIn(tokens: readonly Token[], hops: number): HeaderName[] {
    const literal = parseHeaderName(spell(tokens));
    if (literal) return [literal];
    if (hops === 0 || tokens[0]?.kind !== "identifier") return [];
    const { text: name } = tokens[0];
    const defined = getOrCreate(this.namedByMacro, `${hops} ${name}`, () => {
      const all = this.macros.definitions(name).flatMap(({ body }) => this.headersIn(body, hops - 1));
      return [...new Map(all.map((header) => [header.name, header])).values()];
    });
    const given = tokens[1]?.text === "(" ? (readArguments(tokens, 1)?.arguments ?? []) : [];
    const path = given.map(spell).findLast((argument) => /\w\.\w/.test(argument));
    if (path === undefined) return defined;
    // `#include PORT_FILE(.., dir/a.h)` builds a path from its arguments. Where that cannot be followed, it ends in one.
    const built = this.macros
      .definitions(name)
      .flatMap((define) => (define.parameters ? this.headersIn(substitute(define, given), hops - 1) : []))
      .filter((header) => header.name !== path);
    const isFound = built.some((header) => this.resolver().resolve(header, "").length > 0);
    return isFound ? built : [...defined, parseHeaderName(path) ?? { name: path, isAngled: true }];
  }

  private resolvesLike({ sources, build }: IncludeGraph): boolean {
    const directories = ({ includeDirectories }: BuildIndex): string => [...includeDirectories].join("\0");
    return (
      sources.length === this.sources.length &&
      sources.every(({ path }, number) => path === this.sources[number]!.path) &&
      directories(build) === directories(this.build)
    );
  }

  private numberFiles(): Map<SourceFile, number> {
    const numbers = new Map<SourceFile, number>();
    this.sources.forEach((file, number) => numbers.set(file, number));
    return numbers;
  }

  private link(): Links {
    const { twin, sources } = this;
    const known = twin?.links();
    const builder = new LinksBuilder();
    // The files of a folder mostly stand together, and resolve the same line alike.
    const placesByLine = new Map<object, readonly Place[]>();
    let folder = "";
    for (let number = 0; number < sources.length; number++) {
      const file = sources[number]!;
      builder.addFile();
      if (known && twin!.sources[number] === file && !twin!.computing.has(number)) {
        builder.copyIncludes(known, number);
        continue;
      }
      const ownFolder = folderOf(file.path);
      if (folder !== ownFolder) placesByLine.clear();
      folder = ownFolder;
      for (const include of file.includes) {
        if (!include.header) this.computing.add(number);
        const line = include.header ?? include.tokens;
        let places = placesByLine.get(line);
        if (!places) placesByLine.set(line, (places = this.placesOf(include)));
        builder.addInclude();
        for (let at = 0; at < places.length; at++)
          if (places[at]!.number !== number) builder.addTarget(places[at]!.number);
      }
    }
    return builder.finish(known);
  }

  private findOutside(): { named: Map<string, Include[]>; computed: Include[] } {
    const { starts } = this.links().targets;
    const named = new Map<string, Include[]>();
    const computed: Include[] = [];
    for (let number = 0; number + 1 < starts.length; number++) {
      if (starts[number] !== starts[number + 1]) continue;
      const include = this.includeAt(number);
      if (!include.header) computed.push(include);
      for (const { name } of this.headers(include)) append(named, name, include);
    }
    return { named, computed };
  }
}
