import { featureMacro, type FeatureMacro } from "../../knowledge/feature-macros.ts";
import { probeOperator } from "../../knowledge/probes.ts";
import { standardHeader, standardHeaderNames } from "../../knowledge/standard-headers.ts";
import { systemMacro, type SystemMacro } from "../../knowledge/system-macros.ts";
import { parseHeaderName } from "../../syntax/directive.ts";
import { isOpaque } from "../conditions/formula.ts";
import { lazy } from "../../index/memo.ts";
import { CPLUSPLUS, hasHeader, hasOperator, type Toolchain } from "./sample-toolchains.ts";

/**
 * What a toolchain makes of a variable: its value, or
 * - `undefined`
 * - `defined`: as a value that we do not know
 * - `unknown`: it may follow from the toolchain, in a way that we do not know
 * - `free`: the platform or the user decides, whatever the toolchain
 */
export type Fact = number | "undefined" | "defined" | "unknown" | "free";

/** A name such as `HAVE_SPAN` or `LIB_CXX17`, which the build or a dependency sets from what the toolchain can do. */
const SPEAKS_OF_TOOLCHAIN =
  /^_|(?:^|_)(?:HAS|HAVE|CXX|CPP|STD|STDCXX|CPLUSPLUS|LANG|VER|VERSION|MODULES?|COMPILER|CLANG|GCC|GNUC?|MSVC|MSC|APPLE|MACOSX?|IOS|OSX|DARWIN|SUPPORTS?|SUPPORTED|FOUND)(?![A-Z])/i;
const CLANG_PLATFORM = /APPLE|MACH|ANDROID|EMSCRIPTEN|wasm|wasi|FreeBSD|OpenBSD|Fuchsia|OBJC/;
const TECHNICAL_SPECIFICATION = /experimental|^__cpp_(?:coroutines|transactional_memory)$/;
const ATTRIBUTE_YEARS: ReadonlyMap<string, number> = new Map(
  Object.entries({ likely: 2020, unlikely: 2020, no_unique_address: 2020, assume: 2023 }),
);
const C11 = 201112;

const when = (holds: boolean, fact: Fact): Fact => (holds ? fact : "undefined");

function identityFact(name: string, { compiler, release, standard }: Toolchain): Fact | undefined {
  const [isGcc, isClang, isMsvc] = [compiler === "gcc", compiler === "clang", compiler === "msvc"];
  const cplusplus = standard === "c" ? "undefined" : CPLUSPLUS.get(standard)!;
  const isCxx = standard !== "c";
  switch (name) {
    // MSVC's own value of __cplusplus is the business of one rule, so here it is taken to conform.
    case "__cplusplus":
      return cplusplus;
    case "_MSVC_LANG":
      return when(isMsvc, cplusplus);
    case "_HAS_CXX17":
    case "_HAS_CXX20":
    case "_HAS_CXX23":
    case "_HAS_CXX26":
      return when(isMsvc, Number(isCxx && standard >= 2000 + Number(name.slice(-2))));
    case "__STDC_VERSION__":
      return when(!isCxx, C11);
    case "__GNUG__":
      return when(isCxx && !isMsvc, isGcc ? release : 4);
    case "__GNUC__":
      return when(!isMsvc, isGcc ? release : 4);
    case "__GNUC_MINOR__":
      return when(!isMsvc, isGcc && release === 4 ? 8 : 2);
    case "__clang__":
      return when(isClang, 1);
    case "__clang_major__":
      return when(isClang, release);
    case "_MSC_VER":
      return when(isMsvc, release);
    case "_MSC_FULL_VER":
      return when(isMsvc, release * 100_000);
    case "__GLIBCXX__":
      return when(isCxx && !isMsvc, "defined");
    case "_CPPLIB_VER":
      return when(isCxx && isMsvc, "defined");
    case "_GLIBCXX_RELEASE":
      return isGcc ? when(isCxx && release >= 7, release) : when(isClang, "unknown");
    case "_WIN32":
      return isMsvc ? 1 : "free";
    default:
      return undefined;
  }
}

