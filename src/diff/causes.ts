import { append, groupBy, memoizeByKey } from "../index/memo.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Revision } from "../scan/revision.ts";
import type { Change } from "./change.ts";
import type { ChangedLine } from "../scan/result.ts";

interface Candidate extends ChangedLine {
  readonly text: string;
  readonly role: "definition" | "build" | "include" | "directive" | "other";
}

const WORD = /[A-Za-z_$][\w$]*/g;
const DIRECTIVE = /^\W{0,3}?\s*(?:#|%:)\s*(\w*)/;
const DEFINED_NAME = /(?:#|%:)\s{0,80}(?:define|undef|cmakedefine(?:01)?|mesondefine)\s{1,80}([\w$]+)/;

function roleOf(text: string, isSource: boolean, isBuild: boolean): Candidate["role"] {
  if (DEFINED_NAME.test(text) && (isSource || isBuild)) return "definition";
  const keyword = isSource ? DIRECTIVE.exec(text)?.[1] : undefined;
  if (keyword !== undefined) return /^(include|import)/.test(keyword) ? "include" : "directive";
  return isBuild ? "build" : "other";
}

/** Deleted lines come first: where a definition is renamed, losing the old name is what breaks its tests. */
function candidatesIn(change: Change, base: Revision, head: Revision): Candidate[] {
  return (["base", "head"] as const).flatMap((side) =>
    change.files.flatMap(({ path, basePath = path }) => {
      const file = side === "base" ? base.files.get(basePath) : head.files.get(path);
      const lines = change.hunks(path).flatMap((hunk) => (side === "base" ? hunk.deleted : hunk.added));
      return lines.map(({ line, text }) => ({
        path,
        line,
        side,
        text,
        role: roleOf(text, !!file?.source, !!file?.build),
      }));
    }),
  );
}

/** The finding's name and suggestion, then the other names that its directive and its message speak of. */
function wordsOf({ name, suggestion, directive, message }: Diagnostic): { own: string[]; others: string[] } {
  const quoted = message.split("`").filter((_, index) => index % 2 === 1);
  const others = [directive?.text ?? "", ...quoted].flatMap((text) => text.match(WORD) ?? []);
  return { own: [name ?? [], suggestion ?? []].flat(), others: others.filter((word) => /[A-Z_]/.test(word)) };
}

function indexByWord(candidates: readonly Candidate[], words: ReadonlySet<string>): Map<string, Candidate[]> {
  const index = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    for (const word of candidate.text.match(WORD) ?? []) {
      // A build file may spell a name as `-DNAME`.
      const name = words.has(word) || candidate.role !== "build" ? word : word.replace(/^[DU]/, "");
      if (words.has(name)) append(index, name, candidate);
    }
  }
  return index;
}

function nearest(candidates: readonly Candidate[], line: number): Candidate | undefined {
  return candidates.reduce<Candidate | undefined>(
    (best, next) => (best && Math.abs(best.line - line) < Math.abs(next.line - line) ? best : next),
    undefined,
  );
}

function explainer(
  diagnostics: readonly Diagnostic[],
  change: Change,
  base: Revision,
  head: Revision,
): (diagnostic: Diagnostic) => Candidate | undefined {
  const candidates = candidatesIn(change, base, head);
  const byWord = indexByWord(
    candidates,
    new Set(diagnostics.map(wordsOf).flatMap(({ own, others }) => [...own, ...others])),
  );
  const directives = candidates.filter(({ role }) => role !== "build" && role !== "other");
  const directivesByFile = groupBy(directives, ({ path }) => path);

  const naming = (
    words: readonly string[],
    accepts: (candidate: Candidate, word: string) => boolean,
  ): Candidate | undefined =>
    words.flatMap((word) => byWord.get(word)?.find((candidate) => accepts(candidate, word)) ?? [])[0];
  const defines = ({ role, text }: Candidate, word: string): boolean =>
    role === "build" || (role === "definition" && DEFINED_NAME.exec(text)?.[1] === word);

  const isLinked = (path: string, other: string): boolean =>
    [head, base].some(({ project }) => {
      const [a, b] = [project.source(path), project.source(other)];
      return !!a && !!b && (project.includes.reaches(a, b) || project.includes.reaches(b, a));
    });
  const inLinkedFile = memoizeByKey((path: string) => {
    const linked = [...directivesByFile].flatMap(([other, lines]) => (isLinked(path, other) ? lines : []));
    return linked.find(({ role }) => role === "include") ?? linked[0];
  });

  return (diagnostic) => {
    const { rule, path, line, directive } = diagnostic;
    const { own, others } = wordsOf(diagnostic);
    const inFile = directivesByFile.get(path) ?? [];
    const inDirective = change
      .hunks(path)
      .flatMap(({ added }) => added)
      .find((added) => directive && added.line >= directive.line && added.line <= directive.endLine);
    const includes = rule.endsWith("-include") ? inFile.filter(({ role }) => role === "include") : [];
    return (
      (inDirective && { ...inDirective, path, side: "head", role: "directive" }) ??
      nearest(includes, line) ??
      naming(own, defines) ??
      naming(others, defines) ??
      naming(own, ({ role }) => role !== "other") ??
      nearest(inFile, line) ??
      naming(own, () => true) ??
      inLinkedFile(path) ??
      candidates.find(({ role }) => role === "build")
    );
  };
}

/** For each introduced finding whose own line is unchanged, the changed line that best explains it, if any does. */
export async function findCauses(
  introduced: readonly Diagnostic[],
  change: Change,
  base: Revision,
  head: Revision,
): Promise<Map<Diagnostic, ChangedLine>> {
  const inOldFiles = introduced.filter(({ path }) => change.file(path)?.status !== "added");
  await change.loadHunks(inOldFiles.map(({ path }) => path));
  const addedLines = memoizeByKey(
    (path: string) => new Set(change.hunks(path).flatMap(({ added }) => added.map(({ line }) => line))),
  );
  const indirect = inOldFiles.filter(({ path, line }) => !addedLines(path).has(line));
  const causes = new Map<Diagnostic, ChangedLine>();
  if (indirect.length === 0) return causes;

  await change.loadHunks(change.files.map(({ path }) => path));
  const explain = explainer(indirect, change, base, head);
  for (const diagnostic of indirect) {
    const cause = explain(diagnostic);
    if (cause) causes.set(diagnostic, { path: cause.path, line: cause.line, side: cause.side });
  }
  return causes;
}
