import { spawnSync } from "node:child_process";
import { EXIT } from "./exit.ts";

/** With it, WebAssembly checks each access in code, and reserves no 10 GiB of addresses around its memory. */
const FLAG = "--disable-wasm-trap-handler";

/** Whether the scanner could not start because of a limit such as `ulimit -v`, and a second run can get past that. */
export function lacksAddressSpace(error: unknown): boolean {
  if (!(error instanceof Error) || process.execArgv.includes(FLAG)) return false;
  const isOutOfAddresses = error.name === "RangeError" && error.message.includes("Cannot allocate Wasm memory");
  return isOutOfAddresses || lacksAddressSpace(error.cause);
}

/** Runs the same command again, and gives its exit code. Node takes the flag only as it starts. */
export function runInLessAddressSpace(): number {
  const args = [...process.execArgv, FLAG, ...process.argv.slice(1)];
  return spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? EXIT.failure;
}
