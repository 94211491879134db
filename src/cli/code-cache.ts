import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { basename, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

const READ_ONLY = 0o400;
const WRITABLE = 0o222;
const LINE_FEED = 0x0a;
/** In microseconds of processor time. A longer run has compiled more functions, so it leaves a better cache. */
const RUN_LENGTHS = [200_000, 400_000, 800_000];

function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const home = XDG_CACHE_HOME ?? LOCALAPPDATA ?? join(homedir(), ".cache");
  return NODE_DISABLE_COMPILE_CACHE || !isAbsolute(home) ? undefined : join(home, "ifdefender");
}

/** The cache is only ever a saving, so no failure of it is one of the command. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** CI may keep its caches inside the checkout. Git cannot make a read-only file, so a repository cannot supply one. */
function readOwnFile(path: string): Buffer | undefined {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    const { mode, uid } = fstatSync(descriptor);
    return (mode & WRITABLE) === 0 && uid === (process.getuid?.() ?? uid) ? readFileSync(descriptor) : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function replaceFile(path: string, content: Buffer): void {
  const temporary = `${path}.${process.pid}`;
  mkdirSync(join(path, ".."), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(temporary, content, { mode: READ_ONLY, flag: "wx", flush: true });
    // Windows does not rename over a read-only file.
    rmSync(path, { force: true });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Compiles a file's code with the bytecode that an earlier run left, and leaves this run's when the process ends. */
export function compileWithCache(filename: string, code: string): Script {
  const folder = ifPossible(cacheFolder);
  if (folder === undefined) return new Script(code, { filename });
  // V8 itself compares only the length of the source.
  const { ino, size, ctimeMs } = statSync(filename);
  const key = `${process.version} ${process.arch} ${ino} ${size} ${ctimeMs} `;
  const path = join(folder, `${basename(filename, ".js")}.bytecode`);
  const stored = ifPossible(() => readOwnFile(path));
  const isCurrent = stored?.toString("latin1", 0, key.length) === key;
  const cachedData = isCurrent ? stored.subarray(stored.indexOf(LINE_FEED) + 1) : undefined;
  const script = new Script(code, { filename, cachedData });
  const storedRank =
    isCurrent && !script.cachedDataRejected ? Number(stored.toString("latin1", key.length, key.length + 1)) : -1;
  process.once("exit", () => {
    const rank = RUN_LENGTHS.filter((length) => process.cpuUsage().user > length).length;
    if (rank > storedRank)
      ifPossible(() => replaceFile(path, Buffer.concat([Buffer.from(`${key}${rank}\n`), script.createCachedData()])));
  });
  return script;
}
