import { headerBit } from "../../knowledge/toolchain-facts.ts";
import type { HeaderState } from "../../knowledge/toolchain-format.ts";
import { getOrCreate, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { defined, FALSE, rewrite, TRUE, type Atom, type Formula } from "../conditions/formula.ts";
import type { Profile } from "../toolchains/profiles.ts";
import { toolchainsOf } from "../toolchains/project-toolchains.ts";
import { statesOf, type VariableState } from "./variables.ts";

/** Some of a project's profiles, a bit for each. */
export type ProfileSet = bigint;

/** Where a formula holds whatever its open variables are, and where it holds for some of their values. */
interface Bounds {
  readonly certain: ProfileSet;
  readonly possible: ProfileSet;
}

type States = ReadonlyMap<VariableState, ProfileSet>;

/** The bounds that have been worked out, for one reading of the options. */
interface KnownBounds {
  readonly optionsAre: VariableState;
  /** By variable, and then by the least value that is asked for. */
  readonly ofAtoms: Map<string, Map<number | undefined, Bounds>>;
  readonly ofFormulas: WeakMap<Formula, Bounds>;
}

const knownBounds = (optionsAre: VariableState): KnownBounds => ({
  optionsAre,
  ofAtoms: new Map(),
  ofFormulas: new WeakMap(),
});

const NOWHERE: Bounds = { certain: 0n, possible: 0n };
/** A smaller formula is worked out again sooner than it is looked up. */
const SMALLEST_KEPT = 12;
const SET_MARK = "#";

/** Undefined where the state does not decide it. */
function holds(atom: Atom, state: VariableState): boolean | undefined {
  if (state === "defined") return atom.kind === "defined" || undefined;
  if (typeof state !== "number" && state !== "undefined") return undefined;
  return atom.kind === "defined" ? state !== "undefined" : (state === "undefined" ? 0 : state) >= atom.bound;
}

const constant = (value: boolean | undefined): Formula | undefined =>
  value === undefined ? value : value ? TRUE : FALSE;

/** Evaluates formulas on all of a project's profiles at once. */
export class ProfileSets {
  readonly all: ProfileSet;
  private readonly profiles: readonly Profile[];
  /** The bit of each profile, and the one after the last. */
  private readonly firstBits: readonly ProfileSet[];
  private readonly bits: ReadonlyMap<Profile, ProfileSet>;
  private readonly states = new Map<string, States>();
  private readonly withAnyOptions = knownBounds("option");
  private readonly withNoOptions = knownBounds("undefined");
  private readonly everywhere: Bounds;
  private readonly undecided: Bounds;

  private readonly byHeaderState = memoizeByKey((header: string) => this.split((profile) => profile.header(header)));

  /** The profiles by the `MacroFact.headers` of a macro. Those that lack it are under `undefined`. */
  readonly byDefiningHeaders = memoizeByKey((name: string) => this.split((profile) => profile.macro(name)?.headers));

  /** A formula that holds on just these profiles. */
  readonly formulaFor = memoizeByKey((set: ProfileSet): Formula => {
    if (set === 0n || set === this.all) return set === 0n ? FALSE : TRUE;
    const variable = SET_MARK + set.toString(32);
    this.states.set(variable, new Map<VariableState, ProfileSet>().set(1, set).set("undefined", this.all & ~set));
    return defined(variable);
  });

  constructor(private readonly project: Project) {
    this.profiles = toolchainsOf(project).profiles;
    this.firstBits = Array.from({ length: this.profiles.length + 1 }, (_, at) => 1n << BigInt(at));
    this.bits = new Map(this.profiles.map((profile, at) => [profile, this.firstBits[at]!]));
    this.all = this.firstBits.at(-1)! - 1n;
    this.everywhere = { certain: this.all, possible: this.all };
    this.undecided = { certain: 0n, possible: this.all };
  }

  where(isMember: (profile: Profile) => boolean | undefined): ProfileSet {
    return this.split((profile) => isMember(profile) === true).get(true) ?? 0n;
  }

  whereHeaderIs(header: string, ...states: readonly HeaderState[]): ProfileSet {
    const byState = this.byHeaderState(header);
    return states.reduce((set, state) => set | (byState.get(state) ?? 0n), 0n);
  }

  /** The profiles on which including a header from outside the tree is an error. */
  rejecting(header: string): ProfileSet {
    return this.whereHeaderIs(header, "missing", "error");
  }

  /** Those that have a macro, predefined or from a header. */
  having(name: string): ProfileSet {
    return this.all & ~(this.byDefiningHeaders(name).get(undefined) ?? 0n);
  }

  predefining(name: string): ProfileSet {
    return this.byDefiningHeaders(name).get(0n) ?? 0n;
  }

  /** Those on which a header is recorded as defining a macro. */
  giving(header: string, name: string): ProfileSet {
    const bit = headerBit(header);
    let giving = 0n;
    for (const [headers = 0n, set] of this.byDefiningHeaders(name)) if ((headers & bit) !== 0n) giving |= set;
    return giving;
  }

  of(profile: Profile): ProfileSet {
    return this.bits.get(profile)!;
  }

  ofAll(profiles: readonly Profile[]): ProfileSet {
    return profiles.reduce((set, profile) => set | this.of(profile), 0n);
  }

  members(set: ProfileSet): Profile[] {
    const bits = (set & this.all).toString(2);
    return set === 0n ? [] : this.profiles.filter((_, at) => at < bits.length && bits[bits.length - 1 - at] === "1");
  }

  /** Where some choice of options may make it hold. */
  possible(formula: Formula): ProfileSet {
    return this.boundsOf(formula, this.withAnyOptions).possible;
  }

  /** Where it holds whatever the options are. */
  regardless(formula: Formula): ProfileSet {
    return this.boundsOf(formula, this.withAnyOptions).certain;
  }

  /** Where it surely holds if the user sets no option. */
  byDefault(formula: Formula): ProfileSet {
    return this.boundsOf(formula, this.withNoOptions).certain;
  }

  /** What is left of a formula on one profile: its options, and what is unknown. */
  onProfile(formula: Formula, profile: Profile): Formula {
    return rewrite(formula, (atom) => constant(holds(atom, this.stateOn(profile, atom.variable))));
  }

  /** Settles the variables that no user chooses on any profile, each in the way that makes the formula `outcome`. */
  assuming(
    formula: Formula,
    outcome: boolean,
    isChosen: (state: VariableState, isNegated: boolean) => boolean,
    on: ProfileSet = this.all,
  ): Formula {
    return rewrite(formula, (atom, isNegated) => {
      for (const [state, set] of this.statesOf(atom.variable)) {
        if ((holds(atom, state) !== undefined || isChosen(state, isNegated)) && (set & on) !== 0n) return undefined;
      }
      return constant(outcome !== isNegated);
    });
  }

  stateOn(profile: Profile, variable: string): VariableState {
    const bit = this.of(profile);
    for (const [state, set] of this.statesOf(variable)) if ((set & bit) !== 0n) return state;
    return "unknown";
  }

  private statesOf(variable: string): States {
    return getOrCreate(this.states, variable, () => {
      const stateOn = statesOf(this.project, variable);
      return typeof stateOn === "function" ? this.split(stateOn) : new Map([[stateOn, this.all]]);
    });
  }

  /** Neighbours mostly have the same key, and a run of them takes one operation on the large numbers. */
  private split<Key>(keyOf: (profile: Profile) => Key): ReadonlyMap<Key, ProfileSet> {
    const { profiles, firstBits } = this;
    const keys = profiles.map(keyOf);
    const sets = new Map<Key, ProfileSet>();
    for (let start = 0, end = 1; start < keys.length; end++) {
      if (end < keys.length && keys[end] === keys[start]) continue;
      sets.set(keys[start]!, (sets.get(keys[start]!) ?? 0n) | (firstBits[end]! - firstBits[start]!));
      start = end;
    }
    return sets;
  }

  private boundsOf(formula: Formula, known: KnownBounds): Bounds {
    const { all } = this;
    if (formula.kind === "constant") return formula.value ? this.everywhere : NOWHERE;
    if (formula.kind === "defined" || formula.kind === "atLeast") return this.boundsOfAtom(formula, known);
    if (formula.kind === "not") {
      const bounds = this.boundsOf(formula.operand, known);
      return bounds === this.undecided ? bounds : { certain: all ^ bounds.possible, possible: all ^ bounds.certain };
    }
    const isKept = formula.size >= SMALLEST_KEPT;
    let bounds = isKept ? known.ofFormulas.get(formula) : undefined;
    if (bounds) return bounds;
    bounds = this.boundsOf(formula.operands[0]!, known);
    for (let at = 1; at < formula.operands.length; at++) {
      const part = this.boundsOf(formula.operands[at]!, known);
      if (part === bounds) continue;
      bounds =
        formula.kind === "and"
          ? { certain: bounds.certain & part.certain, possible: bounds.possible & part.possible }
          : { certain: bounds.certain | part.certain, possible: bounds.possible | part.possible };
    }
    if (isKept) known.ofFormulas.set(formula, bounds);
    return bounds;
  }

  private boundsOfAtom(atom: Atom, { ofAtoms, optionsAre }: KnownBounds): Bounds {
    const bound = atom.kind === "atLeast" ? atom.bound : undefined;
    let ofVariable = ofAtoms.get(atom.variable);
    if (!ofVariable) ofAtoms.set(atom.variable, (ofVariable = new Map<number | undefined, Bounds>()));
    const known = ofVariable.get(bound);
    if (known) return known;
    let certain = 0n;
    let possible = 0n;
    for (const [state, set] of this.statesOf(atom.variable)) {
      const value = holds(atom, state === "option" ? optionsAre : state);
      if (value === true) certain |= set;
      if (value !== false) possible |= set;
    }
    const bounds = certain === 0n && possible === this.all ? this.undecided : { certain, possible };
    ofVariable.set(bound, bounds);
    return bounds;
  }
}

export const profileSetsOf = memoize((project: Project) => new ProfileSets(project));
