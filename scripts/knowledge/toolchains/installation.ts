import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { unpackInto } from "../packages.ts";
import { mustRun } from "../run.ts";

const ROOT = resolve(process.env.IFDEFENDER_TOOLCHAINS ?? ".cache/toolchains");

/** Something that is put in a folder of its own, so that releases stand side by side. */
export interface Installation {
  readonly folder: string;
  /** Fills the folder. */
  readonly fetch: () => void;
}

const markerOf = ({ folder }: Installation): string => `${folder}/.installed`;

export function isInstalled(installation: Installation): boolean {
  return existsSync(markerOf(installation));
}

export function install(installation: Installation): void {
  if (isInstalled(installation)) return;
  console.log(`Installing ${installation.folder}`);
  rmSync(installation.folder, { recursive: true, force: true });
  mkdirSync(ROOT, { recursive: true });
  installation.fetch();
  writeFileSync(markerOf(installation), "");
}

export function fromCondaForge(name: string, specs: readonly string[]): Installation {
  const folder = `${ROOT}/${name}`;
  return { folder, fetch: () => mustRun(["micromamba", "create", "-qy", "-p", folder, "-c", "conda-forge", ...specs]) };
}

export function fromDebian(name: string, packages: readonly string[]): Installation {
  const folder = `${ROOT}/${name}`;
  return { folder, fetch: () => unpackInto(folder, packages) };
}

/** A tag of microsoft/STL. Only its headers' directives are read. */
export function microsoftStl(tag: string): Installation {
  const folder = `${ROOT}/stl-${tag}`;
  const repository = process.env.IFDEFENDER_STL_REPOSITORY ?? "https://github.com/microsoft/STL";
  const fetch = (): void => {
    mustRun(["git", "clone", "--quiet", "--depth=1", "--no-checkout", "--branch", tag, "--", repository, folder]);
    mustRun(["git", "checkout", "HEAD", "--", "stl/inc"], "", folder);
  };
  return { folder, fetch };
}

/** Zig ships the C headers of macOS and FreeBSD. */
export function zig(): Installation {
  const { folder, fetch } = fromCondaForge("zig", ["--no-deps", "zig=0.15.1"]);
  // Zig passes this macro itself and takes it out of the headers, where FreeBSD has it.
  const restoreVersion = (header: string): void => {
    const path = `${folder}/lib/zig/libc/include/generic-freebsd/${header}`;
    const text = readFileSync(path, "latin1");
    rmSync(path); // It is a hard link into micromamba's cache.
    const definition = "#undef __FreeBSD_version\n#define __FreeBSD_version 1400097";
    writeFileSync(path, text.replace(/^\/\* zig patch: .*__FreeBSD_version.*\*\/$/m, definition), "latin1");
  };
  return {
    folder,
    fetch: () => {
      fetch();
      ["sys/param.h", "osreldate.h"].forEach(restoreVersion);
    },
  };
}
