import { DRAFT_YEARS } from "../knowledge/language-standards.ts";
import { posix } from "node:path";
import { Conditionals } from "./conditionals.ts";
import type {
  BuildDefinition,
  BuildFacts,
  BuildFamily,
  BuildOption,
  BuildSystem,
  BuildVariable,
  GeneratedHeader,
} from "./facts.ts";
import { tiedSymbolsIn } from "./kconfig-ties.ts";
import { isMacroLike, LONGEST_NAME, macroWords, UNKNOWN } from "./macro-words.ts";
import { detached } from "../syntax/detached.ts";
import { baseName, lastAtOrBefore, plainText } from "./text.ts";
import { type BuildValue, valueAt } from "./values.ts";

/** Starts a path that is relative to the tree's root and not to the build file. */
export const ROOT = "//";

const STANDARD_YEARS = /^(?:(?:19)?(98)|(?:20)?(03|11|14|17|20|23|26)|(0x|1y|1z|2a|2b|2c))$/;
/** `__$(ARCH)__` and `$(FILE)_H` would vouch for nearly anything. */
const FEWEST_FAMILY_LETTERS = 3;

const isVariableName = (name: string): boolean => name.length <= LONGEST_NAME && /^[A-Za-z_][\w-]*$/.test(name);

/** One build file while it is read: its text, and the facts that its reader has found so far. */
export class BuildFile {
  readonly text: string;
  readonly name: string;
  /** The folder that holds the file, starting with ROOT. */
  readonly directory: string;
  system: BuildSystem | undefined;
  absolutePaths: BuildFacts["absolutePaths"];
  definesUnknownNames = false;
  targetsMsvc = false;
  readonly implicitFlags = new Set<string>();
  forcesGeneratedHeader = false;
  readonly disabledWarnings = new Set<string>();
  /** The text whose macro-like words count as mentions. */
  mentioningText: string;

  readonly #definitions = new Map<string, BuildDefinition>();
  readonly #families = new Map<string, BuildFamily>();
  readonly #variables = new Map<string, BuildVariable>();
  readonly #options = new Map<string, BuildOption>();
  readonly #generatedHeaders = new Map<string, GeneratedHeader>();
  readonly #standards = new Set<number>();
  readonly #includeDirectories = new Set<string>();
  readonly #forcedIncludes = new Map<string, boolean>();
  readonly #dependencies = new Map<string, boolean>();
  #lineStarts: number[] | undefined;
  #conditionals: Conditionals | undefined;

  constructor(path: string, text: string) {
    this.text = plainText(text);
    this.mentioningText = this.text;
    this.name = baseName(path);
    this.directory = ROOT + path.slice(0, Math.max(0, path.lastIndexOf("/")));
  }

