import type { BuildFile } from "./build-file.ts";
import { readFlags, readPrintedDefines } from "./flags.ts";
import { UNKNOWN } from "./macro-words.ts";
import { MesonEvaluator } from "./meson-evaluator.ts";
import { withoutHashComments } from "./text.ts";
import { tokenize } from "./tokens.ts";

const LONGEST_FLAG = 300;

export function readMeson(file: BuildFile): void {
  file.system = "meson";
  if (/^project\(/m.test(file.text)) file.implicitFlags.add("_FILE_OFFSET_BITS").add("NDEBUG");
  const lineFrom = (offset: number): string => file.text.slice(offset, offset + LONGEST_FLAG).replace(/\n[^]*/, "");
  new MesonEvaluator(tokenize(file.text, "#"), {
    call(name, args, offset) {
      // `set10('X', true)` stands in a branch, and the others leave the macro undefined.
      const isValued = name === "set10" && !/^[^,]*,\s*true\s*\)/.test(file.text.slice(offset, offset + LONGEST_FLAG));
      const numbers = name === "set" ? (args[1] ?? []).filter((value) => /^\d+$/.test(value)) : [];
      const values =
        numbers.length > 0 ? numbers.map((value) => ({ value })) : [isValued ? { alwaysValued: true } : {}];
      for (const first of args[0] ?? []) {
        if (/^set(?:10|_quoted)?$/.test(name))
          for (const value of values) file.define(first, offset, "generated", value);
        else if (name === "dependency" || name === "subproject") file.dependOn(first, name === "subproject");
      }
      if (name === "include_directories") for (const path of args.flat()) file.includeDirectory(path);
    },
    string(value, offset) {
      if (value.length > LONGEST_FLAG) return;
      const option = value.endsWith(`=${UNKNOWN}`) && /\bget_option\('([\w-]+)'\)/.exec(lineFrom(offset))?.[1];
      if (option && value.startsWith("-D")) file.define(value.slice(2), offset, "flag", { variable: option });
      else if (/^[-/]/.test(value)) readFlags(file, value, { offset });
      else if (value.includes("define") && !/[;{]/.test(value)) readPrintedDefines(file, value, { offset });
      else if (value.startsWith("cpp_std=")) file.useStandard(value.slice("cpp_std=".length).replace(/,.*/, ""));
      else if (value === "msvc") file.targetsMsvc = true;
    },
  }).run();
  for (const [, standard = ""] of file.text.matchAll(/'cpp_std' ?: ?\[?'([\w+]+)/g)) file.useStandard(standard);
  for (const [setting, header = ""] of file.text.matchAll(
    /(?:\bc(?:pp)?_pch ?:|'(?:-include|\/FI)',) ?\[?'([^'\n]+\.h\w*)'/g,
  )) {
    file.forceInclude(header, /^c(?:pp)?_pch/.test(setting));
  }
  for (const { 1: header = "", index } of file.text.matchAll(/\boutput ?: ?'([^'\n]{1,200})'/g)) {
    file.generateHeader(header, index);
  }
  // The path of a header that the build writes is worked out, and so stands in a variable.
  if (/'(?:-include|\/FI)'\s*[,+]\s*[a-z]/.test(file.text)) file.forcesGeneratedHeader = true;
  // The dictionary that configuration_data() or configure_file() takes.
  for (const match of file.text.matchAll(/[{,\n][ \t]{0,40}'([A-Z][A-Z\d]*_[A-Z\d_]+)'[ \t]*:/g)) {
    file.define(match[1] ?? "", match.index + 1, "generated");
  }
}

/** meson.options, or meson_options.txt before it. */
export function readMesonOptions(file: BuildFile): void {
  file.system = "meson";
  const options = /\boption\(\s*'([\w-]+)'(?:(?!\boption\()[^]){0,600}?\btype\s*:\s*'(boolean|feature)'/g;
  for (const { 1: name = "", 2: type, index } of withoutHashComments(file.text).matchAll(options)) {
    file.offer(name, type === "boolean" ? "false" : "disabled", index);
  }
}

/** A subproject that Meson downloads. The file is named after it. */
export function readMesonWrap(file: BuildFile): void {
  file.dependOn(file.name.replace(/\.wrap$/, ""), true);
}