/** The header that each macro stands for, where one does. */
const ownHeaders = lazy(
  () =>
    new Map(
      standardHeaderNames().flatMap((header) =>
        standardHeader(header)!.featureMacros.map((name) => [name, header] as const),
      ),
    ),
);

function featureFact({ name, scope, values }: FeatureMacro, toolchain: Toolchain): Fact {
  const { standard, age } = toolchain;
  if (standard === "c") return "undefined";
  if (TECHNICAL_SPECIFICATION.test(name)) return "unknown";
  const header = ownHeaders().get(name);
  if (header !== undefined && !hasHeader(toolchain, header)) return "undefined";
  if (age === "lagging" && scope === "library" && values[0]! > CPLUSPLUS.get(2017)!) return "undefined";
  // Its earlier values are those of the technical specification, which no mode turns on.
  if (name === "__cpp_concepts" && standard < 2020) return "undefined";
  return values.findLast((value) => value <= CPLUSPLUS.get(standard)!) ?? "undefined";
}

function systemFact({ name, owner, origin }: SystemMacro, { compiler }: Toolchain): Fact {
  const isMsvc = compiler === "msvc";
  if (CLANG_PLATFORM.test(name)) return when(compiler === "clang", "free");
  switch (owner) {
    case "the target system":
    case "the target processor":
      return when(!isMsvc || /^_(?:M_|WIN)/.test(name), "free");
    case "the standard":
      return "unknown";
    case "MSVC":
    case "the MSVC library":
      return when(isMsvc, "unknown");
    case "Clang":
      return when(compiler === "clang", "unknown");
    case "GCC":
    case "GCC and Clang":
    case "libstdc++":
      return when(!isMsvc, "unknown");
    case "libc++":
    case "other C++ libraries":
      return "undefined";
    default:
      return origin === "user" ? "free" : when(origin !== "compiler", "unknown");
  }
}

function lacksAttribute({ compiler, library, age }: Toolchain, attribute: string): boolean {
  if (/^(?:gnu|clang|msvc)::/.test(attribute)) return attribute.startsWith("msvc") !== (compiler === "msvc");
  return (ATTRIBUTE_YEARS.get(attribute) ?? 0) > (age === "lagging" ? 2020 : library);
}

function callFact(callee: string, argument: string, toolchain: Toolchain): Fact {
  const operator = probeOperator(callee);
  if (!operator) return "unknown";
  // Where the operator is missing, only a shim lets the line compile, and a shim says no.
  if (!hasOperator(toolchain, operator)) return 0;
  if (operator.name === "__has_cpp_attribute") return lacksAttribute(toolchain, argument) ? 0 : "unknown";
  const header = operator.name === "__has_include" ? parseHeaderName(argument) : undefined;
  const exists = header && hasHeader(toolchain, header.name);
  return exists === undefined ? "unknown" : Number(exists);
}

/** Whether a variable is a name that only the user or the build sets, and not by what the toolchain can do. */
export function isOption(variable: string): boolean {
  return /^\w+$/.test(variable) && !SPEAKS_OF_TOOLCHAIN.test(variable);
}

/** `variable` is as the reasoner names it. */
export function factOf(variable: string, toolchain: Toolchain): Fact {
  if (isOpaque(variable)) return "unknown";
  const open = variable.indexOf("(");
  if (open > 0) return callFact(variable.slice(0, open), variable.slice(open + 1, -1), toolchain);
  const identity = identityFact(variable, toolchain);
  if (identity !== undefined) return identity;
  const operator = probeOperator(variable);
  if (operator) return when(hasOperator(toolchain, operator), "defined");
  const feature = featureMacro(variable);
  if (feature) return featureFact(feature, toolchain);
  const system = systemMacro(variable);
  if (system) return systemFact(system, toolchain);
  return isOption(variable) ? "free" : "unknown";
}
