import { gitAnswer, gitText } from "./git.ts";
import type { Tree } from "./tree.ts";
import { UserError } from "./user-error.ts";

const USUAL_DEFAULTS = ["main", "master", "trunk", "develop"];
const PLAIN_NAME = /^\w[\w./-]*$/;

/** No commit has the name, and the clone is not shallow, so it may be a slip. */
export class UnknownRevision extends UserError {
  constructor(
    readonly revision: string,
    root: string,
  ) {
    super(`unknown revision '${revision}': no commit of that name is in ${root}`);
  }
}

async function isShallow(root: string): Promise<boolean> {
  return (await gitText(root, ["rev-parse", "--is-shallow-repository"])) === "true";
}

async function commitNamed(root: string, revision: string): Promise<string | undefined> {
  const id = await gitAnswer(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  return id !== undefined && /^[0-9a-f]+$/.test(id) ? id : undefined;
}

/** A shallow clone has one branch as a rule, so unshallowing it alone would not bring another. */
async function fetchCommandFor(root: string, revision: string): Promise<string> {
  const remotes = (await gitText(root, ["remote"])).split("\n").filter((name) => PLAIN_NAME.test(name));
  const name = revision.replace(/[~^].*/s, "");
  const isBranch = PLAIN_NAME.test(name) && !/^[0-9a-f]{7,}$/.test(name) && !(await commitNamed(root, name));
  const owner = remotes.find((remote) => name.startsWith(`${remote}/`));
  const remote = owner ?? remotes.find((one) => one === "origin") ?? remotes[0];
  if (!isBranch || remote === undefined) return "git fetch --unshallow";
  if (/^v?\d/.test(name)) return "git fetch --unshallow --tags";
  const branch = owner === undefined ? name : name.slice(owner.length + 1);
  return `git fetch --unshallow ${remote} ${branch}:refs/${owner === undefined ? "heads" : "remotes"}/${name}`;
}

function requireRepository({ kind, root }: Tree, purpose: string): void {
  if (kind === "directory") throw new UserError(`cannot ${purpose}: ${root} is not in a git repository`);
}

export async function hasCommits({ root }: Tree): Promise<boolean> {
  return (await commitNamed(root, "HEAD")) !== undefined;
}

/** The id of the commit that a revision names. */
export async function resolveCommit(tree: Tree, revision: string): Promise<string> {
  const { root } = tree;
  requireRepository(tree, `read revision '${revision}'`);
  const id = await commitNamed(root, revision);
  if (id !== undefined) return id;
  const unknown = `unknown revision '${revision}'`;
  if (/\w\.\.|\.\.\w/.test(revision)) throw new UserError(`${unknown}: one commit is wanted here, not a range`);
  if (!(await isShallow(root))) throw new UnknownRevision(revision, root);
  throw new UserError(`${unknown}: this clone is shallow, so run \`${await fetchCommandFor(root, revision)}\``);
}

/** The commit to read, or undefined for what is on disk. A bare repository has only commits, and defaults to HEAD. */
export async function commitToRead(tree: Tree, revision: string | undefined): Promise<string | undefined> {
  return revision === undefined && tree.kind !== "bare" ? undefined : resolveCommit(tree, revision ?? "HEAD");
}

export async function findMergeBase({ root }: Tree, base: string, head: string): Promise<string> {
  const id = await gitAnswer(root, ["merge-base", base, head]);
  if (id !== undefined) return id;
  const remedy = (await isShallow(root)) ? " in this shallow clone: run `git fetch --unshallow`" : "";
  throw new UserError(`${base.slice(0, 12)} and ${head.slice(0, 12)} have no merge base${remedy}`);
}

/** Git knows this tree without storing it. */
export function emptyTreeId({ root }: Tree): Promise<string> {
  return gitText(root, ["hash-object", "-t", "tree", "--stdin"], { input: "" });
}

export interface Ref {
  /** As a user would type it: `main`, `origin/main`. */
  readonly name: string;
  readonly kind: string;
  /** What a remote's HEAD points at. */
  readonly target: string;
}

export async function refsOf({ root }: Tree): Promise<Ref[]> {
  const format = "--format=%(refname) %(refname:short) %(symref:short)";
  const lines = (await gitText(root, ["for-each-ref", format, "refs/heads", "refs/remotes", "refs/tags"])).split("\n");
  return lines.filter(Boolean).map((line) => {
    const [full = "", name = "", target = ""] = line.split(" ");
    return { name, kind: full.split("/")[1]!, target };
  });
}

/** What a change would be merged into: a remote's default branch, or else a branch with a usual name, or the only one. */
export async function defaultBranch(tree: Tree): Promise<string> {
  const { root } = tree;
  requireRepository(tree, "compare with the default branch");
  const refs = await refsOf(tree);
  const [remote, local] = ["remotes", "heads"].map((kind) => refs.filter((ref) => ref.kind === kind)) as [Ref[], Ref[]];
  const configured = await gitAnswer(root, ["config", "init.defaultBranch"]);
  const usual = configured === undefined ? USUAL_DEFAULTS : [...USUAL_DEFAULTS, configured];
  const remotes = new Set(["origin", ...remote.map(({ name }) => name.split("/")[0]!)]);
  const candidates = [...remotes].flatMap((owner) => [
    ...remote.flatMap(({ target }) => (target.startsWith(`${owner}/`) ? target : [])),
    ...usual.map((name) => `${owner}/${name}`),
  ]);
  const branches = new Set([...remote, ...local].map(({ name }) => name));
  const found = [...candidates, ...usual].find((name) => branches.has(name));
  if (found !== undefined) return found;
  const isCut = await isShallow(root);
  if (local.length === 1 && remote.length === 0 && !isCut) return local[0]!.name;
  if (!(await hasCommits(tree)))
    throw new UserError("there is no commit to compare with yet: use `diff --staged` or `scan`");
  const fetch = isCut
    ? `. This clone is shallow, so fetch it first: \`${await fetchCommandFor(root, "origin/main")}\``
    : "";
  throw new UserError(
    `cannot tell which branch is the default: name it, as in \`ifdefender diff origin/main\`${fetch}`,
  );
}
