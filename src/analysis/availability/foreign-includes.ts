import type { Include } from "../../syntax/directive.ts";
import { isUnconditional } from "./supported-toolchains.ts";
import { isToolchainHeader } from "../../index/includes/header-resolver.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

/** The includes of a dependency or a generated header that always happen. Such a header may supply anything. */
export const foreignIncludesOf = memoize(({ includes }: Project): readonly Include[] =>
  [...includes.outside].flatMap(([name, all]) => (isToolchainHeader(name) ? [] : all.filter(isUnconditional))),
);
