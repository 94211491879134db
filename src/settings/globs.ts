import picomatch from "picomatch";

export type PathMatcher = (path: string) => boolean;

const OPTIONS = { dot: true, nonegate: true, noextglob: true, posix: true, flags: "s" };

/** As in git, a pattern with no slash matches at any depth, and any other one from the root. */
function anchored(pattern: string): string {
  // Picomatch would read these as a regular expression's.
  const literal = pattern.replace(/\\.|[()|+]/gs, (match) => (match.length > 1 ? match : `\\${match}`));
  return literal.includes("/") ? literal.replace(/^\.?\//, "") : `**/${literal}`;
}

/** For the settings, where a pattern that matches a folder matches all that is in it. */
export function settingsMatcher(patterns: readonly string[]): PathMatcher {
  const globs = patterns.flatMap((pattern) => {
    const glob = anchored(pattern.replaceAll("\\", "/").replace(/\/$/, ""));
    return glob === "" || glob === "**/." ? "**" : [glob, `${glob}/**`];
  });
  return picomatch(globs, OPTIONS);
}

/** For a line of .gitattributes, which matches files only. Paths are relative to its folder. */
export function attributesMatcher(pattern: string): PathMatcher {
  if (pattern.endsWith("/") || pattern.startsWith("!")) return () => false;
  return picomatch(anchored(pattern).replace(/\/\*\*$/, "/**/*"), { ...OPTIONS, nobrace: true });
}
