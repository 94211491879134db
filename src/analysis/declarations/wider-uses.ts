import { getOrCreate } from "../../index/memo.ts";
import type { RuleContext } from "../../diagnostics/rule.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import { isTiedByKconfig } from "../build/option-ties.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { anyOf } from "../conditions/formula.ts";
import { implies } from "../conditions/solver.ts";
import { declarationsIn, type Declaration } from "./declarators.ts";
import { roleAt } from "./name-roles.ts";
import { encloses, isFileScope, isTooLarge, Outline, type Block } from "./outline.ts";
import { mayBeOption } from "./settable-options.ts";

/** A use of a name under a condition that, as it is written, does not imply those of the name's declarations. */
export interface WiderUse extends Pick<Declaration, "name" | "kind" | "isShared"> {
  /** The branches that hold the declarations. */
  readonly declaredIn: readonly Branch[];
  readonly usedIn: Branch | undefined;
  readonly line: number;
}

const isWithin = (inner: Branch | undefined, outer: Branch): boolean =>
  inner === outer || (!!inner && outer.contains(inner));

/** Whether some line of a branch is no directive. */
function mayHoldCode({ line, row, endRow, closingLine }: Branch): boolean {
  return closingLine - line > endRow - row;
}

/** The branches whose conditions read an option, and that may hold code. Only the directives are looked at. */
export function optionalBranchesOf(project: Project, file: SourceFile): Branch[] {
  const readsOption = (branch: Branch): boolean =>
    !branch.isGuard && branch.tests.some(({ name }) => mayBeOption(project, name) && !isTiedByKconfig(project, name));
  return file.branches.filter(
    (branch) => mayHoldCode(branch) && readsOption(branch.kind === "else" ? branch.conditional.branches[0]! : branch),
  );
}

/** The usual case, which needs no reasoning: each guard of the declaration stands around the use too, word for word. */
function repeatsGuardsOf(declared: Branch, used: Branch | undefined): boolean {
  const around = used ? [used, ...used.ancestors] : [];
  // Branches with the same text share their condition.
  const isSame = (a: Branch, b: Branch): boolean =>
    a === b || (a.position + b.position === 0 && a.condition !== undefined && a.condition === b.condition);
  return [declared, ...declared.ancestors].every((guard) => around.some((other) => isSame(guard, other)));
}

type MacroCheck = (name: string) => boolean;

/** One file's uses are found with nothing of its tree but `mayBeMacro`: its conditions are read as they are written. */
interface Search {
  readonly project: Project;
  readonly file: SourceFile;
  readonly mayBeMacro: MacroCheck;
}

/** A macro may drop its arguments, as those for logging and assertions do. */
function mayDropArguments(callee: string, mayBeMacro: MacroCheck): boolean {
  return !/[a-z]/.test(callee) || /assert|^__|^offsetof$|^alignof$/i.test(callee) || mayBeMacro(callee);
}

function widerUsesOf({ project, file, mayBeMacro }: Search, outline: Outline, declaration: Declaration): WiderUse[] {
  const { name, kind, scope, offset, isShared } = declaration;
  const branchAt = (at: number): Branch | undefined => file.branchAtLine(outline.lineAt(at));
  const home = branchAt(offset)!;
  const isOutside = (at: number): boolean => !isWithin(branchAt(at), home);
  const later = outline.offsetsOf(name, offset, isFileScope(scope) ? Infinity : scope.end).filter(isOutside);
  if (later.length === 0) return [];
  const { literal } = conditionsOf(project);
  const isCovered = (used: Branch | undefined, declared: readonly Branch[]): boolean =>
    declared.some((branch) => repeatsGuardsOf(branch, used)) ||
    implies(literal.inside(used), anyOf(declared.map((branch) => literal.inside(branch))));
  const verdicts = new Map<Branch | undefined, boolean>();
  const suspects = later.filter((at) => !getOrCreate(verdicts, branchAt(at), () => isCovered(branchAt(at), [home])));
  if (suspects.length === 0) return [];

  const isCxx = languageOf(file.path) !== "c";
  const roles = new Map(outline.offsetsOf(name).map((at) => [at, roleAt(outline, at, kind === "tag", isCxx)]));
  const declarations = [...roles].flatMap(([at, role]) =>
    role.is === "declares" ? { ...role, branch: branchAt(at) } : [],
  );
  const isVisible = (where: Block, at: number): boolean => {
    const { block, opens } = outline.statementAt(at);
    return isFileScope(where) || encloses(where, opens ?? block);
  };
  const found = new Map<Branch | undefined, WiderUse>();
  for (const at of suspects) {
    const role = roles.get(at)!;
    const usedIn = branchAt(at);
    if (role.is !== "uses" || found.has(usedIn) || !isVisible(scope, at)) continue;
    if (role.callees.some((callee) => mayDropArguments(callee, mayBeMacro))) continue;
    const branches = [home, ...declarations.filter((each) => isVisible(each.scope, at)).map(({ branch }) => branch)];
    const declaredIn = [...new Set(branches)].filter((branch) => branch !== undefined);
    if (branches.includes(undefined) || isCovered(usedIn, declaredIn)) continue;
    found.set(usedIn, { name, kind, isShared, declaredIn, usedIn, line: outline.lineAt(at) });
  }
  return [...found.values()];
}

