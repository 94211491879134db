import { standardHeader } from "../../knowledge/standard-headers.ts";
import { headerBit } from "../../knowledge/toolchain-facts.ts";
import { RecentResults } from "../../syntax/recent-results.ts";
import type { Project } from "../../index/project.ts";
import { type Binding, type Doubt, doubtAbout, eitherOf, parseBinding, UNDEFINED } from "./binding.ts";
import type { Profile } from "./profiles.ts";
import type { UnreadHeader, UnreadHeaders } from "./unread-headers.ts";

/** No `-dM` output has these, because their values keep changing. */
const DYNAMIC = /^__(?:FILE|LINE|DATE|TIME|TIMESTAMP|COUNTER)__$/;
/** With one of these defined, the C library's headers define more than the profile records. */
const LIBRARY_DIALECT = /^(?:_[A-Z\d_]+_(?:SOURCE|BITS)|__STDC_WANT_\w+)$/;
const SET_BY_DIALECT = /^_+(?:POSIX|XOPEN|USE_|GLIBC_USE)/;
const MOST_UNREAD = 32;

/** What has been included from outside the tree, and whether the translation unit has failed. */
interface Progress {
  /** The recorded headers that are certainly included, as bits. */
  readonly certain: bigint;
  /** Those and the ones that may be, with the reason for the doubt. */
  readonly possible: bigint;
  readonly doubt: Doubt | undefined;
  readonly unread: readonly UnreadHeader[];
  readonly hasDialect: boolean;
  readonly failure: string | undefined;
}

interface Entry {
  readonly binding: Binding;
  /** `Progress.possible` at the time: a header that comes later may define the name again. */
  readonly headersBefore: bigint;
}

/** The effect of a branch that may or may not be taken. */
export interface Outcome {
  readonly bindings: ReadonlyMap<string, Binding>;
  readonly progress: Progress;
}

/** Something that a condition reads: a macro, by its name, or another fact. */
export type Query = string | ((scope: Scope) => unknown);

/** One object for each definition, since verdicts are shared where the bindings are the same. */
const parsedFacts = new RecentResults<Binding>();

/** The macros at one point of a translation unit, on one profile. */
export class Scope {
  private readonly entries = new Map<string, Entry>();
  /** What the names that no directive has bound came to, and after which headers. */
  private readonly outside = new Map<string, { readonly progress: Progress; readonly binding: Binding }>();
  /** While a doubtful branch runs: what it has overwritten. */
  private journal: Map<string, Entry | undefined> | undefined;
  private queries: Set<Query> | undefined;
  private progress: Progress = {
    certain: 0n,
    possible: 0n,
    doubt: undefined,
    unread: [],
    hasDialect: false,
    failure: undefined,
  };

  constructor(
    readonly project: Project,
    readonly profile: Profile,
    readonly unreadHeaders: UnreadHeaders,
    /** Names that something unseen may have defined. */
    private readonly isOpen?: (name: string) => boolean,
  ) {}

  /** Why the preprocessor certainly rejects the translation unit. */
  get failure(): string | undefined {
    return this.progress.failure;
  }

  fail(failure: string): void {
    if (this.failure === undefined) this.progress = { ...this.progress, failure };
  }

  /** The result, and all that was looked up or asked on the way to it, in order. */
  recording<T>(compute: () => T): [T, Set<Query>] {
    const queries = (this.queries = new Set<Query>());
    try {
      return [compute(), queries];
    } finally {
      this.queries = undefined;
    }
  }

  ask<T>(query: (scope: Scope) => T): T {
    this.queries?.add(query);
    return query(this);
  }

  lookUp(name: string): Binding {
    this.queries?.add(name);
    const entry = this.entries.get(name);
    if (!entry) return this.knownFromOutside(name);
    const { possible } = this.progress;
    if (possible === entry.headersBefore) return entry.binding;
    const isRedefined = ((this.profile.macro(name)?.headers ?? 0n) & possible & ~entry.headersBefore) !== 0n;
    return isRedefined ? doubtAbout(name, [name], entry.binding.kind === "macro") : entry.binding;
  }

  /** Only what `bind` was given. */
  boundTo(name: string): Binding | undefined {
    return this.entries.get(name)?.binding;
  }

  bind(name: string, binding: Binding): void {
    if (this.journal && !this.journal.has(name)) this.journal.set(name, this.entries.get(name));
    this.entries.set(name, { binding, headersBefore: this.progress.possible });
    if (name[0] === "_" && LIBRARY_DIALECT.test(name)) this.progress = { ...this.progress, hasDialect: true };
  }

