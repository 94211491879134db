import { Define, type Directive, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { NearName } from "./search.ts";
import type { Project } from "../../index/project.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { Ground } from "./grounds.ts";
import { hasSlipInWord, isOneSlip, realWordPoints } from "./likeness-weight.ts";
import { WARNING_SCORE, points, scoreOf, type Evidence } from "./points.ts";
import { isBeside } from "./relations.ts";
import { suspectDefinitions } from "./suspect-definitions.ts";
import { suspectTests } from "./suspect-tests.ts";
import { isWellKnown } from "./toolchain-evidence.ts";
import { unreadNames } from "./unread-names.ts";
import { hasSource } from "../../index/name-origin.ts";
import { isWordInCode, isWordOfOtherName } from "./vocabulary.ts";

/** One token that may be a misspelling. */
export interface Misspelling {
  readonly file: SourceFile;
  readonly at: Directive;
  readonly token: Token;
  readonly meant: NearName;
  readonly evidence: Evidence;
  readonly isAmbiguous: boolean;
  /** A test, or why a definition is the one at fault. */
  readonly role: MacroTest | Ground;
  /** The definition that would be at fault if this test is not. */
  readonly rival?: Misspelling;
}

const mayWarn = ({ evidence }: { evidence: Evidence }): boolean => scoreOf(evidence) >= WARNING_SCORE - 1;

/** Whether an `#ifndef` and the directive after it are the two lines of an include guard, which another rule compares. */
function isLineOfGuard({ at, file, role }: Misspelling): boolean {
  const branch = typeof role === "string" ? at.parent : role.branch;
  if (!branch || branch.parent || branch.endRow !== file.rowCount - 1 || at.row > branch.row + 1) return false;
  const next = file.directiveAt(branch.row + 1);
  const isMarker = next instanceof Define && next.body.length === 0;
  return isMarker && negatedName(branch.condition) !== undefined && branch.closingLine - branch.line > 2;
}

function inDefinitions(project: Project, names: ReadonlySet<string>): Misspelling[] {
  return suspectDefinitions(project, names)
    .filter(mayWarn)
    .flatMap(({ directive, ground, meant, evidence }) => {
      const { file, name, nameToken } = directive;
      const shared = { file, meant, evidence, role: ground, isAmbiguous: false };
      // The `#ifndef` that avoids defining the name twice has the same mistake.
      const guards = project.macros.tests(name).filter(({ branch }) => branch === directive.parent);
      return [
        { ...shared, at: directive, token: nameToken },
        ...guards.map(({ branch, token }) => ({ ...shared, at: branch, token })),
      ];
    });
}

/** Every token with enough against it that the code around it should decide. */
export function misspellingsIn(focus: Focus): Misspelling[] {
  const { project, files } = focus;
  const suspects = [...suspectTests(focus).values()].filter(mayWarn);
  // A definition in any file may be the one at fault for a test in these.
  const rivals = suspects.flatMap(({ meant }) => project.macros.directives(meant.name).map(({ file }) => file));
  const definitions = inDefinitions(project, unreadNames(project, new Set([...files, ...rivals])));
  const tests = suspects.flatMap(({ tests, ...suspect }) => {
    const { name } = tests[0]!;
    const rival = definitions.find(({ token, meant }) => token.text === suspect.meant.name && meant.name === name);
    return tests
      .filter((test) => !isBeside(test, suspect.meant.name))
      .map((test) => ({ ...suspect, rival, file: test.file, at: test.branch, token: test.token, role: test }));
  });
  return [...tests, ...definitions].filter((found) => !isLineOfGuard(found));
}

function firstTester(project: Project, name: string): SourceFile {
  return project.macros.tests(name)[0]!.file;
}

/** The files whose code `weigh` reads. */
export function filesToRead({ file, meant, role, rival }: Misspelling, project: Project): SourceFile[] {
  if (!hasSlipInWord(meant)) return [];
  const others = role === "spelling" ? [firstTester(project, meant.name)] : [];
  return [file, ...others, ...(rival ? filesToRead(rival, project) : [])];
}

function isRealWordMeant({ meant }: Misspelling, { project, codeOf }: CheckContext): boolean {
  const { meantWord, name } = meant;
  return (
    isWordOfOtherName(project, meantWord, name) || isWordInCode(codeOf(firstTester(project, name)), meantWord, name)
  );
}

/** The evidence, with what only the code around the name and the change under review can tell. */
export function weigh(misspelling: Misspelling, context: CheckContext): Evidence {
  const { file, token, meant, evidence, role, rival } = misspelling;
  const { base, codeOf } = context;
  const asksCode = hasSlipInWord(meant) && !isWellKnown(meant.name) && !evidence.realWord;
  const isInCode = asksCode && isWordInCode(codeOf(file), meant.writtenWord, token.text);
  // A name that has stood for years has had time to be noticed. A new one, one slip from an old one, has not.
  const isNewSlip =
    base !== undefined && isOneSlip(meant) && !base.macros.tested.has(token.text) && !hasSource(base, token.text);
  const isUnproven =
    role === "spelling" && (isInCode || evidence.realWord !== 0 || !isRealWordMeant(misspelling, context));
  const isOutdone = rival !== undefined && scoreOf(weigh(rival, context)) >= WARNING_SCORE;
  return {
    ...evidence,
    wordInCode: points(isInCode, realWordPoints(meant)),
    newSlip: points(isNewSlip && hasSource(base, meant.name), 1),
    otherAtFault: points(isUnproven || isOutdone, -Infinity),
  };
}
