import type { BuildFile } from "./build-file.ts";
import { computedNames } from "./computed-names.ts";
import { valueAt } from "./values.ts";

const MARKER = /(?:#[ \t]{0,40}(?:cmakedefine(01)?|mesondefine)|\$\{define)[ \t]+/g;

/** Reads `#cmakedefine`, `#cmakedefine01`, `#mesondefine` and xmake's `${define X}`, and says whether there were any. */
export function readTemplateMarkers(file: BuildFile): boolean {
  let found = false;
  for (const match of file.text.matchAll(MARKER)) {
    found = true;
    if (!match[0].startsWith("$")) file.system = match[0].includes("meson") ? "meson" : "cmake";
    for (const name of computedNames(file.text, match.index + match[0].length).names) {
      file.define(name, match.index, "generated", match[1] ? { alwaysValued: true } : {});
    }
  }
  return found;
}

/** A template of a header, which the build fills in. */
export function readTemplate(file: BuildFile): void {
  // Autoconf turns `#undef` into `#define`. Beside another tool's markers it is just an `#undef`.
  const undefIsMarker = !readTemplateMarkers(file);
  // These are scanned as C too, which finds their plain definitions.
  const isSource = /\.(?:h|hh|hpp|hxx)(?:\.in)?$/i.test(file.name);
  // A name in one of its own conditions must not vouch for itself.
  file.mentioningText = file.text.replace(/^[ \t]*#[ \t]*(?:el)?if.*/gm, "");
  for (const match of file.text.matchAll(/^[ \t]*(?:#[ \t]*(define|undef)|@\w+@)[ \t]+(.*)/gm)) {
    const [, directive, rest = ""] = match;
    const isFilledIn = directive === undefined ? /^[A-Z_\d]+(?:\s|$)/.test(rest) : /@\w+@|\$\{/.test(rest);
    if (directive === "undef" && undefIsMarker && file.text.includes("autoheader")) file.system = "autoconf";
    if (directive === "undef" ? undefIsMarker : isFilledIn || (directive === "define" && !isSource)) {
      const { names, end } = computedNames(rest, 0);
      // A ready-made header's own numbers hold for one platform, and are not what the build chooses.
      const value = isFilledIn && directive ? valueAt(rest.slice(end).replace(/^\s+\(?/, ""), 0) : {};
      for (const name of names) file.define(name, match.index, "generated", value);
    }
  }
}