  /** Records `NAME`, `NAME=value` or `NAME(args)`. A name with an UNKNOWN part is a family. Anything else is ignored. */
  define(spelling: string, offset: number, kind: BuildDefinition["kind"], given?: BuildValue): void {
    const name = /^[A-Za-z_*][\w*]*(?=$|[=(])/.exec(spelling)?.[0];
    if (name === undefined || name.length > LONGEST_NAME) return;
    if (name.includes(UNKNOWN)) {
      if (kind !== "variable") this.#defineFamily(name, offset);
      return;
    }
    const written = given ?? (spelling[name.length] === "=" ? valueAt(spelling, name.length + 1) : {});
    const value = kind === "variable" || this.#isOnlyWhenOn(name, written, offset) ? {} : written;
    const key = `${kind} ${name} ${value.alwaysValued ?? value.value ?? value.variable}`;
    if (this.#definitions.has(key)) return;
    this.#definitions.set(key, { name: detached(name), line: this.#lineAt(offset), kind, ...value });
  }

  /** Records an assignment, if `text` starts with a number, a truth value or a choice of 0 and 1. */
  assign(name: string, text: string, offset: number): void {
    const { value, alwaysValued } = valueAt(text, 0);
    for (const each of alwaysValued ? ["0", "1"] : value === undefined ? [] : [value]) {
      this.#addVariable({ name, value: each }, offset);
    }
  }

  /** Records an option that the user turns on or off. `off` is how the build spells the latter. */
  offer(name: string, off: string, offset: number): void {
    this.#addVariable({ name, value: off, isOption: true }, offset);
    this.declare(name, "option", offset);
  }

  declare(name: string, kind: BuildOption["kind"], offset: number): void {
    if (!isVariableName(name) || this.#options.has(name)) return;
    this.#options.set(name, { name: detached(name), line: this.#lineAt(offset), kind });
  }

  /** Ignores a path that is no header's. */
  generateHeader(path: string, offset: number, template?: string): void {
    const name = baseName(path);
    if (!/^[\w.-]+\.h(?:h|pp|xx)?$/.test(name)) return;
    this.#generatedHeaders.set(name, {
      name: detached(name),
      line: this.#lineAt(offset),
      template: template && detached(baseName(template)),
    });
  }

  /** Records each `NAME` or `NAME=value` of a list that is separated by blanks, commas or semicolons. */
  defineAll(list: string, offset: number, kind: BuildDefinition["kind"] = "flag"): void {
    for (const entry of list.matchAll(
      /(?<![^\s;,])\\?["']?(\w+)(?![^\s;,="'\\(])(?:=(?:\\?"[^"\n]{0,200}")?[^\s;]*)?/g,
    )) {
      if (isMacroLike(entry[1] ?? "")) this.define(entry[0].replace(/^\W+/, ""), offset + entry.index, kind);
    }
  }

  /** Takes `17`, `2a`, `c++17`, `gnu++1z`, `stdcpp20`, `cxx_std_14` and the like. */
  useStandard(spelling: string): void {
    const [, old, year, draft] = STANDARD_YEARS.exec(spelling.toLowerCase().replace(/^[a-z+_]+/, "")) ?? [];
    if (old !== undefined) this.#standards.add(1998);
    else if (year !== undefined) this.#standards.add(2000 + Number(year));
    else if (draft !== undefined) this.#standards.add(2000 + Number(DRAFT_YEARS[draft]));
  }

  forgetStandards(): void {
    this.#standards.clear();
  }

  /** Ignores a directory that is computed or lies outside the tree. */
  includeDirectory(spelling: string): void {
    const path = spelling.replaceAll("\\", "/");
    if (!/^(?:\/\/|(?!\/))[^*$%@<>:"'`={}()]*$/.test(path) || path === "") return;
    const fromRoot = path.startsWith(ROOT) ? path : `${this.directory}/${path}`;
    const normal = posix.normalize(`./${fromRoot}/`).slice(0, -1);
    if (normal !== ".." && !normal.startsWith("../")) this.#includeDirectories.add(normal === "." ? "" : normal);
  }

  forceInclude(spelling: string, isPrecompiled = false): void {
    const parts = spelling.replace(/[<>"']/g, "").split(/[\\/]/);
    const known = parts.slice(parts.findLastIndex((part) => /[*$%@]/.test(part)) + 1);
    const path = known.filter((part) => part !== "" && part !== "." && part !== "..").join("/");
    if (path !== "") this.#forcedIncludes.set(detached(path), isPrecompiled || this.#forcedIncludes.get(path) === true);
  }

  dependOn(name: string, fetched: boolean): void {
    if (!/^[A-Za-z][\w+.-]{0,80}$/.test(name)) return;
    const key = detached(name.toLowerCase());
    this.#dependencies.set(key, fetched || this.#dependencies.get(key) === true);
  }

  facts(): BuildFacts {
    return {
      system: this.system,
      definitions: [...this.#definitions.values()].sort((a, b) => a.line - b.line),
      families: [...this.#families.values()],
      variables: [...this.#variables.values()],
      options: [...this.#options.values()],
      generatedHeaders: [...this.#generatedHeaders.values()],
      definesUnknownNames: this.definesUnknownNames,
      tiedSymbols: this.system === "kconfig" ? tiedSymbolsIn(this.text) : undefined,
      implicitFlags: [...this.implicitFlags],
      disabledWarnings: Array.from(this.disabledWarnings, detached),
      mentions: macroWords(this.mentioningText),
      cxxStandards: [...this.#standards].sort((a, b) => a - b),
      includeDirectories: Array.from(this.#includeDirectories, detached),
      forcesGeneratedHeader: this.forcesGeneratedHeader,
      forcedIncludes: [...this.#forcedIncludes.keys()],
      precompiledHeaders: [...this.#forcedIncludes].flatMap(([path, isPrecompiled]) => (isPrecompiled ? path : [])),
      absolutePaths: this.absolutePaths,
      targetsMsvc: this.targetsMsvc,
      dependencies: Array.from(this.#dependencies, ([name, fetched]) => ({ name, fetched })),
    };
  }

  /** As in `if(X) add_definitions(-DX=${X})`, where the value is never off. */
  #isOnlyWhenOn(name: string, { variable, alwaysValued }: BuildValue, offset: number): boolean {
    if (variable === undefined && !alwaysValued) return false;
    this.#conditionals ??= new Conditionals(this.text);
    return this.#conditionals.wordsAround(offset)?.includes(variable ?? name) ?? true;
  }

  #addVariable(variable: Omit<BuildVariable, "line">, offset: number): void {
    const { name, value, isOption } = variable;
    const key = `${name} ${value} ${isOption}`;
    if (!isVariableName(name) || this.#variables.has(key)) return;
    this.#variables.set(key, { ...variable, name: detached(name), line: this.#lineAt(offset) });
  }

  #defineFamily(pattern: string, offset: number): void {
    const prefix = detached(pattern.slice(0, pattern.indexOf(UNKNOWN)));
    const suffix = detached(pattern.slice(pattern.lastIndexOf(UNKNOWN) + 1));
    const key = prefix + UNKNOWN + suffix;
    const isVague = key.replace(/[_*]/g, "").length < FEWEST_FAMILY_LETTERS || !key.includes("_");
    this.definesUnknownNames ||= isVague;
    if (isVague || this.#families.has(key)) return;
    this.#families.set(key, { prefix, suffix, line: this.#lineAt(offset) });
  }

  #lineAt(offset: number): number {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let end = this.text.indexOf("\n"); end >= 0; end = this.text.indexOf("\n", end + 1)) {
        this.#lineStarts.push(end + 1);
      }
    }
    return lastAtOrBefore(this.#lineStarts, offset) + 1;
  }
}
