/** From this length on, V8 makes a slice as a view, which keeps all of the longer string alive. */
const SHORTEST_VIEW = 13;

/** The same text, with no hold on the string that it was cut from. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}
