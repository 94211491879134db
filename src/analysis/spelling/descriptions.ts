import { featureMacro } from "../../knowledge/feature-macros.ts";
import { probeOperator } from "../../knowledge/probe-operators.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import { commentOffersOf } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { Edit } from "../../diagnostics/diagnostic.ts";
import { rangeOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code, count, placeOf } from "../../diagnostics/wording.ts";
import type { CodeTest } from "../switches/tests-in-code.ts";
import { testsOf } from "./suspects.ts";

export interface Site {
  readonly place: Pick<Problem, "at" | "span" | "range" | "name" | "suggestion" | "slip">;
  readonly edits: Edit[] | undefined;
}

/** What a test of an undefined name does. */
export function effectOf(test: MacroTest | CodeTest): string {
  if (!("form" in test)) return `${code(test.tester)} takes it to be off`;
  if (test.form === "argument") return `${code(test.leaf.token.text)} sees an undefined name`;
  if (test.form === "call") return "this line does not compile where it is reached";
  if (test.form === "value") return "it counts as 0 here";
  return test.branch.kind.endsWith("ndef") ? "this test always passes" : "this test for it is always false";
}

/** Where a finding on a test stands, what is written there, and how to make it a test of another name. */
export function siteOf(test: MacroTest | CodeTest, meant?: string): Site {
  const name = "form" in test ? test.token.text : test.argument;
  const start = test.name.indexOf(name);
  const [prefix, suffix] = [test.name.slice(0, start), test.name.slice(start + name.length)];
  const fits = meant?.startsWith(prefix) && meant.endsWith(suffix);
  const suggestion = (fits && meant!.slice(prefix.length, meant!.length - suffix.length)) || undefined;
  const range = "form" in test ? rangeOf(test.branch, test.token) : test.range;
  const edits = suggestion === undefined ? undefined : [{ ...range, text: suggestion }];
  if (!("form" in test)) return { place: { at: test.file.path, range, name, suggestion }, edits };
  // Only a test by itself is sure to compile, and to be read as it is written.
  const isPlain = test.form === "defined" || test.form === "value";
  const slip = isPlain
    ? { branch: test.branch, rename: meant === undefined ? undefined : { from: name, to: meant } }
    : undefined;
  return { place: { at: test.branch, span: test.token, name, suggestion, slip }, edits };
}

function originOf(project: Project, name: string): string | undefined {
  if (featureMacro(name)) return "a standard feature-test macro";
  if (probeOperator(name)) return "an operator of the preprocessor";
  const system = systemMacro(name);
  if (system) return `from ${system.owner}`;
  const [define] = project.macros.definitions(name);
  if (define) return `defined at ${placeOf(define)}`;
  const [set] = project.build.definitionsOf(name);
  if (set) return `set at ${code(`${set.path}:${set.line}`)}`;
  const [offer] = commentOffersOf(project).get(name) ?? [];
  if (offer) return `offered at ${code(`${offer.file.path}:${offer.line}`)}`;
  const document = project.documents.mentioned().get(name);
  return document === undefined ? undefined : `documented in ${code(document)}`;
}

/** A name with what speaks for it: "`X` (defined at `a.h:3`, tested 4 times)". */
export function withStanding(project: Project, name: string): string {
  const tests = testsOf(project, name).length;
  const standing = [originOf(project, name) ?? [], tests > 0 ? `tested ${count(tests, "time")}` : []].flat();
  return standing.length > 0 ? `${code(name)} (${standing.join(", ")})` : code(name);
}
