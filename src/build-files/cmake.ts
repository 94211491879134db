import type { BuildFile } from "./build-file.ts";
import { readSettings } from "./cmake-settings.ts";
import {
  type CMakeArgument,
  type CMakeCommand,
  parseCMake,
  SCOPE,
  withoutGeneratorExpressions,
} from "./cmake-syntax.ts";
import { CMakeVariables } from "./cmake-variables.ts";
import { readCommentedFlags, readFlags, readPrintedDefines } from "./flags.ts";
import { asIdentifier, asMacroName, isMacroLike, UNKNOWN } from "./macro-words.ts";
import { readTemplateMarkers } from "./templates.ts";
import { isTruthValue, offSpelling, valueAt } from "./values.ts";

/** Names a list of definitions, as a variable, a property or a keyword of the project's own function. */
const DEFINITION_LIST = /(?:^|_)(?:defs|defines|definitions)(?:_|$)/i;
const DEFINITION_KEYWORD = /^(?:[A-Z]+_){0,2}(?:DEFS|DEFINES|DEFINITIONS|DEFINE_SYMBOL)(?:_DEBUG|_RELEASE)?$/;
const OTHER_KEYWORD =
  /^(?:[A-Z]+_){0,2}(?:SOURCES?|SRCS|HDRS|HEADERS|DEPS|DEPENDS|LIBS|LIBRARIES|OPTIONS|C?OPTS|LINKOPTS|C?FLAGS|INCLUDES|DIRECTORIES|DIRS|NAME|PROPERTIES|OUTPUT_VARIABLE|VERSION|SOVERSION|FOLDER|COMMAND|ARGS|CACHE|TESTONLY)$/;
const SWITCH_VALUE = /^(?:[01]|ON|OFF|TRUE|FALSE|YES|NO)$/i;
const BUILT_IN_QUERY = /^(?:if|elseif|else|endif|while|message|unset|mark_as_advanced|get_\w+|remove_definitions)$/;

const isOptionCommand = (name: string): boolean => /(?:^|_)option(?:_|$)/.test(name);

const listsAllVariables = ({ name, args }: CMakeCommand): boolean =>
  /^get_\w+_property$/.test(name) && args.some(({ text }) => /^(?:CACHE_)?VARIABLES$/.test(text));

/** Without generator expressions, and without a variable's value where they pass it only when it is on. */
function argumentText({ text }: CMakeArgument): string {
  const tested = /^\$<\$<BOOL:(\$\{\w+\})>:/.exec(text)?.[1];
  return withoutGeneratorExpressions(tested ? text.replaceAll(`=${tested}`, `=${UNKNOWN}`) : text);
}

class CMakeReader {
  readonly #file: BuildFile;
  readonly #variables: CMakeVariables;
  /** The file's own functions and macros. Each body is read once, with every argument that the file passes to it. */
  readonly #functions = new Map<string, { parameters: string[]; body: CMakeCommand[]; calls: string[][][] }>();

  constructor(file: BuildFile) {
    this.#file = file;
    this.#variables = new CMakeVariables(file);
  }

