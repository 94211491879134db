import { parseHeaderName, type HeaderName, type Include, type SourceFile } from "../../syntax/directive.ts";
import { substitute } from "../../syntax/expansion.ts";
import { spell, type Token } from "../../syntax/lexer.ts";
import { readArguments } from "../../syntax/parser.ts";
import type { BuildIndex } from "../build-index.ts";
import type { MacroIndex } from "../macro-index.ts";
import { append, getOrCreate, lazy } from "../memo.ts";
import { HeaderResolver, isToolchainHeader } from "./header-resolver.ts";
import { LinksBuilder, type Links, type NumberSet } from "./links.ts";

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
  private readonly computedPlaces = new Map<string, Place[]>();
  private readonly includersByFile = new Map<SourceFile, Include[]>();
  private readonly reachingFile = new Map<number, NumberSet>();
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
    this.twin = earlier && this.resolvesLike(earlier) ? earlier : undefined;
  }

  /** Its number in `links`. */
  numberOf(file: SourceFile): number {
    return this.numbers().get(file)!;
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
    return include.header ? [include.header] : this.headersIn(include.tokens, MACRO_HOPS);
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
  reaching(files: readonly number[]): NumberSet {
    const walk = (): NumberSet => this.links().reaching([files]);
    return files.length === 1 ? getOrCreate(this.reachingFile, files[0]!, walk) : walk();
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
    const key = `${file.path.slice(0, file.path.lastIndexOf("/") + 1)}\0${include.text}`;
    return getOrCreate(this.computedPlaces, key, () =>
      this.headers(include).flatMap((one) => resolver.resolve(one, file.path)),
    );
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
    sources.forEach((file, number) => {
      builder.addFile();
      if (known && twin!.sources[number] === file && !twin!.computing.has(number)) {
        return builder.copyIncludes(known, number);
      }
      for (const include of file.includes) {
        if (!include.header) this.computing.add(number);
        builder.addInclude(include.row);
        for (const place of this.placesOf(include)) if (place.number !== number) builder.addTarget(place.number);
      }
    });
    return builder.finish();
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
