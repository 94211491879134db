import { execFileSync, spawnSync } from "node:child_process";

/** Contents by path. Null deletes the file. */
export type Files = Readonly<Record<string, string | Buffer | null>>;

export interface Hunk {
  readonly LEFT: readonly [start: number, count: number];
  readonly RIGHT: readonly [start: number, count: number];
}

export interface FileDiff {
  readonly filename: string;
  readonly previous_filename?: string;
  /** Absent for a binary file. */
  readonly patch?: string;
}

export const GIT_ENVIRONMENT = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };

/** A bare repository. It shares no code with the product, whose idea of a diff it is there to check. */
export class GitStore {
  private commits = 0;

  constructor(readonly directory: string) {
    execFileSync("git", ["init", "-q", "--bare", "--template=", "-b", "main", directory], { env: GIT_ENVIRONMENT });
  }

  run(args: readonly string[], input?: Buffer): string {
    const options = { env: GIT_ENVIRONMENT, input, encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" } as const;
    return execFileSync("git", ["-C", this.directory, ...args], options);
  }

  resolve(revision: string): string | undefined {
    const args = ["-C", this.directory, "rev-parse", "-q", "--verify", "--end-of-options", `${revision}^{commit}`];
    return spawnSync("git", args, { env: GIT_ENVIRONMENT, encoding: "utf8" }).stdout.trim() || undefined;
  }

  mergeBase(one: string, other: string): string {
    return this.run(["merge-base", one, other]).trim();
  }

  /** Points `ref` at a new commit on top of `parent`, and returns its id. */
  commit(ref: string, parent: string | undefined, files: Files): string {
    const parts: (string | Buffer)[] = [
      `commit ${ref}\nmark :1\ncommitter test <test@example.invalid> ${1_700_000_000 + ++this.commits} +0000\n`,
      `data 6\nchange\n${parent ? `from ${parent}\n` : ""}`,
    ];
    for (const [path, content] of Object.entries(files)) {
      const quoted = `"${[...Buffer.from(path)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
      if (content === null) parts.push(`D ${quoted}\n`);
      else parts.push(`M 100644 inline ${quoted}\ndata ${Buffer.byteLength(content)}\n`, content, "\n");
    }
    parts.push("\nget-mark :1\n");
    const stream = Buffer.concat(parts.map((part) => Buffer.from(part)));
    return this.run(["fast-import", "--quiet", "--force"], stream).trim();
  }

  /** Points `ref` at a merge of the two, and returns its id. With a conflict, there is none. */
  merge(ref: string, tip: string, head: string): string | undefined {
    let tree = `${head}^{tree}`;
    if (this.mergeBase(tip, head) !== tip) {
      const args = ["-C", this.directory, "merge-tree", "--write-tree", tip, head];
      const merged = spawnSync("git", args, { env: GIT_ENVIRONMENT, encoding: "utf8" });
      if (merged.status !== 0) return undefined;
      tree = merged.stdout.trim();
    }
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    const commit = this.run([...author, "commit-tree", "-m", "merge", "-p", tip, "-p", head, tree]).trim();
    this.run(["update-ref", ref, commit]);
    return commit;
  }

  diff(from: string, to: string, context = 3): FileDiff[] {
    const names = this.run(["diff", "-M", "--name-status", "-z", from, to]).split("\0");
    const sections = `\n${this.run(["diff", "-M", `-U${context}`, from, to])}`.split("\ndiff --git ").slice(1);
    return sections.map((section) => {
      const previous = names.shift()?.startsWith("R") ? names.shift() : undefined;
      const start = section.indexOf("\n@@ ");
      const patch = start < 0 ? undefined : section.slice(start + 1);
      return { filename: names.shift() ?? "", previous_filename: previous, patch };
    });
  }
}

export function hunksOf(patch = ""): Hunk[] {
  return patch.split("\n").flatMap((line) => {
    const [, left, leftCount = 1, right, rightCount = 1] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/.exec(line) ?? [];
    if (left === undefined) return [];
    return { LEFT: [Number(left), Number(leftCount)], RIGHT: [Number(right), Number(rightCount)] } as const;
  });
}