  read(): void {
    let body: CMakeCommand[] | undefined;
    let loops = 0;
    for (const command of parseCMake(this.#file.text)) {
      if (command.name === "function" || command.name === "macro") {
        const [name = "", ...parameters] = command.args.map(({ text }) => text);
        body = this.#functions.get(name.toLowerCase())?.body ?? [];
        this.#functions.set(name.toLowerCase(), { parameters, body, calls: [] });
      } else if (command.name === "endfunction" || command.name === "endmacro") body = undefined;
      else if (body) body.push(command);
      else {
        loops += command.name === "foreach" ? 1 : command.name === "endforeach" ? -1 : 0;
        const { definesUnknownNames } = this.#file;
        this.#command(command);
        // Outside a loop, an unknown word is a list that another file fills, and that file shows the names.
        if (loops <= 0) this.#file.definesUnknownNames = definesUnknownNames;
      }
      this.#file.definesUnknownNames ||= listsAllVariables(command);
    }
    // A helper is usually written before its callers, so going backwards meets the calls first.
    for (const { parameters, body, calls } of [...this.#functions.values()].reverse()) {
      const bind = (name: string, pick: (call: string[][]) => string[]): void => {
        const known = calls.length > 0 && this.#variables.effort.spend(calls.length);
        this.#variables.set(name, known ? calls.flatMap(pick) : [UNKNOWN]);
      };
      parameters.forEach((name, index) => bind(name, (call) => call[index] ?? []));
      bind("ARGN", (call) => call.slice(parameters.length).flat());
      for (const command of body) this.#command(command);
    }
  }

  #command(command: CMakeCommand): void {
    const { name, args } = command;
    if (name === "if" || name === "elseif") {
      this.#file.targetsMsvc ||= args.some(({ text }, at) => /^MSVC/.test(text) && args[at - 1]?.text !== "NOT");
    }
    // Its default flags for MSVC, and for release builds.
    if (name === "project") this.#file.implicitFlags.add("WIN32").add("_WINDOWS").add("NDEBUG");
    if (!BUILT_IN_QUERY.test(name)) {
      this.#functions.get(name)?.calls.push(args.map((argument) => this.#variables.words([argument])));
      this.#flags(command);
      this.#definitions(command);
      this.#options(command);
      this.#assignments(command);
      readSettings(this.#file, command, this.#variables);
    }
    this.#variables.follow(command);
  }

  #flags({ name, args }: CMakeCommand): void {
    const variables = this.#variables;
    const runsCMake =
      /^(?:externalproject_add|try_compile|try_run|vcpkg_\w+)$/.test(name) ||
      args.some(({ text }) => /CMAKE_COMMAND|CMAKE_CTEST_COMMAND|CMAKE_ARGS$/.test(text)) ||
      (/^(?:set|list)$/.test(name) && args.some(({ text }) => /^-DCMAKE_\w+[=:]/.test(text)));
    const edits = name === "string" && /^(?:REGEX|REPLACE|FIND)$/.test(args[0]?.text ?? "");
    args.forEach(({ text, offset }, index) => {
      if (text.includes("define") && /^(?:file|set|string|list)$/.test(name) && !edits && !/\bmain\b/.test(text)) {
        readPrintedDefines(this.#file, text, { variables, offset });
      }
      if (!/[-/]/.test(text) || (edits && index < 2)) return;
      this.#file.targetsMsvc ||= /_COMPILER_ID:MSVC|:\$\{MSVC\}/.test(text);
      const operand = /^(?:-include|-D|\/FI|\/D)$/.test(text) ? ` ${args[index + 1]?.text ?? ""}` : "";
      readFlags(this.#file, argumentText({ text, offset }) + operand, {
        variables,
        offset,
        classify: (_, start) => (runsCMake && start === 0 ? "variable" : "flag"),
      });
    });
  }

  #define(args: readonly CMakeArgument[], kind: "flag" | "variable", accepts = isMacroLike): void {
    for (const argument of args) {
      if (argument.text.startsWith("\\")) continue;
      for (const entry of argumentText(argument).split(";")) {
        // A quoted value may hold blanks, and its words are no names.
        const [spelling = "", written] = entry.split(/=([^]*)/);
        if (spelling.startsWith("-")) continue;
        for (const word of this.#variables.expand(spelling)) {
          if (SCOPE.test(word) || !accepts(word.replace(/=.*/, ""))) continue;
          // `${name}=${${name}}` in a loop over options.
          const value = written === `\${${spelling}}` ? { variable: word } : written ? valueAt(written, 0) : undefined;
          this.#file.define(word, argument.offset, kind, value);
        }
      }
    }
  }

