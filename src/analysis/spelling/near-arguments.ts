import { PROBE_OPERATORS, plainProbeArgument, probeArguments, type ProbeOperator } from "../../knowledge/probes.ts";
import {
  isSystemHeader,
  standardHeader,
  standardHeaderNames,
  systemHeaderNames,
} from "../../knowledge/standard-headers.ts";
import { differingParts, editDistance } from "./edit-distance.ts";
import { nearestByEdits } from "./nearest-name.ts";

/** What an unknown argument was probably meant to be. */
export interface NearArgument {
  readonly meant: string;
  /** One slip, which is hardly ever another real name. */
  readonly isCertain: boolean;
}

const SHORTEST_WORD = 4;
const SHORTEST_FOR_TWO_SLIPS = 10;
const BUILTIN_PREFIX = /^_*(?:builtin_)?/;
/** What tells `__builtin_clzg` and `__builtin_fabsf16` from their siblings. */
const TYPE_SUFFIX = /^(?:[dfglq]|ll|bf)?(?:\d+x?)?$/;

const withoutDigits = (name: string): string => name.replace(/\d+/g, "");

/** The nearest name that is a slip away, or two in a long word. `word` is the part of it that is not a common prefix. */
function slipFor(written: string, word: string, known: Iterable<string>): NearArgument | undefined {
  if (word.length < SHORTEST_WORD) return undefined;
  const others = [...known].filter((name) => withoutDigits(name) !== withoutDigits(written));
  const near = nearestByEdits(written, others, word.length >= SHORTEST_FOR_TWO_SLIPS ? 2 : 1);
  return near && { meant: near.name, isCertain: near.edits === 1 };
}

function nearCxxHeader(name: string): NearArgument | undefined {
  const lower = name.toLowerCase();
  // Capitals mark another library's headers, such as Qt's <QString>.
  if (lower !== name) return standardHeader(lower) ? { meant: lower, isCertain: true } : undefined;
  if (name.startsWith("__") || isSystemHeader(`experimental/${name}`)) return undefined;
  const known = name.includes("/") ? systemHeaderNames() : standardHeaderNames();
  // A letter in front makes another header, such as the old <slist>.
  const candidates = known.filter((one) => !one.includes(".") && one.length >= SHORTEST_WORD && one !== name.slice(1));
  return slipFor(name, name.slice(name.lastIndexOf("/") + 1).padEnd(SHORTEST_WORD), candidates);
}

function nearCHeader(name: string): NearArgument | undefined {
  const stem = name.slice(name.lastIndexOf("/") + 1, -2);
  const candidates = systemHeaderNames().filter((known) => {
    if (editDistance(name, known, 1) !== 1) return false;
    // Libraries name their headers by adding or changing a letter: dmalloc.h, ncurses.h, zmmintrin.h.
    const { start, inA, inB } = differingParts(name, known);
    const isSwap = inA.length === 2;
    const isInside = start > name.length - stem.length - 2 && (inA === "" || start + inA.length < name.length - 2);
    return isSwap || (isInside && (inA === "" || inB === "" || standardHeader(known) !== undefined));
  });
  const near = stem.length > SHORTEST_WORD || name.includes("/") ? slipFor(name, stem, candidates) : undefined;
  return (
    near && { meant: near.meant, isCertain: standardHeader(near.meant) !== undefined || near.meant === "unistd.h" }
  );
}

/** For the name of a header that no toolchain has. */
export function nearHeader(name: string): NearArgument | undefined {
  if (!name.includes(".")) return nearCxxHeader(name);
  return name.endsWith(".h") && !isSystemHeader(name.toLowerCase()) ? nearCHeader(name) : undefined;
}

/** The only name that has the written words and one more: `cxx_override` for `cxx_override_control`. */
function withWordDropped(written: string, known: ReadonlySet<string>): NearArgument | undefined {
  // Code asks for a type trait both as `is_x` and as `__is_x`, often in one macro.
  if (!written.includes("_") || probeArguments("__has_builtin").has(`__${written}`)) return undefined;
  const longer = [...known].filter((name) =>
    name.split("_").some((_, at, words) => words.toSpliced(at, 1).join("_") === written),
  );
  return longer.length === 1 ? { meant: longer[0]!, isCertain: false } : undefined;
}

function nearBuiltin(written: string, known: ReadonlySet<string>): NearArgument | undefined {
  const word = written.replace(BUILTIN_PREFIX, "");
  const prefixed = [`__builtin_${word}`, `__${word}`].find((name) => known.has(name));
  // `__builtin_is_x` beside `__is_x` is how a compiler names its own version of a builtin.
  if (prefixed !== undefined)
    return written.startsWith("__builtin_") ? undefined : { meant: prefixed, isCertain: !written.startsWith("__") };
  // A plain word is a function of the C library. Compilers know more of those than we do, and many are a letter apart.
  const near = written.includes("_") ? slipFor(written, word, known) : undefined;
  if (!near) return undefined;
  const { start, inA, inB } = differingParts(written, near.meant);
  const isSibling = TYPE_SUFFIX.test(written.slice(start)) && TYPE_SUFFIX.test(near.meant.slice(start));
  // There are thousands of builtins, and real ones are often two letters apart.
  return isSibling || (!near.isCertain && inA.length <= 2 && inB.length <= 2) ? undefined : near;
}

/** For an argument that the operator does not know. */
export function nearArgument({ name, argument }: ProbeOperator, written: string): NearArgument | undefined {
  const known = probeArguments(name);
  if (argument === "builtin") return nearBuiltin(written, known);
  const plain = plainProbeArgument(name, written);
  if (known.has(plain.toLowerCase())) return { meant: plain.toLowerCase(), isCertain: true };
  const word = plain.replace(/^.*::|^(?:cxx|c|objc)_/, "");
  // `c_x` and `cxx_x` are separate features.
  const others = [...known].filter((one) => one.replace(/^c(?:xx)?_/, "") !== word || !/^c(?:xx)?_/.test(plain));
  return slipFor(plain, word, others) ?? (argument === "feature" ? withWordDropped(plain, known) : undefined);
}

/** The operators that say yes to an argument on some compiler. A builtin with a plain name such as `free` does not count. */
export function operatorsKnowing(written: string): ProbeOperator[] {
  return PROBE_OPERATORS.filter(
    ({ name, argument }) =>
      probeArguments(name).has(plainProbeArgument(name, written)) &&
      (argument !== "builtin" || written.startsWith("__")),
  );
}
