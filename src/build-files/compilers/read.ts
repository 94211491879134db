import { LimitError } from "../../syntax/limits.ts";
import { baseName, plainText } from "../text.ts";
import { readAutoconfRefusals } from "./autoconf.ts";
import { ciReaderFor } from "./ci-file.ts";
import { readCMakeCompilers } from "./cmake.ts";
import { readPresetCompilers } from "./cmake-presets.ts";
import type { CompilerFacts } from "./facts.ts";
import { ideProject, readPlatformIo } from "./firmware-projects.ts";
import { readLanguageFlags } from "./language-flags.ts";
import { readMakeCompilers } from "./make.ts";
import { readMesonMachineFile, readMesonRefusals } from "./meson.ts";

type Reader = (text: string) => CompilerFacts;

/** Meson gives these files no name of their own. */
const MACHINE_FILE = /(?:cross|native|toolchain|meson)[^/]*(?:\/[^/]+)?\.(?:ini|txt|meson|build)$|\.cross$/i;
const MAY_NAME_COMPILERS = /\.(?:ya?ml|ini|txt|meson|build|cross|star|jsonnet)$/;

function readerFor(path: string): Reader | undefined {
  const name = baseName(path);
  if (/^CMakeLists\.txt$|\.cmake$/.test(name)) return (text) => readCMakeCompilers(text, path === "CMakeLists.txt");
  if (name === "CMakePresets.json") return readPresetCompilers;
  if (name === "meson.build") return path === name ? readMesonRefusals : undefined;
  if (/^configure\.(?:ac|in)$/.test(path)) return readAutoconfRefusals;
  if (/^(?:GNU)?makefile|\.mk$/i.test(name)) return (text) => readMakeCompilers(text, /^(?:GNU)?makefile$/i.test(path));
  if (/^platformio\.ini$|(?:^|\/)ini\/[^/]*\.ini$/.test(path) || name === "platformio.ini") return readPlatformIo;
  if (name.endsWith(".ewp")) return ideProject("IAR");
  if (/\.uvprojx?$/.test(name)) return ideProject("Arm Compiler");
  return ciReaderFor(path) ?? (MACHINE_FILE.test(path) ? readMesonMachineFile : undefined);
}

/** Whether a file is worth reading for its compilers, even if it is no build file. */
export function mayNameCompilers(path: string): boolean {
  return MAY_NAME_COMPILERS.test(path) && readerFor(path) !== undefined;
}

/** Undefined where the file says nothing of compilers. Nothing in it is executed, and no content makes this throw. */
export function readCompilerFacts(path: string, content: string): CompilerFacts | undefined {
  const text = plainText(content);
  // A configure script tries every flag that it knows of.
  let facts = /(?:^|\/)configure$|\.m4$/.test(path) ? {} : readLanguageFlags(text);
  try {
    facts = { ...facts, ...readerFor(path)?.(text) };
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof RangeError)) throw error;
    facts = { ...facts, problem: error instanceof LimitError ? error.message : "it is nested too deeply" };
  }
  const says = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== undefined);
  // A copy keeps no slice of the file alive.
  return Object.values(facts).some(says) ? structuredClone(facts) : undefined;
}
