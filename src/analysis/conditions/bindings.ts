import { Define, type Directive, type MacroDirective } from "../../syntax/directive.ts";
import { getOrCreate } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { FALSE, TRUE, and, defined, not, opaque, type Formula } from "./formula.ts";
import { Histories } from "./history.ts";

/**
 * - `literal`: every name is a variable of its own.
 * - `defaults`: the tree's macros are seen through, and nobody overrides `#ifndef X`, `#define X ...`.
 * - `overridable`: they are seen through, and the user may have defined any of them first.
 */
export type View = "literal" | "defaults" | "overridable";

/** A definition, nothing, or whatever something outside the tree made the macro. */
export type Meaning = Define | "undefined" | "outside";

/** What a macro is, case by case. Exactly one `when` holds. */
export type Binding = readonly { readonly when: Formula; readonly to: Meaning }[];

// Past these a macro becomes an opaque variable. That loses precision, never soundness, so nothing is skipped.
export const LARGEST_MACRO = 600;
export const DEEPEST_EXPANSION = 24;

/** A macro that the tree does not decide. */
export const FREE: Binding = [{ when: TRUE, to: "outside" }];

/** What each macro stands for at a line. */
export class Bindings {
  private readonly histories: Histories;
  private readonly known = new Map<string, Binding | "opaque">();
  /** The bindings being made, and those of them that turned out to depend on themselves. */
  private readonly unfinished: string[] = [];
  private readonly circular = new Set<string>();

  constructor(
    private readonly project: Project,
    readonly view: View,
    private readonly presence: (directive: Directive) => Formula,
  ) {
    this.histories = new Histories(project);
  }

  of(name: string, at: Directive | undefined): Binding | "opaque" {
    const history = this.view === "literal" ? "free" : this.histories.of(name, at);
    if (history === "free") return FREE;
    if (history === "opaque") return history;
    const { directives, hasOtherSource, isOptional } = history;
    const initial = hasOtherSource || this.view === "overridable" ? "outside" : "undefined";
    const key = `${name} ${initial} ${isOptional} ${directives.length} ${directives.at(-1)?.row} ${directives[0]?.file.path}`;
    const known = this.known.get(key);
    if (known) return known;
    const cycleStart = this.unfinished.indexOf(key);
    if (cycleStart >= 0 || this.unfinished.length > DEEPEST_EXPANSION) {
      for (const member of cycleStart >= 0 ? this.unfinished.slice(cycleStart) : []) this.circular.add(member);
      return cycleStart >= 0 ? "opaque" : this.pastBound(at, "opaque");
    }

    this.unfinished.push(key);
    try {
      const isRead = isOptional ? defined(opaque(`#include ${directives[0]!.file.path}`)) : TRUE;
      const binding = this.bind(directives, initial, isRead);
      const isTooLarge = binding.reduce((sum, { when }) => sum + when.size, 0) > LARGEST_MACRO;
      return getOrCreate(this.known, key, () =>
        isTooLarge ? this.pastBound(directives[0], "opaque") : this.circular.has(key) ? "opaque" : binding,
      );
    } finally {
      this.unfinished.pop();
    }
  }

  /** Notes that a macro at this directive has too many cases to follow, and returns what it is taken for instead. */
  pastBound<const T>(at: Directive | undefined, instead: T): T {
    if (at) this.project.bounds.note("macro-cases", at.file.path);
    return instead;
  }

  /** Whether `of` may differ from line to line. */
  variesByPlace(name: string): boolean {
    return this.view !== "literal" && !this.histories.isFreeEverywhere(name);
  }

  /** The variable for a macro that is not seen through. */
  opaqueVariable(name: string, at: Directive | undefined): string {
    return opaque(this.histories.label(name, at));
  }

  /** Whether the name may stand for several arguments of a call. */
  mayHoldComma(name: string): boolean {
    const { macros } = this.project;
    if (!macros.mayHaveDirective(name)) return false;
    const [first] = macros.definitions(name);
    return first !== undefined && !first.parameters && first.body.some(({ text }) => text === ",");
  }

  private bind(directives: readonly MacroDirective[], initial: Meaning, isRead: Formula): Binding {
    const cases: Binding[number][] = [];
    let unreplaced = TRUE;
    for (const directive of directives.toReversed()) {
      const presence = and(isRead, this.presence(directive));
      cases.push({ when: and(unreplaced, presence), to: directive instanceof Define ? directive : "undefined" });
      unreplaced = and(unreplaced, not(presence));
    }
    return [...cases, { when: unreplaced, to: initial }].filter(({ when }) => when !== FALSE);
  }
}
