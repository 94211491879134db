/** From this length on, V8 makes a slice as a view, which keeps all of the longer string alive. */
const SHORTEST_VIEW = 13;

/** The same text, with no hold on the string that it was cut from. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** V8's one copy of a text, which it keeps for property names. Two such are compared by address, and never moved. */
export function interned(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0]!;
}
