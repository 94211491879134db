import { hostNamed } from "../../knowledge/runner-images.ts";
import type { Job } from "./ci-job.ts";
import { type Contexts, interpolate, isSkipped, UNRESOLVED } from "./github-expression.ts";
import { combinations } from "./matrix.ts";
import { entriesOf, type Entry, isMapping, isText, listOf, type Mapping, mappingOf } from "./yaml-tree.ts";
import { textOf, type Value, without } from "./yaml-tree.ts";

const NOTHING = { text: "", line: 0 };
const RUNNER_OS: Readonly<Record<string, string>> = { linux: "Linux", macos: "macOS", windows: "Windows" };

/** What a step that uses an action amounts to, as a command. `$name` is one of its inputs. */
const ACTIONS: readonly (readonly [RegExp, string])[] = [
  [/\/(?:setup|install)-gcc@/, "install gcc-$version"],
  [/\/(?:setup-clang|setup-llvm|install-llvm-action)@/, "install clang-$version"],
  [/\/setup-xcode@/, "xcode-select Xcode_$xcode-version"],
  [/\/(?:msvc-dev-cmd|setup-msvc-dev|gha-setup-vsdevenv)@/, "vcvarsall -vcvars_ver=$toolset"],
  [/\/setup-msys2@/, "install mingw-w64-$msystem"],
  [/\/(?:setup|install)-mingw@/, "install mingw-w64"],
  [/cygwin/, "install cygwin"],
  [/arm-none-eabi/, "install arm-none-eabi-gcc-$release"],
  [/\/setup-emsdk@/, "install emsdk"],
  [/\/setup-ndk@/, "install aarch64-linux-android-clang"],
  [/\/esp-idf-ci-action@/, "idf.py build"],
  [/^arduino\/compile-sketches@/, "arduino-cli compile $fqbn"],
  [/\/run-cmake@/, "cmake --preset $configurePreset"],
  [/cmake-action@|action-cmake@|\/meson-build@|\/cibuildwheel@/, "cmake"],
];

/** Actions that run the job's commands on another machine, and its name. */
const MACHINES: readonly (readonly [RegExp, string])[] = [
  [/^vmactions\//, "$uses"],
  [/^cross-platform-actions\//, "$operating_system"],
  [/\/setup-alpine@/, "alpine"],
  [/\/run-on-arch-action@/, "linux $distro $arch"],
];

function isPartOf(part: Value, whole: Value | undefined): boolean {
  if (isMapping(part)) return [...part].every(([key, value]) => isPartOf(value, mappingOf(whole).get(key)));
  const spelled = (value: Value | undefined): string =>
    entriesOf(value)
      .map(({ text }) => text)
      .join();
  return isText(part) ? part.text === textOf(whole) : spelled(part) === spelled(whole);
}

/** The jobs of a matrix. An `include` joins each combination whose own values it leaves alone, or else is a new one. */
function expandMatrix(matrix: Mapping): Mapping[] {
  const axes = without(matrix, (key) => key === "include" || key === "exclude");
  const excluded = listOf(matrix.get("exclude")).filter(isMapping);
  const originals = (axes.size > 0 ? combinations(axes) : [])
    .filter((one) => !excluded.some((exclusion) => isPartOf(exclusion, one)))
    .map((one) => new Map(one));
  const added: Mapping[] = [];
  for (const include of listOf(matrix.get("include")).filter(isMapping)) {
    const own = without(include, (key) => !axes.has(key));
    const joined = originals.filter((one) => isPartOf(own, one));
    for (const one of joined) for (const [key, value] of include) one.set(key, value);
    if (joined.length === 0) added.push(include);
  }
  return originals.length + added.length > 0 ? [...originals, ...added] : [new Map()];
}

function member(value: Value | undefined, name: string): Value | undefined {
  const mapping = mappingOf(value);
  return mapping.get(name) ?? [...mapping].find(([key]) => key.toLowerCase() === name)?.[1];
}

function jobOf(workflow: Mapping, job: Mapping, matrix: Mapping, hasComputedMatrix: boolean): Job | undefined {
  const env = new Map<string, Value>();
  let system: string | undefined = undefined;
  const contexts: Contexts = ([context, ...path]) => {
    if (context === "matrix") return path.reduce(member, matrix) ?? (hasComputedMatrix ? undefined : NOTHING);
    if (context === "env") return path.reduce(member, env);
    return context === "runner" && path[0] === "os" && system ? { text: system, line: 0 } : undefined;
  };
  const resolved = (value: Value | undefined, key?: string): Entry[] =>
    entriesOf(value, key).map((entry) => ({ ...entry, text: interpolate(entry.text, contexts) }));
  if (isSkipped(textOf(job.get("if")), contexts)) return undefined;

  const entries = [...resolved(matrix, "matrix"), ...resolved(job.get("with"), "matrix")];
  const addEnvironment = (owner: Mapping): void => {
    for (const entry of resolved(owner.get("env"), "env")) {
      env.set(entry.key, entry);
      entries.push(entry);
    }
  };
  addEnvironment(workflow);
  addEnvironment(job);
  const isCall = job.has("uses");
  const runners = isCall ? entries.filter(({ key }) => /^(?:os|run)/i.test(key)) : resolved(job.get("runs-on"));
  const container = job.get("container");
  const images = resolved(isMapping(container) ? container.get("image") : container).filter(({ text }) => text !== "");
  system = RUNNER_OS[runners.map(({ text }) => hostNamed(text)?.system).find(Boolean) ?? ""];

  for (const step of listOf(job.get("steps")).map(mappingOf)) {
    if (isSkipped(textOf(step.get("if")), contexts)) continue;
    addEnvironment(step);
    const inputs = [...resolved(step.get("with"), "with"), ...resolved(step.get("uses"), "uses")];
    const uses = inputs.find(({ key }) => key === "uses");
    const amountsTo = (table: typeof ACTIONS): Entry[] => {
      const template = uses && table.find(([pattern]) => pattern.test(uses.text.toLowerCase()))?.[1];
      const input = (_: string, name: string): string => inputs.find(({ key }) => key === name)?.text ?? "";
      const text = template?.replace(/\$([\w-]+)/g, input).replace(/-$/, "");
      return text ? [{ ...uses!, key: "run", text }] : [];
    };
    images.push(...amountsTo(MACHINES));
    entries.push(...amountsTo(ACTIONS), ...inputs, ...resolved(step.get("run"), "run"));
  }
  const builds = entries.some(({ key, text }) => key === "uses" && /^\.\/.*(?:build|cmake|compile)/.test(text));
  return { machines: [...runners, ...images], hasContainer: images.length > 0, entries, builds };
}

/** Each job of a GitHub Actions workflow, once for each combination of its matrix. */
export function* gitHubJobs(workflow: Mapping): Generator<Job> {
  for (const job of [...mappingOf(workflow.get("jobs")).values()].map(mappingOf)) {
    const matrix = mappingOf(job.get("strategy")).get("matrix");
    const isComputed = (value: Value | undefined): boolean =>
      interpolate(textOf(value) ?? "", () => undefined) === UNRESOLVED;
    const hasComputedMatrix = isComputed(matrix) || [...mappingOf(matrix).values()].some(isComputed);
    for (const combination of expandMatrix(mappingOf(matrix))) {
      const found = jobOf(workflow, job, combination, hasComputedMatrix);
      if (found) yield found;
    }
  }
}
