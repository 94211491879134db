import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Outside the project, since a folder in a git repository is scanned as that repository. */
const HOME = join(tmpdir(), "ifdefender-bench");

const run = (cwd: string, program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

/** A folder that is filled once and kept for later runs. */
function kept(name: string, fill: (folder: string) => void): string {
  const folder = join(HOME, name);
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  fill(partial);
  renameSync(partial, folder);
  return folder;
}

function unpackDebianPackage(folder: string, name: string): void {
  run(folder, "apt-get", "download", "-qq", name);
  run(folder, "dpkg", "-x", readdirSync(folder)[0]!, ".");
}

export function boostTree(): string {
  return join(
    kept("boost", (folder) => unpackDebianPackage(folder, "libboost1.81-dev")),
    "usr/include",
  );
}

export function linuxTree(): string {
  const unpacked = kept("linux", (folder) => {
    unpackDebianPackage(folder, "linux-source-6.1");
    run(folder, "tar", "xf", "usr/src/linux-source-6.1.tar.xz");
  });
  return join(unpacked, "linux-source-6.1");
}

export function filesUnder(tree: string): string[] {
  const paths = readdirSync(tree, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(tree, path)).isFile()).sort();
}

/** A copy of `count` files, spread evenly over a tree. */
export function sampleOf(tree: string, count: number): string {
  return kept(`sample-${count}`, (folder) => {
    const paths = filesUnder(tree);
    for (let taken = 0; taken < count; taken++) {
      const path = paths[Math.floor((taken * paths.length) / count)]!;
      cpSync(join(tree, path), join(folder, path));
    }
  });
}

const git = (folder: string, ...args: string[]): string =>
  run(folder, "git", "-c", "user.name=bench", "-c", "user.email=bench@example.invalid", "-c", "gc.auto=0", ...args);

/** A packed repository whose first commit is the whole of Boost. */
export function boostRepository(tree: string): string {
  return kept("repository", (folder) => {
    cpSync(tree, folder, { recursive: true });
    git(folder, "init", "-q");
    git(folder, "add", "-A");
    git(folder, "commit", "-qm", "Add Boost");
    git(folder, "gc", "-q");
  });
}

/** That first commit, and then new ones that each test `macro` once more in one header. */
export function pushesTo(repository: string, count: number, macro: string): string[] {
  git(repository, "reset", "-q", "--hard", git(repository, "rev-list", "--max-parents=0", "HEAD"));
  for (let push = 0; push < count; push++) {
    appendFileSync(join(repository, "boost/any.hpp"), `#ifdef ${macro}\nint push_${push};\n#endif\n`);
    git(repository, "commit", "-qam", "Change one header");
  }
  return git(repository, "rev-list", "--reverse", "HEAD").split("\n");
}

/** A settings file that names these toolchains. */
export function settingsWith(toolchains: readonly string[]): string {
  const path = join(HOME, `toolchains-${toolchains.length}.yml`);
  mkdirSync(HOME, { recursive: true });
  writeFileSync(path, `toolchains: ${JSON.stringify(toolchains)}\n`);
  return path;
}
