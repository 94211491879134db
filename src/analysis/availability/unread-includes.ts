import type { Include } from "../../syntax/directive.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

/** The includes of a dependency's header or a generated one, which may provide anything. */
export const unreadIncludesOf = memoize(({ includes }: Project): readonly Include[] =>
  [...includes.outside].flatMap(([name, all]) => (isToolchainHeader(name) && name !== "bits/stdc++.h" ? [] : all)),
);
