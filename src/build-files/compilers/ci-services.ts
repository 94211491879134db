import type { Job } from "./ci-job.ts";
import { combinations } from "./matrix.ts";
import { entriesOf, type Entry, isMapping, isText, listOf, type Mapping, mappingOf } from "./yaml-tree.ts";
import { textOf, type Value, without } from "./yaml-tree.ts";
import { pastBound } from "../reader-bounds.ts";

const MACHINE_KEY =
  /^(?:os|dist|arch|image|image_name|image_family|vmImage|osx_image|xcode|tags|executor|container|APPVEYOR_BUILD_WORKER_IMAGE)$/;
const VARIABLE =
  /\$(?:env:)?(\w+)|\$[{(](\w+)[})]|%(\w+)%|(?:<<|\$\{\{) ?(?:parameters|variables)\.([\w-]+) ?(?:>>|\}\})/g;
const DEEPEST_NESTING = 8;

const isMachine = ({ key, section }: Entry): boolean =>
  section !== "services" && (MACHINE_KEY.test(key) || (key === "name" && /^(?:image|executor)$/.test(section)));

/** A job from its settings, the more specific last. `variant` is its row of a matrix. */
function jobOf(layers: readonly Value[], variant: Value | undefined, builds = false): Job {
  const [own, shared] = [entriesOf(variant, "matrix"), entriesOf(layers)];
  const variables = new Map<string, string>();
  for (const { key, text, section } of [...shared, ...own]) {
    variables.set(key === "default" ? section : key, text);
    const assignments = key === "env" || key === "global" ? text.matchAll(/(?<!\S)(\w+)=["']?([^\s"']*)/g) : [];
    for (const [, name = "", value = ""] of assignments) variables.set(name, value);
  }
  const resolve = (entry: Entry): Entry => ({
    ...entry,
    text: entry.text.replace(VARIABLE, (whole, ...names: string[]) => variables.get(names.find(Boolean)!) ?? whole),
  });
  const ownKeys = new Set(own.flatMap(({ key }) => (/^(?:CC|CXX|compiler)$/.test(key) ? key : [])));
  const entries = [...shared.filter(({ key }) => !ownKeys.has(key)), ...own].map(resolve);
  const machines = entries.filter(isMachine);
  return {
    machines: machines.map((entry) => (entry.key === "xcode" ? { ...entry, text: `xcode${entry.text}` } : entry)),
    hasContainer: machines.some(({ key }) => key === "image" || key === "container" || key === "name"),
    entries: entries.filter((entry) => !isMachine(entry)),
    builds,
  };
}

const only = (mapping: Mapping, keys: RegExp): Mapping => without(mapping, (key) => !keys.test(key));
const orOne = (variants: readonly Value[]): readonly (Value | undefined)[] =>
  variants.length > 0 ? variants : [undefined];
const setting = (key: string, text: string): Mapping => new Map([[key, { text, line: 1 }]]);

export function travisJobs(file: Mapping): Job[] {
  const env = file.get("env");
  const rows = isMapping(env) ? (env.get("jobs") ?? env.get("matrix")) : env;
  const axes = new Map([...only(file, /^(?:os|compiler|arch|osx_image|dist)$/), ["env", rows ?? []]]);
  const shared = new Map(without(file, (key) => axes.has(key) || /^(?:matrix|jobs|deploy)$|^[._]/.test(key)));
  shared.set("global", mappingOf(env).get("global") ?? []);
  const included = listOf(mappingOf(file.get("jobs") ?? file.get("matrix")).get("include")).map(mappingOf);
  const all = combinations(axes);
  // A lone combination only gives its values to the included jobs.
  const variants = [...(all.length > 1 || included.length === 0 ? all : []), ...included];
  return variants.map((variant) => {
    const job = new Map([...setting("dist", "xenial"), ...shared, ...all[0]!, ...variant]);
    const os = textOf(job.get("os")) ?? "linux";
    job.delete(os === "linux" ? "osx_image" : "dist");
    return jobOf([], job, /^(?:c|cpp|c\+\+)$/i.test(textOf(job.get("language")) ?? ""));
  });
}

export function appVeyorJobs(file: Mapping): Job[] {
  const environment = mappingOf(file.get("environment"));
  const shared = without(file, (key) => /^(?:environment|image|os|matrix|for|deploy|artifacts)$/.test(key));
  const images = listOf(file.get("image") ?? file.get("os") ?? setting("image", "Visual Studio 2015").get("image"));
  const rows = combinations(new Map([["image", images], ...only(environment, /^matrix$/)]));
  return rows.map((row) => ({
    ...jobOf([shared, without(environment, (key) => key === "matrix")], row, true),
    hasContainer: false,
  }));
}

export function gitLabJobs(file: Mapping): Job[] {
  const inherited = (job: Mapping, depth: number): Mapping[] => {
    const [all, most] = [listOf(job.get("extends")), DEEPEST_NESTING >> depth];
    const parents = all.length > most ? pastBound("build-compilers", all.slice(0, most)) : all;
    return [...parents.flatMap((name) => inherited(mappingOf(file.get(textOf(name) ?? "")), depth + 1)), job];
  };
  const defaults = [only(file, /^(?:image|variables|before_script)$/), mappingOf(file.get("default"))];
  return [...file].flatMap(([name, value]) => {
    const layers = [...defaults, ...inherited(mappingOf(value), 0)];
    const job = new Map(layers.flatMap((layer) => [...layer]));
    if (name.startsWith(".") || !job.has("script")) return [];
    job.set("variables", new Map(layers.flatMap((layer) => [...mappingOf(layer.get("variables"))])));
    const rows = listOf(mappingOf(job.get("parallel")).get("matrix")).flatMap((axes) => combinations(mappingOf(axes)));
    return orOne(rows).map((row) => jobOf([only(job, /^(?:image|tags|variables|(?:before_)?script)$/)], row));
  });
}

export function* azureJobs(node: Mapping, outer: readonly Value[] = []): Generator<Job> {
  const variables = listOf(node.get("variables")).map((one) => {
    const [name, value] = [textOf(mappingOf(one).get("name")), mappingOf(one).get("value")];
    return name !== undefined && value ? new Map([[name, value]]) : one;
  });
  const layers = [...outer, ...variables, only(node, /^(?:pool|container)$/)];
  const children = [...listOf(node.get("stages")), ...listOf(node.get("jobs"))].map(mappingOf);
  for (const child of children) yield* azureJobs(child, layers);
  if (children.length > 0) return;
  const rows = [...mappingOf(mappingOf(node.get("strategy")).get("matrix")).values()];
  const work = only(node, /^(?:steps|parameters)$/);
  for (const row of orOne(rows)) yield jobOf([...layers, work], row, node.has("template"));
}

export function circleJobs(file: Mapping): Job[] {
  const calls = [...mappingOf(file.get("workflows")).values()].flatMap((one) => listOf(mappingOf(one).get("jobs")));
  return [...mappingOf(file.get("jobs"))].flatMap(([name, value]) => {
    const rows = calls.flatMap((call) => {
      const given = mappingOf(call).get(name);
      if (!isMapping(given)) return [];
      const fixed = without(given, (key) => /^(?:matrix|requires|filters|context)$/.test(key));
      return combinations(new Map([...fixed, ...mappingOf(mappingOf(given.get("matrix")).get("parameters"))]));
    });
    const executor = mappingOf(value).get("executor");
    const executorName = textOf(isText(executor) ? executor : mappingOf(executor).get("name")) ?? "";
    const job = new Map([...mappingOf(mappingOf(file.get("executors")).get(executorName)), ...mappingOf(value)]);
    // The further images are services.
    job.set("docker", listOf(job.get("docker")).slice(0, 1));
    return orOne(rows).map((row) => jobOf([job], row));
  });
}

/** A `matrix` key may stand in any mapping of a Cirrus task, and each of its items is merged in its place. */
function cirrusVariants(value: Value, depth = 0): Value[] {
  if (!isMapping(value) || depth > 2) return [value];
  const axes = new Map(
    [...value].map(([key, child]) => [key, key === "matrix" ? child : cirrusVariants(child, depth + 1)]),
  );
  return combinations(axes).map(
    (one) => new Map([...without(one, (key) => key === "matrix"), ...mappingOf(one.get("matrix"))]),
  );
}

export function cirrusJobs(file: Mapping): Job[] {
  const isTask = (key: string): boolean => /(?:^|_)task$/.test(key);
  const shared = only(file, /^env$|(?:container|instance)$/);
  return [...file].flatMap(([key, task]) =>
    (isTask(key) ? cirrusVariants(task) : []).map((variant) => jobOf([shared], variant)),
  );
}

/** Drone, Woodpecker and their kin, where each step has an image. A file with no such steps is one job. */
export function pipelineJobs(file: Mapping): Job[] {
  const steps = file.get("steps") ?? file.get("pipeline");
  const matrix = mappingOf(file.get("matrix"));
  const rows = matrix.has("include") ? listOf(matrix.get("include")) : combinations(matrix);
  const shared = only(file, /^(?:platform|environment)$/);
  const all = steps ? (isMapping(steps) ? [...steps.values()] : listOf(steps)) : [file];
  return all.flatMap((step) => rows.map((row) => jobOf([shared, step], row)));
}
