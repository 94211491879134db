// The names of namespace std, from the lists that libc++ and libstdc++ export as the module `std`.
import { readdirSync, readFileSync } from "node:fs";
import { append, lazy } from "../../../src/index/memo.ts";
import { standardHeaders } from "../headers.ts";
import { GCC_VERSIONS, libstdcxx } from "./runners.ts";

const LIBCXX_EXPORTS = "/usr/lib/llvm-22/share/libc++/v1/std";

/** Namespaces that code names on their own, as in `namespace fs = std::filesystem`. */
const NAMESPACES: Readonly<Record<string, string>> = {
  "std::filesystem": "filesystem",
  "std::execution": "execution",
  "std::numbers": "numbers",
  "std::views": "ranges",
  "std::chrono_literals": "chrono",
  "std::string_literals": "string",
  "std::string_view_literals": "string_view",
};

/** Overloads that libraries shipped years after the name, each with a use of it. */
const OVERLOADS: Readonly<Record<string, readonly [header: string, use: string]>> = {
  "std::from_chars(double)": ["charconv", "void f(char* p, double d) { std::from_chars(p, p, d); }"],
  "std::to_chars(double)": [
    "charconv",
    "void f(char* p, double d) { std::to_chars(p, p, d, std::chars_format::fixed); }",
  ],
};

function namesIn(text: string): string[] {
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*|^\s*#.*/gm, "");
  const scopes: string[] = [];
  const names: string[] = [];
  for (const [token, scope, name] of code.matchAll(
    /(?:inline )?namespace ([\w: ]+?)\s*\{|using [\w:]*::(\w+)(?: _LIBCPP_\w+)?;|[{}]/g,
  )) {
    if (token === "}") scopes.pop();
    else if (name) names.push([...scopes, name].filter(Boolean).join("::"));
    else scopes.push(token.startsWith("inline") ? "" : (scope?.replace(/::inline \w+/g, "") ?? ""));
  }
  return names
    .filter((name) => name.startsWith("std::") && !name.includes("::__"))
    .map((name) => name.replace("std::ranges::views::", "std::views::"));
}

function libstdcxxSections(): [header: string, text: string][] {
  const [folder] = libstdcxx(parseInt(GCC_VERSIONS.at(-1)!)).folders();
  const parts = readFileSync(`${folder}/bits/std.cc`, "utf8").split(/^\/\/ [\d. ]*<(\w+)>.*/m);
  return parts.flatMap((header, at) => (at % 2 === 1 ? [[header, parts[at + 1]!]] : []));
}

/** Each name with the headers that declare it. libc++ files them as the standard does, so its word comes first. */
export const exportedNames = lazy(() => {
  const known = standardHeaders();
  const collect = (sections: readonly (readonly [string, string])[]): Map<string, string[]> => {
    const names = new Map<string, string[]>();
    for (const [header, text] of sections.filter(([header]) => known.has(header))) {
      for (const name of new Set(namesIn(text))) append(names, name, header);
    }
    return names;
  };
  const files = readdirSync(LIBCXX_EXPORTS).sort();
  const libcxx = files.map(
    (file) => [file.replace(".inc", ""), readFileSync(`${LIBCXX_EXPORTS}/${file}`, "utf8")] as const,
  );
  return new Map([
    ...collect(libstdcxxSections()),
    ...collect(libcxx),
    ...Object.entries(NAMESPACES).map(([name, header]): [string, string[]] => [name, [header]]),
    ...Object.entries(OVERLOADS).map(([name, [header]]): [string, string[]] => [name, [header]]),
  ]);
});

/** One line that compiles only where the name can be used. */
export function useOf(name: string): string {
  return OVERLOADS[name]?.[1] ?? (name in NAMESPACES ? `using namespace ${name};` : `using ${name};`);
}
