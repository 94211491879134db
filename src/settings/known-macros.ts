/** A pull request may supply the pattern, so this never backtracks further than the last `*`. */
function matchesWildcards(pattern: string, name: string): boolean {
  let [inPattern, star, starStart] = [0, -1, 0];
  for (let inName = 0; inName < name.length;) {
    if (pattern[inPattern] === "*") [star, starStart] = [inPattern++, inName];
    else if (pattern[inPattern] === name[inName] || pattern[inPattern] === "?")
      [inPattern, inName] = [inPattern + 1, inName + 1];
    else if (star >= 0) [inPattern, inName] = [star + 1, ++starStart];
    else return false;
  }
  return !/[^*]/.test(pattern.slice(inPattern));
}

export function knownMacroMatcher(patterns: readonly string[]): (name: string) => boolean {
  const exact = new Set(patterns);
  const wildcards = patterns.filter((pattern) => /[*?]/.test(pattern));
  return (name) => exact.has(name) || wildcards.some((pattern) => matchesWildcards(pattern, name));
}

/** Whether a pattern names something. `*` or `*_*` would switch the name rules off. */
export function isSpecific(pattern: string): boolean {
  return /[^*?_]/.test(pattern);
}
