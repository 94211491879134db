import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** What makes two findings the same mistake. Paths, lines and the rest of a named mistake's directive play no part. */
export function mistakeOf({ rule, name, directive }: Diagnostic): string {
  return `${rule} ${name ?? directive?.text ?? ""}`;
}

/** 64-bit FNV-1a. Findings are matched by their text, never by this, and loading node:crypto would slow every start. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}

/** Makes `HASH:N` for each diagnostic in turn: the hash of its mistake, and which copy of that mistake it is. */
export function fingerprinter(): (diagnostic: Diagnostic) => string {
  const seen = new Map<string, { hash: string; copies: number }>();
  return (diagnostic) => {
    const mistake = mistakeOf(diagnostic);
    const entry = seen.get(mistake) ?? {
      hash: hashOf(mistake),
      copies: 0,
    };
    seen.set(mistake, entry);
    return `${entry.hash}:${++entry.copies}`;
  };
}

/** The part of a fingerprint that all copies of a mistake share. */
export function mistakeIn(fingerprint: string): string {
  return fingerprint.replace(/:\d+$/, "");
}
