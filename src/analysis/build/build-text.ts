import type { BuildFacts } from "../../build-files/facts.ts";
import { BuildText, type Occurrence } from "../../build-files/occurrences.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { InFile } from "../../index/build-index.ts";
import { getOrCreate } from "../../index/memo.ts";

const texts = new WeakMap<Buffer, BuildText>();

/** The rule must have named the files in `needsCode`. Undefined if one of them could not be read again. */
export function occurrencesIn(
  files: readonly InFile<BuildFacts>[],
  word: string,
  { codeOf }: CheckContext,
): Occurrence[] | undefined {
  const found: Occurrence[] = [];
  for (const file of files) {
    const bytes = codeOf(file);
    if (!bytes) return undefined;
    if (!bytes.includes(word)) continue;
    const text = getOrCreate(texts, bytes, () => new BuildText(bytes.toString(), file.system));
    for (const occurrence of text.occurrencesOf(word)) found.push(occurrence);
  }
  return found;
}
