import { visualStudioYear } from "../../knowledge/runner-images.ts";
import { compilerNamed } from "./compiler-names.ts";
import { crossCompiler } from "./cross-compiler.ts";
import type { CompilerFacts, NamedCompiler } from "./facts.ts";
import { entriesOf, type Entry, listOf, type Mapping, mappingOf, parseYaml, textOf } from "./yaml-tree.ts";

/** A preset's own settings first, and then those that it inherits. */
function settingsOf(preset: Mapping, byName: ReadonlyMap<string | undefined, Mapping>): Entry[] {
  const chain = new Set([preset]);
  for (const one of chain) {
    for (const parent of listOf(one.get("inherits"))) chain.add(byName.get(textOf(parent)) ?? one);
  }
  return [...chain].flatMap((one) => entriesOf(one));
}

function compilerOf(settings: readonly Entry[]): Omit<NamedCompiler, "role"> | undefined {
  const find = (name: RegExp): Entry | undefined =>
    settings.find(({ key, section }) => name.test(key === "value" ? section : key));
  const generator = find(/^generator$/);
  const studio = visualStudioYear(Number(/^Visual Studio (\d+)/.exec(generator?.text ?? "")?.[1]));
  const command = find(/^(?:CMAKE_CXX_COMPILER|CXX)$/) ?? find(/^(?:CMAKE_C_COMPILER|CC)$/) ?? find(/^toolset$/);
  const onHost = settings.find(({ key, text }) => key === "rhs" && /^(?:Windows|Darwin)$/.test(text))?.text;
  const system = find(/^CMAKE_SYSTEM_NAME$/)?.text ?? onHost;
  const named = command && crossCompiler(command.text, system, find(/^CMAKE_SYSTEM_PROCESSOR$/)?.text);
  if (named) {
    const isOnWindows = named.compiler === "clang" && named.system === "windows" && !/mingw/.test(command.text);
    const library = settings.some(({ text }) => text.includes("-stdlib=libc++")) ? "libc++" : undefined;
    const release = named.release ?? (named.compiler === "msvc" ? studio : undefined);
    return { ...named, ...(isOnWindows && compilerNamed("clang-cl")), release, library, line: command.line };
  }
  if (generator?.text === "Xcode") return { compiler: "apple-clang", system: "macos", line: generator.line };
  if (generator?.text === "MinGW Makefiles") return { compiler: "gcc", system: "windows", line: generator.line };
  return generator && studio
    ? { compiler: "msvc", system: "windows", release: studio, line: generator.line }
    : undefined;
}

export function readPresetCompilers(text: string): CompilerFacts {
  const presets = listOf(parseYaml(text)[0]?.get("configurePresets")).map(mappingOf);
  const byName = new Map(presets.map((preset) => [textOf(preset.get("name")), preset]));
  const usable = presets.filter((preset) => textOf(preset.get("hidden")) !== "true");
  const found = usable.map((preset) => {
    const settings = settingsOf(preset, byName);
    const hasToolchainFile = settings.some(
      ({ key, text }) => /toolchain_?file/i.test(key) && !/vcpkg|conan/i.test(text),
    );
    return { preset: textOf(preset.get("name")), compiler: compilerOf(settings), hasToolchainFile };
  });
  // A preset that chooses no compiler builds with any.
  const role = found.every(({ compiler, hasToolchainFile }) => compiler ?? hasToolchainFile) ? "build" : "extra";
  return { compilers: found.flatMap(({ preset, compiler }) => (compiler ? { ...compiler, role, preset } : [])) };
}
