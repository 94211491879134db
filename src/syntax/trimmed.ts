/** One empty list for all, since most files have none of most things. */
export const NONE: readonly never[] = [];

/** A list to keep. One that grew has room for sixteen more, which a copy has not. */
export const trimmed = <T>(list: readonly T[]): readonly T[] => (list.length === 0 ? NONE : list.slice());
