import type { Token } from "../../syntax/lexer.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
export const STARTS_EXPRESSION = words(
  "return else case goto do if while for switch sizeof throw new delete typeid co_return co_await co_yield and or not asm __asm__ __asm",
);
export const NO_DECLARATION = words("using template friend namespace operator extern public private protected default");
export const QUALIFIERS = words(
  "static const volatile inline extern typedef register constexpr thread_local restrict __restrict",
);
export const TAG_KEYWORDS = words("struct union enum class");
const BASIC_TYPES = words("void char short int long float double signed unsigned bool auto");
export const ENDS_DECLARATOR = words("; , = ( [ {");
export const POINTER = words("* & && const volatile restrict __restrict");

export const isName = (token: Token | undefined): token is Token =>
  token?.kind === "identifier" && ![QUALIFIERS, TAG_KEYWORDS, BASIC_TYPES].some((set) => set.has(token.text));
export const isAttribute = (token: Token | undefined): boolean =>
  /^(?:__|[A-Z][A-Z_]{3,}$|alignas$)/.test(token?.text ?? "");
