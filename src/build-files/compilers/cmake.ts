import { type CMakeCommand, parseCMake } from "../cmake-syntax.ts";
import { allOf, anyOf, booleanExpression, OpenBranches, testsCompiler } from "./conditions.ts";
import { crossCompiler } from "./cross-compiler.ts";
import { BUILD_TERMS, type CompilerFacts, type NamedCompiler, type Refusal, versionTest } from "./facts.ts";
import { lineFinder } from "./lines.ts";

const { gcc, clang, appleClang, msvc, unknown } = BUILD_TERMS;
const COMPILER_IDS = Object.entries({ GNU: gcc, Clang: clang, AppleClang: appleClang, MSVC: msvc });
const SWITCHES = new Map([
  ["MSVC", "defined(_MSC_VER)"],
  ["MINGW", "defined(__MINGW32__)"],
  ["WIN32", "defined(_WIN32)"],
  ["UNIX", "!defined(_WIN32)"],
  ["APPLE", "defined(__APPLE__)"],
  ["CMAKE_COMPILER_IS_GNUCC", gcc],
  ["CMAKE_COMPILER_IS_GNUCXX", gcc],
]);
const RELATIONS = new Map(
  Object.entries({ LESS: "<", LESS_EQUAL: "<=", GREATER: ">", GREATER_EQUAL: ">=", EQUAL: "==" }),
);
const BUILT_IN = /^CMAKE_(?:C|CXX)_COMPILER_(?:ID|VERSION)$|^MSVC_VERSION$/;

/** The top CMakeLists.txt of a firmware SDK's project, which brings its own cross GCC. */
const SDKS: readonly (readonly [RegExp, string | undefined])[] = [
  [/^include .*IDF_PATH.*project\.cmake/, "xtensa"],
  [/^find_package Zephyr\b/, undefined],
  [/^pico_sdk_init/, "arm"],
];

interface Assignment {
  readonly value: string;
  readonly condition: string;
  readonly line: number;
  readonly isUnconditional: boolean;
}

/** CMake's patterns for a compiler's id are names with `|`, anchors and now and then a wildcard. */
function matchesId(pattern: string, id: string): boolean {
  const isPlain = /^[\w|^$()?.*[\]]{1,80}$/.test(pattern) && !/\)\*/.test(pattern) && pattern.split("*").length < 6;
  try {
    return isPlain && new RegExp(pattern).test(id);
  } catch {
    return false;
  }
}

class CMakeCompilers {
  private readonly branches = new OpenBranches();
  private readonly variables = new Map<string, Assignment[]>();
  private readonly refusals: Refusal[] = [];
  private readonly runs = new Set<string>();
  private readonly sdks: NamedCompiler[] = [];
  private readonly lineAt: (offset: number) => number;
  private within: string | undefined;

  constructor(private readonly text: string) {
    this.lineAt = lineFinder(text);
  }

  read(): CompilerFacts {
    for (const command of parseCMake(this.text)) this.run(command);
    return { compilers: [...this.sdks, ...this.chosen()], refusals: this.refusals, runs: [...this.runs] };
  }

  private run({ name, args }: CMakeCommand): void {
    const { branches } = this;
    const [first = "", ...rest] = args.map(({ text }) => text);
    const line = (): number => this.lineAt(args[0]?.offset ?? 0);
    if (name === "if") branches.enter(this.conditionOf(args));
    else if (name === "elseif") branches.otherwise(this.conditionOf(args));
    else if (name === "else") branches.otherwise();
    else if (name === "foreach" || name === "while") branches.enter(unknown);
    else if (/^end(?:if|foreach|while)$/.test(name)) branches.leave();
    else if (name === "function" || name === "macro") this.within = first.toLowerCase();
    else if (name === "endfunction" || name === "endmacro") this.within = undefined;
    else if (name === "return" && this.within === undefined) branches.return();
    else if (name === "message") {
      const { condition } = branches;
      if (/^(?:FATAL|SEND)_ERROR$/.test(first) && testsCompiler(condition)) {
        this.refusals.push({ line: line(), condition, within: this.within });
      }
    } else if (name === "set" || name === "option" || name.startsWith("cmake_force_")) {
      const variable = name.startsWith("cmake_force_") ? "CMAKE_C_COMPILER" : first;
      const value = this.expanded((name === "set" ? rest[0] : name === "option" ? rest[1] : first) ?? "");
      const { condition, isUnconditional } = branches;
      const earlier = isUnconditional ? [] : (this.variables.get(variable) ?? []).slice(-8);
      this.variables.set(variable, [...earlier, { value, condition, line: line(), isUnconditional }]);
    } else if (branches.isUnconditional && this.within === undefined) {
      const target = /^(?:include|add_subdirectory)$/.test(name) ? first.replace(/.*\/|\.cmake$/g, "") : name;
      this.runs.add(target.toLowerCase());
      const sdk = SDKS.find(([pattern]) => pattern.test(`${name} ${first}`));
      if (sdk) this.sdks.push({ compiler: "gcc", system: "none", processor: sdk[1], line: line(), role: "build" });
    }
  }

  private valueOf(name: string): string | undefined {
    return this.variables.get(name)?.at(-1)?.value;
  }