function findWiderUses(search: Search, branches: readonly Branch[], bytes: Buffer): WiderUse[] {
  const { file, mayBeMacro } = search;
  const outline = new Outline(bytes);
  if (!outline.isSound) return [];
  const statements = new Set(branches.flatMap(({ line, closingLine }) => outline.statementsOn(line, closingLine)));
  const seen = new Map<Block, Set<string>>();
  return [...statements].flatMap((statement) => {
    // What a branch declares inside braces of its own cannot be seen from outside it.
    const { block } = statement;
    const head = block.kind === "code" ? block.head : undefined;
    if (head && file.branchAtLine(outline.lineAt(head.end)) === file.branchAtLine(outline.lineAt(statement.end - 1)))
      return [];
    return declarationsIn(outline, statement).flatMap((declaration) => {
      const { name, scope, offset } = declaration;
      const home = file.branchAtLine(outline.lineAt(offset));
      const names = getOrCreate(seen, scope, () => new Set<string>());
      if (!home || names.has(name) || mayBeMacro(name)) return [];
      names.add(name);
      return widerUsesOf(search, outline, declaration);
    });
  });
}

/** What the head of a change found in a file, and on what grounds. Its base has nearly all the same files. */
const foundInHead = new WeakMap<
  SourceFile,
  { readonly rows: string; readonly macros: ReadonlyMap<string, boolean>; readonly uses: readonly WiderUse[] }
>();

/** In the order of the declarations. */
export function widerUsesIn(
  { project, base }: RuleContext,
  file: SourceFile,
  branches: readonly Branch[],
  bytes: Buffer,
): readonly WiderUse[] {
  const rows = branches.map(({ row }) => row).join();
  const known = foundInHead.get(file);
  foundInHead.delete(file);
  const isAlike = ([name, isMacro]: [string, boolean]): boolean => project.macros.mayHaveDirective(name) === isMacro;
  if (known?.rows === rows && [...known.macros].every(isAlike)) return known.uses;
  const macros = new Map<string, boolean>();
  const mayBeMacro: MacroCheck = (name) => getOrCreate(macros, name, () => project.macros.mayHaveDirective(name));
  const uses = findWiderUses({ project, file, mayBeMacro }, branches, bytes);
  if (base?.source(file.path) === file) foundInHead.set(file, { rows, macros, uses });
  return uses;
}

/** Whether a header may declare the name for its includers, in its code or through a macro. */
export function mayDeclare(bytes: Buffer, { name, kind }: WiderUse, isCxx: boolean): boolean {
  if (!bytes.includes(name)) return false;
  if (isTooLarge(bytes)) return true;
  const outline = new Outline(bytes);
  return outline.offsetsOf(name).some((offset) => {
    const role = roleAt(outline, offset, kind === "tag", isCxx);
    if (!outline.isSound) return true;
    return role.is === "declares"
      ? isFileScope(role.scope)
      : role.is === "uses" && outline.statementAt(offset).block.kind !== "code";
  });
}
