import { isSystemHeader, standardHeader } from "../../knowledge/standard-headers.ts";
import type { HeaderName, Include, SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { baseName } from "../../build-files/text.ts";

/** Libraries leave such a header for their users to write. */
const CONFIGURATION =
  /conf(?:ig|iguration)?s?(?![a-z])|(?:opts|options|settings|port|platform|user|board|variant)\.\w+$/i;

const byBaseName = memoize((sources: readonly SourceFile[]) => groupBy(sources, ({ path }) => baseName(path)));

export const isProduct = ({ path }: SourceFile): boolean => !isTestOrExamplePath(path);

export const isConfiguration = (path: string): boolean => CONFIGURATION.test(baseName(path));

/** Such as `<alloc.h>` for one old compiler, which a header of the project may be called by chance. */
const mayBeOfPlatform = ({ header, parent }: Include): boolean =>
  header!.isAngled && !header!.name.includes("/") && parent?.isGuard === false;

export function headerNamesIn(files: readonly SourceFile[]): Set<string> {
  const headers = new Set<HeaderName | undefined>();
  for (const { includes } of files) for (const { header } of includes) headers.add(header);
  return new Set(Array.from(headers, (header) => baseName(header?.name ?? "")));
}

/**
 * Whether a file includes one of the project's own headers. A project's code builds on the project, and an imported
 * library knows nothing of it. This goes by names alone, since it must not wait for the include graph.
 */
export function dependenceOn(
  sources: readonly SourceFile[],
  isOwn: (file: SourceFile) => boolean,
): (file: SourceFile) => boolean {
  const isOwnHeader = memoizeByKey((name: string) => {
    if (isConfiguration(name) || standardHeader(name) || isSystemHeader(name) || name.startsWith("sys/")) return false;
    const suffix = `/${name.replace(/^(?:\.\.?\/)+/, "")}`;
    const namesakes = (byBaseName(sources).get(baseName(name)) ?? []).filter(({ path }) => `/${path}`.endsWith(suffix));
    return namesakes.length > 0 && namesakes.every(isOwn);
  });
  return memoize(({ includes }: SourceFile) =>
    includes.some((one) => one.header && !mayBeOfPlatform(one) && isOwnHeader(one.header.name)),
  );
}
