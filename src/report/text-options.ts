/** Turns a path in the tree, where "" is the root, into the one to show. */
export type Locate = (path: string) => string;

export interface TextOptions {
  readonly colour?: boolean;
  /** By default notes are only counted. */
  readonly notes?: boolean;
  readonly locate?: Locate;
}

/** A message with each `path:line` in it as the reader can open it. Code ends like that only in `a ? b:1`. */
export function located(message: string, locate: Locate): string {
  return message.replace(/`([^`]*)`/g, (quoted, text: string) => {
    const [, path, line] = /^([^?]+):(\d+)$/.exec(text) ?? [];
    return path === undefined ? quoted : `\`${locate(path)}:${line}\``;
  });
}
