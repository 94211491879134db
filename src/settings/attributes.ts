import { unquote } from "../source/patch.ts";
import { readTexts, type Snapshot } from "../source/snapshot.ts";

/** Undefined where no line says either way. */
export interface LinguistAttributes {
  vendored?: boolean;
  generated?: boolean;
}

interface AttributeLine {
  readonly folder: string;
  readonly matches: (pathInFolder: string) => boolean;
  readonly attributes: LinguistAttributes;
}

const FILE_NAME = ".gitattributes";
const MACRO_PREFIX = "[attr]";
const PATTERN = /^(?:"(?:\\.|[^"\\])*"|\S+)/;
const LINGUIST = /^([-!]?)linguist-(vendored|generated)(?:=(.*))?$/;
/** Git ignores longer lines. */
const MAX_LINE = 2048;

function attributesIn(words: readonly string[], macros: ReadonlyMap<string, LinguistAttributes>): LinguistAttributes {
  const attributes: LinguistAttributes = {};
  for (const word of words) {
    const [, sign, name, value] = LINGUIST.exec(word) ?? [];
    if (name === undefined) Object.assign(attributes, macros.get(word));
    else attributes[name as keyof LinguistAttributes] = sign === "!" ? undefined : sign === "" && value !== "false";
  }
  return attributes;
}

async function parseLines(files: readonly (readonly [path: string, text: string])[]): Promise<AttributeLine[]> {
  const { attributesMatcher } = await import("./globs.ts");
  const macros = new Map<string, LinguistAttributes>();
  const lines: AttributeLine[] = [];
  for (const [path, text] of files) {
    const folder = path.slice(0, -FILE_NAME.length);
    for (const line of text.split(/[\r\n]/).map((untrimmed) => untrimmed.trim())) {
      const pattern = line.length < MAX_LINE ? PATTERN.exec(line)?.[0] : undefined;
      if (pattern === undefined || pattern.startsWith("#")) continue;
      const attributes = attributesIn(line.slice(pattern.length).split(/\s/), macros);
      if (Object.keys(attributes).length === 0) continue;
      if (pattern.startsWith(MACRO_PREFIX)) macros.set(pattern.slice(MACRO_PREFIX.length), attributes);
      else lines.push({ folder, matches: attributesMatcher(unquote(pattern)), attributes });
    }
  }
  return lines;
}

/** What a tree's .gitattributes files, at any depth, say of a path. The path need not be in that tree. */
export async function linguistAttributesIn(snapshot: Snapshot): Promise<(path: string) => LinguistAttributes> {
  const paths = [...snapshot.files.keys()].filter((path) => path === FILE_NAME || path.endsWith(`/${FILE_NAME}`));
  const files = [...(await readTexts(snapshot, paths))]
    .flatMap(([path, text]) => (typeof text === "string" ? [[path, text] as const] : []))
    // A deeper file overrides those above it, as a later line does.
    .sort(([a], [b]) => a.length - b.length);
  const lines = files.some(([, text]) => text.includes("linguist-")) ? await parseLines(files) : [];
  return (path) => {
    const found: LinguistAttributes = {};
    for (const { folder, matches, attributes } of lines) {
      if (path.startsWith(folder) && matches(path.slice(folder.length))) Object.assign(found, attributes);
    }
    return found;
  };
}
