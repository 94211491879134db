import type { Standard } from "../knowledge/toolchain-format.ts";

/** An entry of the `custom-toolchains` setting. */
export interface CustomToolchain {
  readonly name: string;
  readonly extends?: string | null;
  readonly standards?: readonly Standard[] | null;
  readonly define?: Readonly<Record<string, string | number | null>> | null;
  readonly undefine?: readonly string[] | null;
  readonly "missing-headers"?: readonly string[] | null;
}

/** The settings that choose a project's toolchains. */
export interface ToolchainSettings {
  /** Built-in toolchains, as `gcc-9`, or single profiles, as `gcc-9/c++17`. */
  readonly toolchains?: readonly string[] | null;
  readonly "custom-toolchains"?: readonly CustomToolchain[] | null;
  /** Older modes are left out, unless they are named. */
  readonly "cxx-standard"?: number | null;
}
