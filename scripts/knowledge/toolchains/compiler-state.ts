// Asks a real compiler what it brings to a translation unit.
import { normalize } from "node:path";
import { lazy } from "../../../src/index/memo.ts";
import { plainProbeArgument, PROBE_OPERATORS, probeArguments } from "../../../src/knowledge/probes.ts";
import { UNKNOWN_VALUE } from "../../../src/knowledge/toolchain-format.ts";
import { CLANG, parseMacroDump, withoutErrorLimit } from "../compilers.ts";
import { runCached } from "../run.ts";
import type { Fact } from "./profile.ts";
import type { CompilerState } from "./replay.ts";

export interface AskedCompiler extends CompilerState {
  /** Each known question that an operator answers with yes, and the number that it gives. */
  readonly answers: ReadonlyMap<string, string>;
}

/** `-dD` does not list the macros that the compiler works out when they are read. */
const COMPUTED_MACROS = Object.entries({ __FLT_EVAL_METHOD__: " __FLT_EVAL_METHOD__", __FILE_NAME__: "" })
  .map(([name, value]) => `#ifdef ${name}\n@define "${name}"${value}\n#endif\n`)
  .join("");

const knownQuestions = lazy(() => {
  const warnings = runCached([CLANG, "--autocomplete=-W"]).stdout.match(/^-W(?!no-)[\w+=-]+(?=\s)/gm) ?? [];
  const questions = PROBE_OPERATORS.flatMap(({ name, argument }) => {
    const list = argument === "warning" ? warnings.map((flag) => `"${flag}"`) : [...probeArguments(name)];
    return list.map((one) => `${name}(${one})`);
  });
  return { list: questions, set: new Set(questions), source: COMPUTED_MACROS + sourceAsking(questions) };
});

/** What headers have asked beyond the known questions. The next compiler gets them all in one run. */
const furtherQuestions = new Set<string>();

const operatorOf = (question: string): string => question.slice(0, question.indexOf("("));

function sourceAsking(questions: readonly string[]): string {
  const blocks = PROBE_OPERATORS.map(({ name }, position) => {
    const tests = questions.flatMap((question, at) => {
      if (operatorOf(question) !== name) return [];
      return `#if ${question}\n@${at} ${/attribute|builtin/.test(name) ? question : 1}\n#endif\n`;
    });
    return `#ifdef ${name}\n@operator ${position}\n${tests.join("")}#endif\n`;
  });
  return `${blocks.join("")}@end\n`;
}

function answersIn(output: string, questions: readonly string[]): Map<string, string> {
  return new Map([...output.matchAll(/^@(\d+) (\d+)L?$/gm)].map(([, at, value]) => [questions[Number(at)]!, value!]));
}

/** Undefined where the compiler rejects the flags, as it does a mode that it lacks. */
export function askCompiler(command: readonly string[]): AskedCompiler | undefined {
  const known = knownQuestions();
  // Some questions are not valid on some compilers, which report them and go on.
  const preprocess = [...withoutErrorLimit(command), "-E", "-P"];
  const { stdout, stderr } = runCached([...preprocess, "-dD", "-v", "-"], known.source);
  if (/unrecognized command.line option .-std=|invalid value .* in .-std=/.test(stderr)) return undefined;
  if (!stdout.includes("@end")) throw new Error(`${command.join(" ")} gave up:\n${stderr.slice(-1000)}`);

  const answers = answersIn(stdout, known.list);
  const further = new Map<string, string>();
  const askFurther = (question: string): string => {
    if (!further.has(question)) {
      const questions = [...furtherQuestions.add(question)];
      const found = answersIn(runCached([...preprocess, "-"], sourceAsking(questions)).stdout, questions);
      for (const one of questions) further.set(one, found.get(one) ?? "0");
    }
    return further.get(question)!;
  };
  const folders = /<\.\.\.> search starts here:\n([^]*?)^End of search list/m.exec(stderr)?.[1] ?? "";
  return {
    predefined: parseMacroDump(
      stdout.replace(
        /^@define "(\w+)"(.*)/gm,
        (_, name: string, value: string) => `#define ${name}${value || UNKNOWN_VALUE}`,
      ),
    ),
    operators: [...stdout.matchAll(/^@operator (\d+)/gm)].map(([, at]) => PROBE_OPERATORS[Number(at)]!.name),
    searchPath: (folders.match(/\/.*/g) ?? []).map(normalize),
    answers,
    ask: (question) => {
      const operator = operatorOf(question);
      const plain = `${operator}(${plainProbeArgument(operator, question.slice(operator.length + 1, -1))})`;
      return known.set.has(plain) && !plain.includes("::") ? (answers.get(plain) ?? "0") : askFurther(question);
    },
  };
}

/** The compiler's own macros, its operators, and their answers. */
export function predefinedFacts({ predefined, operators, answers }: AskedCompiler): Map<string, Fact> {
  const definitions = [
    ...predefined,
    ...operators.map((name) => [name, UNKNOWN_VALUE] as const),
    ...[...answers].map(([question, answer]) => [question, ` ${answer}`] as const),
  ];
  return new Map(definitions.map(([name, definition]) => [name, { definition, headers: 0n }]));
}