  #definitions({ name, args }: CMakeCommand): void {
    const [first = "", second = ""] = args.map(({ text }) => text);
    const values = (from: number): CMakeArgument[] => {
      const end = args.findIndex(({ text }) => text === "CACHE");
      return args.slice(from, end < 0 ? undefined : end);
    };
    if (name === "target_compile_definitions") this.#define(args.slice(1), "flag", () => true);
    else if (name === "add_compile_definitions") this.#define(args, "flag", () => true);
    else if (/_(?:definitions?|defines?)(?:_|$)/.test(name)) this.#define(args, "flag");
    else if (name === "set" && DEFINITION_LIST.test(first)) this.#define(values(1), "flag");
    else if (name === "list" && first === "APPEND" && DEFINITION_LIST.test(second)) this.#define(values(2), "flag");
    else if (name === "configure_file") this.#file.generateHeader(second, args[0]?.offset ?? 0, first);
    else if (name === "generate_export_header") this.#exportHeader(args);
    else if (name === "add_library" && !/^(?:STATIC|INTERFACE|ALIAS|OBJECT|UNKNOWN)$/.test(second)) {
      for (const target of this.#variables.expand(first)) {
        this.#file.define(`${asIdentifier(target)}_EXPORTS`, args[0]?.offset ?? 0, "flag");
      }
    } else if (!/^(?:set|list|cmake_parse_arguments)$/.test(name)) {
      let listed = false;
      for (const argument of args) {
        if (DEFINITION_KEYWORD.test(argument.text)) listed = true;
        else if (OTHER_KEYWORD.test(argument.text)) listed = false;
        else if (listed) {
          this.#define([argument], "flag");
          // These commands take pairs of one property and one value.
          listed = !name.endsWith("_properties");
        }
      }
    }
  }

  #exportHeader(args: readonly CMakeArgument[]): void {
    const after = (keyword: string): string[] | undefined => {
      const index = args.findIndex(({ text }) => text === keyword);
      return index < 0 ? undefined : this.#variables.words(args.slice(index + 1, index + 2));
    };
    const prefix = after("PREFIX_NAME")?.[0] ?? "";
    const bases = after("BASE_NAME") ?? this.#variables.words(args.slice(0, 1));
    for (const suffix of ["EXPORT", "NO_EXPORT", "DEPRECATED", "NO_DEPRECATED", "STATIC_DEFINE"]) {
      const chosen = after(suffix === "STATIC_DEFINE" ? suffix : `${suffix}_MACRO_NAME`);
      for (const name of chosen ?? bases.map((base) => `${asMacroName(base)}_${suffix}`)) {
        this.#file.define(prefix + name, args[0]?.offset ?? 0, "generated");
      }
    }
  }

  #assignments({ name, args }: CMakeCommand): void {
    const [first, second] = args;
    if (!first || !(name === "set" || isOptionCommand(name))) return;
    const value = second?.text ?? "";
    const isCachedSwitch = args[2]?.text === "CACHE" && args[3]?.text === "BOOL" && args.at(-1)?.text !== "FORCE";
    for (const variable of this.#variables.expand(first.text)) {
      if (name !== "set") this.#file.offer(variable, "OFF", first.offset);
      else if (isCachedSwitch)
        this.#file.offer(variable, isTruthValue(value) ? offSpelling(value) : "OFF", first.offset);
      else this.#file.assign(variable, value, first.offset);
    }
  }

  #options({ name, args }: CMakeCommand): void {
    const texts = args.map(({ text }) => text);
    if (isOptionCommand(name)) this.#define(args.slice(0, 1), "variable");
    else if (name === "set" && (texts.includes("CACHE") || SWITCH_VALUE.test(texts[1] ?? ""))) {
      if (!texts[0]?.startsWith("CMAKE_")) this.#define(args.slice(0, 1), "variable");
    } else if (name === "try_compile" || name === "try_run" || name === "test_big_endian") {
      this.#define(args.slice(0, 1), "variable");
    } else if (name === "check_type_size") {
      const result = args.slice(1, 2);
      this.#define([...result, ...result.map((word) => ({ ...word, text: `HAVE_${word.text}` }))], "variable");
    } else if (/(?:^|_)check_/.test(name)) {
      const result = args.findLast(({ text }, index) => index > 0 && /^[\w${}]+$/.test(text) && text.includes("_"));
      if (result && result.text !== "FAIL_REGEX") this.#define([result], "variable");
      if (result && name.startsWith("check_")) this.#file.declare(result.text, "result", result.offset);
    }
  }
}

export function readCMake(file: BuildFile): void {
  file.system = "cmake";
  new CMakeReader(file).read();
  readCommentedFlags(file);
  // A file such as config.cmake may be a template of a header.
  readTemplateMarkers(file);
}
