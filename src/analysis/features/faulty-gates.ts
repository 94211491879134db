import { Branch, Define, Include, type Directive, type SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { getOrCreate, groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { featureBranchesOf } from "./feature-branches.ts";
import { featureDefinitionsOf } from "./feature-definitions.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import {
  allOf,
  and,
  anyOf,
  not,
  atomsOf,
  differs,
  FALSE,
  rewrite,
  TRUE,
  type Atom,
  type Formula,
} from "../conditions/formula.ts";
import { bodyOf } from "../conditions/macro-references.ts";
import { featureNamedBy } from "./feature-flags.ts";
import { asksForFeature, vouchesFor, type GateKind } from "./gate-kinds.ts";
import {
  libraryUsesIn,
  libraryUsesThrough,
  profilesLacking,
  takenForGrantedIn,
  unsupportedBy,
  type LibraryUse,
} from "./library-uses.ts";

/** A file with feature tests, and the files that test the flags which it defines under them. */
export interface GatedFile {
  readonly file: SourceFile;
  readonly flags: readonly Define[];
  /** The tree's headers that it includes under them. */
  readonly headers: readonly (readonly [Include, SourceFile])[];
  readonly readers: readonly SourceFile[];
}

/** A condition that lets a use of the library through on a toolchain that lacks it. */
export interface FaultyGate {
  readonly kind: GateKind;
  readonly at: Branch | Define;
  /** What asks the wrong question: the toolchain's name, a wrapper of it, or a flag. */
  readonly token: Token;
  /** The variable that it comes to. */
  readonly asks: string;
  readonly use: LibraryUse;
  /** The other uses that it lets through. */
  readonly others: readonly LibraryUse[];
  /** The profiles on which it does. */
  readonly on: ProfileSet;
  readonly found: Counterexample;
}

type Blame = Pick<FaultyGate, "at" | "token" | "asks">;
type Suspicion = Blame & Pick<FaultyGate, "kind" | "use" | "on">;

const KINDS: readonly GateKind[] = ["probe", "macro", "standard"];
const ON_TOKEN = /(?:^|_)(?:ON|TRUE|YES)$/i;

const without = (formula: Formula, isGone: (atom: Atom) => boolean): Formula =>
  rewrite(formula, (atom) => (!isGone(atom) ? undefined : atom.kind === "atLeast" && atom.bound <= 0 ? TRUE : FALSE));

/** Where a later line of its file takes a definition back. */
function whereUndone(project: Project, { name, file, row }: Define): Formula {
  const later = file.macroDirectivesNamed(name).filter((other) => other.kind === "undef" && other.row > row);
  // One that no condition governs only tidies up at the end of the file.
  return anyOf(
    later.filter((undef) => !isUnconditional(undef)).map((undef) => conditionsOf(project).defaults.presence(undef)),
  );
}

/** Where a definition turns its flag on. */
function whereOn(project: Project, define: Define): Formula {
  const body = bodyOf(define);
  if (define.body.length === 0 || (define.body.length === 1 && ON_TOKEN.test(define.body[0]!.text))) return TRUE;
  return body ? conditionsOf(project).defaults.truthOf(body, define) : FALSE;
}

/** The feature tests that lead to a use. The other conditions around it are only the way there. */
function gateAround(project: Project, { branch, define, name }: LibraryUse): Formula {
  const { defaults } = conditionsOf(project);
  const tests = branch ? [branch, ...branch.ancestors].map((each) => defaults.taken(each)) : [];
  const isFlag = define && name && featureNamedBy(define)?.name === name.name;
  return and(
    allOf(tests.filter(asksForFeature)),
    isFlag ? and(whereOn(project, define), not(whereUndone(project, define))) : TRUE,
  );
}

/** Finds the line that asks the question, through the flags that stand for the use's own feature. */
function blame(
  project: Project,
  start: Directive,
  use: LibraryUse,
  kind: GateKind,
  seen = new Set<Directive>(),
): Blame | undefined {
  const { defaults } = conditionsOf(project);
  const askedIn = (formula: Formula): string | undefined =>
    atomsOf(formula).find((atom) => vouchesFor(project, atom, kind, use))?.variable;
  const around = [start, ...start.ancestors].flatMap<Branch | Define>((each) =>
    each instanceof Branch ? each.conditional.branches.slice(0, each.position + 1).reverse() : [each as Define],
  );
  for (const at of around) {
    const root = at instanceof Branch ? at.condition : bodyOf(at);
    const asks = root && !seen.has(at) ? askedIn(defaults.truthOf(root, at)) : undefined;
    if (asks === undefined) continue;
    seen.add(at);
    const tokens = at instanceof Branch ? at.tokens : at.body;
    const direct = tokens.find(({ text }) => text === asks || asks.endsWith(`(${text})`));
    if (direct) return { at, token: direct, asks };
    const flags = tokens.filter(({ kind, text }) => kind === "identifier" && project.macros.mayHaveDirective(text));
    for (const token of flags) {
      for (const define of project.macros.definitions(token.text)) {
        const isOwnFlag = kind === "probe" || featureNamedBy(define)?.header === use.header;
        const found = isOwnFlag && !define.file.generated ? blame(project, define, use, kind, seen) : undefined;
        if (found) return found;
      }
    }
    return { at, token: flags[0] ?? tokens[0]!, asks };
  }
  return undefined;
}

/** Whether a flag that is wrongly on changes what is compiled, or may for the project's users. */
function misleadsReaders(project: Project, flag: Define, on: ProfileSet, isGone: (atom: Atom) => boolean): boolean {
  const { macros } = project;
  const { defaults } = conditionsOf(project);
  const isDefault = (branch: Branch): boolean =>
    macros.definitions(flag.name).some((define) => branch.contains(define));
  const readers = macros.tests(flag.name).filter(({ branch }) => !isDefault(branch));
  const isMisled = (branch: Branch): boolean => {
    const holdsOnlyIncludes =
      branch.closingLine - branch.line === branch.endRow - branch.row &&
      branch.contents.length > 0 &&
      branch.contents.every(
        (each) => each instanceof Include && each.header?.isAngled && project.includes.targets(each).length === 0,
      );
    const misled = and(defaults.evaluated(branch), differs(defaults.of(branch), without(defaults.of(branch), isGone)));
    return !holdsOnlyIncludes && (profileSetsOf(project).possible(misled) & on) !== 0n;
  };
  return readers.length === 0 || macros.isUsed(flag.name) || readers.some(({ branch }) => isMisled(branch));
}

function suspect(project: Project, use: LibraryUse, unsupported: ProfileSet): Suspicion | undefined {
  const sets = profileSetsOf(project);
  const gate = gateAround(project, use);
  // Where the formulas cannot tell, a run can: it shows that a line is reached, though not that a flag stays on.
  const open = use.define ? sets.byDefault(gate) : ~sets.byDefault(not(gate));
  const passing = use.lacking & ~unsupported & open;
  if (passing === 0n) return undefined;
  for (const kind of KINDS) {
    const isGone = (atom: Atom): boolean => vouchesFor(project, atom, kind, use);
    const on = passing & ~sets.possible(without(gate, isGone)) & ~takenForGrantedIn(project)(use.header);
    const start = use.define && featureNamedBy(use.define) ? use.define : use.branch;
    const blamed = on !== 0n && start ? blame(project, start, use, kind) : undefined;
    if (blamed && (start === use.branch || misleadsReaders(project, use.define!, on, isGone)))
      return { ...blamed, kind, use, on };
  }
  return undefined;
}

function suspicionsIn({ file, flags, headers }: Omit<GatedFile, "readers">, context: CheckContext): Suspicion[] {
  const { project } = context;
  const claims = flags.flatMap((define): LibraryUse[] => {
    const name = featureNamedBy(define);
    if (!name) return [];
    const lacking = profilesLacking(project)(name.name);
    return [{ file, line: define.line, branch: define.parent, header: name.header, name, define, lacking }];
  });
  const uses = [
    ...libraryUsesIn(file, context),
    ...headers.flatMap(([include, header]) => libraryUsesThrough(include, header, context)),
  ];
  const unsupported = uses.length + claims.length > 0 ? unsupportedBy(file, context) : 0n;
  const distinct = groupBy(
    uses,
    ({ branch, name, header, define }) => `${branch?.row} ${name?.name ?? header} ${!define}`,
  );
  return [...[...distinct.values()].map(([first]) => first!), ...claims].flatMap(
    (use) => suspect(project, use, unsupported) ?? [],
  );
}

/** What stops the build comes first, and then what has a macro to test. */
const weightOf = ({ use }: Suspicion): number => (use.define ? 0 : 2) + (use.name?.feature ? 1 : 0);

function findFaultyGates(subject: GatedFile, context: CheckContext): FaultyGate[] {
  const { file, readers } = subject;
  const all = [subject, ...readers.map((reader) => ({ file: reader, flags: [], headers: [] }))];
  const suspicions = all.flatMap((each) => suspicionsIn(each, context));
  const byGate = groupBy(
    suspicions.sort((a, b) => a.at.row - b.at.row),
    ({ at }) => at,
  );
  const gates = [...byGate].flatMap(([at, ofGate]) => {
    if (at.file !== file) return [];
    // A use that more toolchains lack asks for the stricter test.
    const bySize = ofGate.toSorted((a, b) => weightOf(b) - weightOf(a) || bitCount(b.on) - bitCount(a.on));
    for (const suspicion of bySize) {
      const { on } = suspicion;
      const { define, branch } = suspicion.use;
      const found = findCounterexample(
        context.project,
        define ? { at: define, on } : { at: branch!, isInside: true, on },
      );
      if (found)
        return [{ ...suspicion, found, others: ofGate.map(({ use }) => use).filter((use) => use !== suspicion.use) }];
    }
    return [];
  });
  // A flag that a file takes for the same feature again and again is one mistake.
  const mistakes = groupBy(gates, ({ at, token, use }) =>
    token.text.startsWith("_") || token.kind === "header" ? at : `${token.text} ${use.header}`,
  );
  return [...mistakes.values()].map(([first]) => first!);
}

const bitCount = (set: ProfileSet): number => set.toString(2).replaceAll("0", "").length;

const judged = new WeakMap<GatedFile, readonly FaultyGate[]>();

export const filesToRead = ({ file, headers, readers }: GatedFile): SourceFile[] => [
  file,
  ...headers.map(([, header]) => header),
  ...readers,
];

/** The context must have the code of `filesToRead`. */
export function faultyGatesIn(subject: GatedFile, kind: GateKind, context: CheckContext): FaultyGate[] {
  return getOrCreate(judged, subject, () => findFaultyGates(subject, context)).filter((gate) => gate.kind === kind);
}

export const gatedFilesIn = memoize((focus: Focus): readonly GatedFile[] => {
  const { project } = focus;
  const { branches, defines } = featureBranchesOf(project);
  const inBodies = featureDefinitionsOf(project).map(({ define }) => define);
  const probes = ({ text }: Directive): boolean => /<[a-z_]+>/.test(text);
  const flagsByFile = groupBy(
    [...new Set([...defines, ...inBodies])].filter(
      (define) => focus.has(define.file) && (featureNamedBy(define) ?? [define, ...define.ancestors].some(probes)),
    ),
    ({ file }) => file,
  );
  const gated = new Set([...branches, ...inBodies].map(({ file }) => file));
  return [...gated]
    .filter((file) => focus.has(file) && languageOf(file.path) !== "c")
    .map((file) => {
      const flags = flagsByFile.get(file) ?? [];
      const readers = new Set(flags.flatMap(({ name }) => project.macros.tests(name).map((test) => test.file)));
      const headers = file.includes
        .filter(({ parent }) => branches.has(parent!))
        .flatMap((include) => {
          const [header, rival] = project.includes.targets(include);
          return header && !rival ? [[include, header] as const] : [];
        });
      return { file, flags, headers, readers: [...readers].filter((reader) => reader !== file && !reader.generated) };
    });
});
