import { COLUMN, ROW_WIDTH } from "../syntax/directive-table.ts";
import { Define, type MacroDirective, type MacroTest, type SourceFile } from "../syntax/directive.ts";
import { hashName } from "../syntax/name-hash.ts";
import { HashIndex } from "./hash-index.ts";
import { append, lazy } from "./memo.ts";
import { NONE, trimmed } from "../syntax/trimmed.ts";

type TestsByName = ReadonlyMap<string, readonly MacroTest[]>;

interface Entry {
  readonly directives: readonly MacroDirective[];
  readonly definitions: readonly Define[];
}

const isDefine = (directive: MacroDirective): directive is Define => directive instanceof Define;

function namesWithTest(all: TestsByName, fits: (test: MacroTest) => boolean): TestsByName {
  const found = new Map<string, readonly MacroTest[]>();
  all.forEach((tests, name) => tests.some(fits) && found.set(name, tests));
  return found;
}

/** Where the tree's sources define, test, use and mention each name. Lists are in the order of path and line. */
export class MacroIndex {
  private readonly testsByName = new Map<string, MacroTest[]>();
  private readonly entries = new Map<string, Entry>();
  private readonly rows: HashIndex;
  private readonly beyondGuards = lazy(() =>
    namesWithTest(this.testsByName, ({ branch, file, name }) => !branch.isGuard || file.guard!.name !== name),
  );
  private readonly withValues = lazy(() => namesWithTest(this.beyondGuards(), ({ form }) => form !== "defined"));
  private readonly uses = lazy(() => this.indexWords("uses"));
  private readonly mentions = lazy(() => this.indexWords("mentions"));

  constructor(private readonly sources: readonly SourceFile[]) {
    this.rows = new HashIndex(
      sources.map(({ table }) => ({ values: table.rows, offset: COLUMN.nameHash, stride: ROW_WIDTH })),
    );
    for (const { tests } of sources) for (const test of tests) append(this.testsByName, test.name, test);
  }

  /** Every name that a condition reads, include guards too. */
  get tested(): TestsByName {
    return this.testsByName;
  }

  /** `tested`, less the names that only include guards read. Those are most of a large tree's. */
  get testedBeyondGuards(): TestsByName {
    return this.beyondGuards();
  }

  /** The names that some condition expands or passes to a macro, each with all of its tests. */
  get expanded(): TestsByName {
    return this.withValues();
  }

  tests(name: string): readonly MacroTest[] {
    return this.testsByName.get(name) ?? NONE;
  }

  /** Its `#define`s and `#undef`s. */
  directives(name: string): readonly MacroDirective[] {
    return this.entryFor(name).directives;
  }

  definitions(name: string): readonly Define[] {
    return this.entryFor(name).definitions;
  }

  /** Whether it has a `#define`. It looks no further than the first. */
  isDefined(name: string): boolean {
    const known = this.entries.get(name);
    if (known) return known.definitions.length > 0;
    return this.rows.some(hashName(name), (file, row) => {
      const directive = this.sources[file]!.directiveAt(row);
      return directive instanceof Define && directive.isNamed(name);
    });
  }

  /** A quick test that makes no objects: false is certain, and true is nearly so. */
  mayHaveDirective(name: string): boolean {
    return this.rows.has(hashName(name));
  }

  /** Files whose code or macro bodies have the name. Only for names that are `isMacroLike`; rarely, a file too many. */
  filesUsing(name: string): SourceFile[] {
    return this.filesWith(this.uses(), name);
  }

  isUsed(name: string): boolean {
    return this.uses().has(hashName(name));
  }

  isUsedIn({ table }: SourceFile, name: string): boolean {
    return table.uses.includes(hashName(name));
  }

  /** Like `filesUsing`, for comments, strings and `#error` text. */
  filesMentioning(name: string): SourceFile[] {
    return this.filesWith(this.mentions(), name);
  }

  private entryFor(name: string): Entry {
    let entry = this.entries.get(name);
    if (entry) return entry;
    const directives = trimmed(
      this.rows
        .find(hashName(name), (file, row) => this.sources[file]!.directiveAt(row) as MacroDirective)
        .filter((directive) => directive.isNamed(name)),
    );
    entry = { directives, definitions: directives.every(isDefine) ? directives : directives.filter(isDefine) };
    this.entries.set(name, entry);
    return entry;
  }

  private filesWith(index: HashIndex, name: string): SourceFile[] {
    return [...new Set(index.find(hashName(name), (file) => this.sources[file]!))];
  }

  private indexWords(kind: "uses" | "mentions"): HashIndex {
    return new HashIndex(this.sources.map(({ table }) => ({ values: table[kind], offset: 0, stride: 1 })));
  }
}
