import type { Include } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Availability } from "./availability.ts";

/** The includes of a dependency's header or a generated one, which may provide anything. */
export const unreadIncludesOf = memoize(({ includes }: Project): readonly Include[] =>
  [...includes.outside].flatMap(([name, all]) => (includes.isOpaque(all[0]!) || name === "bits/stdc++.h" ? all : [])),
);

/** Where one of those has been read, or a header that a macro names. */
export const unreadHeadersOf = memoize((project: Project) => {
  const directives = [...unreadIncludesOf(project), ...project.includes.unresolved];
  return new Availability(project, { providers: directives.map((directive) => ({ directive })) });
});
