import { JobReader, type Job } from "./ci-job.ts";
import {
  appVeyorJobs,
  azureJobs,
  circleJobs,
  cirrusJobs,
  gitLabJobs,
  pipelineJobs,
  travisJobs,
} from "./ci-services.ts";
import { compilerNamed } from "./compiler-names.ts";
import type { CompilerFacts, NamedCompiler } from "./facts.ts";
import { gitHubJobs } from "./github-workflow.ts";
import { lineFinder } from "./lines.ts";
import { type Mapping, parseYaml } from "./yaml-tree.ts";
import { LimitError } from "../../syntax/limits.ts";

type Service = (file: Mapping) => Iterable<Job>;

const SERVICES: readonly (readonly [RegExp, Service])[] = [
  [/^\.(?:github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/, gitHubJobs],
  [/^\.travis\.ya?ml$/, travisJobs],
  [/^(?:[^/]+\/)?[^/]*appveyor[^/]*\.ya?ml$/, appVeyorJobs],
  [/^\.gitlab(?:-ci)?(?:\/.*)?\.ya?ml$|^(?:\.?ci\/)?[^/]*\.gitlab-ci\.ya?ml$/, gitLabJobs],
  [/^(?:\.?ci\/)?\.?azure[-_](?:pipelines?|devops)[^/]*(?:\/[^/]+)?\.ya?ml$|^\.azure\/.*\.ya?ml$/, azureJobs],
  [/^\.circleci\/config\.ya?ml$/, circleJobs],
  [/^\.cirrus\.ya?ml$/, cirrusJobs],
  [/^(?:\.drone|\.woodpecker(?:\/[^/]+)?|\.builds?(?:\/[^/]+)?|bitbucket-pipelines)\.ya?ml$/, pipelineJobs],
];

/** A workflow that checks the code, and says little of what it is built with. */
const SIDE_WORKFLOW =
  /(?<![a-z])(?:codeql|coverity|sonar\w*|(?:ci)?fuzz\w*|lint\w*|format\w*|docs?|doxygen|pages|tidy|analy[sz]\w+|copilot)(?![a-z])[^/]*$/i;
const MAY_BUILD =
  /make|meson|ninja|build|compil|configure|bazel|scons|gcc|g\+\+|clang|msvc|\bcl\b|\bcc\b|c\+\+|cxx|\.(?:sh|bat|ps1|py)\b|language|visual studio/i;
/** Aliases can make any number of empty jobs. */
const VALUES_IN_ANY_JOB = 10;
const MOST_VALUES = 500_000;

function withoutRepeats(compilers: readonly NamedCompiler[]): NamedCompiler[] {
  const distinct = new Map<string, NamedCompiler>();
  for (const one of compilers) {
    const key = JSON.stringify({ ...one, line: undefined });
    if (!distinct.has(key)) distinct.set(key, one);
  }
  return [...distinct.values()];
}

export function ciReaderFor(path: string): ((text: string) => CompilerFacts) | undefined {
  const jobsOf = SERVICES.find(([pattern]) => pattern.test(path))?.[1];
  if (!jobsOf) return /^\.drone\.(?:star|jsonnet)$/.test(path) ? readPipelineProgram : undefined;
  return (text) => {
    const reader = new JobReader();
    const compilers: NamedCompiler[] = [];
    let values = 0;
    for (const document of MAY_BUILD.test(text) ? parseYaml(text) : []) {
      for (const job of jobsOf(document)) {
        values += VALUES_IN_ANY_JOB + job.entries.length;
        if (values > MOST_VALUES) throw new LimitError(`its jobs have more than ${MOST_VALUES} values in all`);
        compilers.push(...reader.compilersOf(job));
      }
    }
    const role = SIDE_WORKFLOW.test(path) ? "extra" : "ci";
    return { compilers: withoutRepeats(compilers).map((one) => ({ ...one, role })) };
  };
}

/** A program that writes Drone's pipelines is not run. The releases that its strings name are taken at their word. */
function readPipelineProgram(text: string): CompilerFacts {
  const lineAt = lineFinder(text);
  const strings = [...text.matchAll(/["']((?:g\+\+|gcc|clang(?:\+\+)?|msvc)-[\d.]{1,6})["']/g)];
  const compilers = strings.flatMap(({ 1: name = "", index }): NamedCompiler[] => {
    const named = compilerNamed(name);
    return named ? [{ system: "linux", ...named, line: lineAt(index), role: "ci" }] : [];
  });
  return { compilers: withoutRepeats(compilers) };
}