  private expanded(text: string): string {
    return text.replace(/\$\{(\w+)\}/g, (whole, name: string) => this.valueOf(name) ?? whole).slice(0, 300);
  }

  private chosen(): NamedCompiler[] {
    const assignments = this.variables.get("CMAKE_CXX_COMPILER") ?? this.variables.get("CMAKE_C_COMPILER") ?? [];
    const triple = this.valueOf("CMAKE_C_COMPILER_TARGET") ?? this.valueOf("CMAKE_CXX_COMPILER_TARGET") ?? "";
    const [system, processor] = [this.valueOf("CMAKE_SYSTEM_NAME"), this.valueOf("CMAKE_SYSTEM_PROCESSOR")];
    const isToolchainFile = this.variables.get("CMAKE_SYSTEM_NAME")?.[0]?.isUnconditional ?? false;
    return assignments.flatMap(({ value, line, isUnconditional }) => {
      // `find_program(CROSS_GCC arm-none-eabi-gcc)` names it elsewhere in the file.
      const found = (): string => /[\w-]{1,60}-g(?:cc|\+\+)/.exec(this.text)?.[0] ?? "";
      const compiler =
        crossCompiler(`${value} ${triple}`, system, processor) ??
        (isToolchainFile ? crossCompiler(found(), system, processor) : undefined);
      return compiler ? { ...compiler, line, role: isUnconditional || isToolchainFile ? "build" : "extra" } : [];
    });
  }

  /** The parser drops parentheses, so they are taken from between the arguments. */
  private conditionOf(args: CMakeCommand["args"]): string {
    const words: string[] = [];
    let depth = 0;
    const addParentheses = (gap: string): void => {
      for (const mark of gap.replace(/#.*/g, "").match(/[()]/g) ?? []) {
        depth += mark === "(" ? 1 : -1;
        words.push(mark);
      }
    };
    args.forEach(({ text, offset }, at) => {
      const previous = args[at - 1];
      if (previous) addParentheses(this.text.slice(previous.offset + previous.text.length, offset));
      else addParentheses(/[\s("]*$/.exec(this.text.slice(Math.max(0, offset - 80), offset))![0].replace("(", ""));
      words.push(text);
    });
    words.push(...Array<string>(Math.max(0, depth)).fill(")"));
    return booleanExpression(words, (run) => this.atom(run));
  }

  /** The test of each value that a variable may have. */
  private withEachValue(word: string, test: (value: string) => string): string {
    const assignments = this.variables.get(word.replace(/^\$\{(\w+)\}$/, "$1"));
    if (!assignments) return word.includes("$") ? unknown : test(word);
    const cases = assignments.map(({ value, condition }, at) => {
      const overridden = assignments.slice(at + 1).map((later) => `!(${later.condition})`);
      return allOf([condition, ...overridden, test(value)]);
    });
    return anyOf([...cases, allOf([...assignments.map(({ condition }) => `!(${condition})`), unknown])]);
  }

  private atom([left = "", operator, right = "", ...extra]: readonly string[]): string {
    const unwrapped = left.replace(/^x?\$\{(\w+)\}$/, "$1");
    const subject = BUILT_IN.test(unwrapped) ? unwrapped : this.expanded(left).replace(/^\$\{(\w+)\}$/, "$1");
    if (operator === undefined) {
      const isOn = (value: string): string => (/^(?:1|ON|YES|TRUE)$/i.test(value) ? "1" : "0");
      // A variable that the user may set decides nothing, but one that the file derives from the compiler does.
      const derived = this.variables.get(unwrapped)?.filter(({ condition }) => testsCompiler(condition)) ?? [];
      const ofVariable = anyOf(derived.map(({ condition, value }) => allOf([condition, isOn(value)])));
      return SWITCHES.get(unwrapped) ?? (derived.length > 0 ? ofVariable : unknown);
    }
    if (extra.length > 0 || !BUILT_IN.test(subject)) return unknown;
    if (subject.endsWith("_ID")) {
      const fits = (value: string, id: string): boolean =>
        operator === "MATCHES" ? matchesId(value, id) : value.replace(/^x/, "") === id;
      if (operator !== "MATCHES" && operator !== "STREQUAL") return unknown;
      return this.withEachValue(right, (value) =>
        anyOf(COMPILER_IDS.flatMap(([id, term]) => (fits(value, id) ? term : []))),
      );
    }
    const relation = RELATIONS.get(operator.replace("VERSION_", ""));
    if (!relation) return unknown;
    return this.withEachValue(right, (value) => {
      if (subject !== "MSVC_VERSION") return versionTest(relation, value);
      return /^\d+$/.test(value) ? `(defined(_MSC_VER) && _MSC_VER ${relation} ${value})` : unknown;
    });
  }
}

/** The compiler that a toolchain file chooses, and those that a project refuses. */
export function readCMakeCompilers(text: string, isTop: boolean): CompilerFacts {
  const mayTell = isTop || /_COMPILER\b/i.test(text) || (text.includes("_ERROR") && /_COMPILER_|MSVC|MINGW/.test(text));
  return mayTell ? new CMakeCompilers(text).read() : {};
}