  /** Includes a header that the profile has a record of. */
  includeRecorded(name: string): void {
    const state = this.profile.header(name);
    if (state === "missing") return this.fail(`no <${name}>`);
    if (state === "error") return this.fail(`<${name}> is an error in this mode`);
    const { certain, possible, hasDialect } = this.progress;
    const bit = headerBit(name);
    if ((certain & bit) !== bit) this.progress = { ...this.progress, certain: certain | bit, possible: possible | bit };
    if (state === "complete" && !hasDialect) return;
    this.includeUnread({
      name: `<${name}>`,
      kind: state === "complete" ? "c" : (standardHeader(name)?.language ?? "platform"),
    });
  }

  includeUnread(header: UnreadHeader): void {
    const { unread } = this.progress;
    const isNeedless = unread.length >= MOST_UNREAD && unread.some(({ kind }) => kind === header.kind);
    if (isNeedless || unread.some(({ name }) => name === header.name)) return;
    this.progress = { ...this.progress, unread: [...unread, header] };
  }

  /** Runs a branch and undoes it. */
  tryOut(run: () => void): Outcome {
    const { journal: outer, progress: before } = this;
    const journal = (this.journal = new Map<string, Entry | undefined>());
    run();
    const bindings = new Map<string, Binding>();
    for (const name of journal.keys()) bindings.set(name, this.lookUp(name));
    const outcome = { bindings, progress: this.progress };
    for (const [name, entry] of journal) {
      if (entry) this.entries.set(name, entry);
      else this.entries.delete(name);
    }
    this.journal = outer;
    this.progress = before;
    return outcome;
  }

  /** Goes on as if any one of the outcomes had happened. */
  merge(outcomes: readonly Outcome[], doubt: Doubt): void {
    const merged = new Map<string, Binding>();
    for (const outcome of outcomes) {
      for (const name of outcome.bindings.keys()) {
        if (!merged.has(name)) merged.set(name, eitherOf(this.meaningsOf(name, outcomes), doubt));
      }
    }
    if (outcomes.some(({ progress }) => progress !== this.progress)) this.mergeProgress(outcomes, doubt);
    merged.forEach((binding, name) => this.bind(name, binding));
  }

  private meaningsOf(name: string, outcomes: readonly Outcome[]): Binding[] {
    return outcomes.map(({ bindings }) => bindings.get(name) ?? this.lookUp(name));
  }

  private mergeProgress(outcomes: readonly Outcome[], doubt: Doubt): void {
    const all = outcomes.map(({ progress }) => progress);
    const certain = all.reduce((bits, progress) => bits & progress.certain, -1n);
    const possible = all.reduce((bits, progress) => bits | progress.possible, 0n);
    this.progress = {
      certain,
      possible,
      doubt: this.progress.doubt ?? (certain === possible ? undefined : doubt),
      unread: this.progress.unread,
      hasDialect: all.some(({ hasDialect }) => hasDialect),
      failure: all.every(({ failure }) => failure !== undefined) ? all[0]!.failure : undefined,
    };
    // Each outcome's list starts with the headers that were unread before it.
    const known = this.progress.unread.length;
    for (const { unread } of all) for (const header of unread.slice(known)) this.includeUnread(header);
  }

  private knownFromOutside(name: string): Binding {
    const { progress } = this;
    const known = this.outside.get(name);
    if (known?.progress === progress) return known.binding;
    const binding = this.fromOutside(name);
    this.outside.set(name, { progress, binding });
    return binding;
  }

  private fromOutside(name: string): Binding {
    const { certain, possible, doubt, unread, hasDialect } = this.progress;
    const fact = this.profile.macro(name);
    if (fact && (fact.headers === 0n || (fact.headers & certain) !== 0n)) {
      if (hasDialect && SET_BY_DIALECT.test(name)) return doubtAbout(name, [name], true);
      // Names share their definitions, and a doubt is about one name.
      if (fact.definition.startsWith("?")) return parseBinding(name, fact.definition);
      return parsedFacts.get(fact.definition, (definition) => parseBinding(name, definition));
    }
    if (fact && (fact.headers & possible) !== 0n) return doubtAbout(name, doubt?.causes ?? [name]);
    if (DYNAMIC.test(name)) return doubtAbout(name, [name], true);
    if (this.project.isKnownMacro(name) || this.isOpen?.(name)) return doubtAbout(name, [name]);
    const suspects: string[] = [];
    for (const header of unread)
      if (this.unreadHeaders.mayDefine(header, name, this.profile)) suspects.push(header.name);
    return suspects.length === 0 ? UNDEFINED : doubtAbout(name, suspects);
  }
}
