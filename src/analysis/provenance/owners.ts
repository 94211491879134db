import type { Notice } from "../../syntax/directive.ts";
import { memoizeByKey } from "../../index/memo.ts";

/** Who holds the project's own code, and under what licences. */
export interface Owners {
  /** Each with the number of files that it signs. That of the main holders is infinite. */
  readonly holders: ReadonlyMap<string, number>;
  /** Those that the root's licence files name. */
  readonly named: ReadonlySet<string>;
  readonly licences: ReadonlySet<string>;
  readonly isCommunity: boolean;
}

/** With this many holders under its own licence, a tree is one in which contributors sign their files. */
const COMMUNITY = 12;

const CHIP_MAKER =
  /semiconductor|microelectronics|sensortec|\b(?:arm|atmel|microchip|nxp|freescale|nordic|espressif|renesas|cypress|infineon|gigadevice|nuvoton|artery|bouffalo\w*|qinheng|ambiq|realtek|xilinx|semtech|invensense|texas instruments|silicon lab\w+|raspberry pi|analog devices|maxim integrated)\b/;

export const isChipMaker = (holder: string): boolean => CHIP_MAKER.test(holder);

/** The value that most have. */
export function commonest(values: Iterable<string | undefined>): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/**
 * The holders are those that the root's licence files name, and whoever signs a file under the project's licence or
 * under none. A file in a folder such as `lib` proves that only in a tree of many signers, or of no others.
 */
export function ownersOf(root: readonly Notice[], plain: readonly Notice[], inLibraries: readonly Notice[]): Owners {
  const isChipMakers = memoizeByKey(isChipMaker);
  const licences = new Set(root.flatMap(({ licence }) => licence ?? []));
  const usual = (notices: readonly Notice[]): string | undefined =>
    commonest(notices.map(({ holders, licence }) => (holders.some(isChipMakers) ? undefined : licence)));
  const implied = licences.size === 0 ? (usual(plain) ?? usual(inLibraries)) : undefined;
  if (implied !== undefined) licences.add(implied);

  const holders = new Map(root.flatMap((notice) => notice.holders.map((holder) => [holder, Infinity])));
  const named = new Set(holders.keys());
  // A root's licence file may start with the terms of something else.
  const ofNamed = usual(plain.filter((notice) => notice.holders.some((holder) => holders.has(holder))));
  if (ofNamed !== undefined) licences.add(ofNamed);
  const addSigners = (notices: readonly Notice[]): void => {
    for (const { licence, holders: signers } of notices) {
      for (const signer of signers) {
        if (licence ? licences.has(licence) : !isChipMakers(signer))
          holders.set(signer, (holders.get(signer) ?? 0) + 1);
      }
    }
  };
  addSigners(plain);
  if (holders.size === 0 || holders.size >= COMMUNITY) addSigners(inLibraries);
  const most = Math.max(...holders.values());
  for (const [holder, files] of holders) if (files === most) holders.set(holder, Infinity);
  return { holders, named, licences, isCommunity: holders.size >= COMMUNITY };
}
