import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Files } from "../../support/fake-github/git-store.ts";
import type { CheckRun } from "../../support/fake-github/model.ts";
import type { FakePull } from "../../support/fake-github/pull.ts";
import type { FakeRepository } from "../../support/fake-github/repository.ts";
import { FakeGitHub } from "../../support/fake-github/server.ts";
import { AppProcess } from "./app-process.ts";
import { Events } from "./events.ts";
import { FakeApp } from "./fake-app.ts";
import { until } from "./waiting.ts";

export const LIBRARY: Files = {
  "include/kiln/config.h": "#pragma once\n#define KILN_ENABLE_THERMOSTAT 1\n",
  "README.md": "A library.\n",
};

/** Renames the macro to the name that TYPO tests. */
export const RENAMED: Files = { "include/kiln/config.h": "#pragma once\n#define KILN_ENABLE_THERMOSTTA 1\n" };

/** A source file that tests one macro, on its second line. */
export function testing(macro: string): string {
  return `#include "../include/kiln/config.h"\n#ifdef ${macro}\nint regulated;\n#endif\n`;
}

export const TYPO = testing("KILN_ENABLE_THERMOSTTA");
export const CORRECT = testing("KILN_ENABLE_THERMOSTAT");

/** A fake GitHub with the app registered on it, and the servers that are started against it. */
export class Stage {
  readonly app: FakeApp;
  readonly events: Events;
  readonly cacheDirectory = mkdtempSync(join(tmpdir(), "ifdefender-app-"));
  readonly #servers: AppProcess[] = [];

  static async open(): Promise<Stage> {
    return new Stage(await FakeGitHub.start({ enterprise: true }));
  }

  private constructor(readonly github: FakeGitHub) {
    this.app = new FakeApp(github);
    this.events = new Events(this.app);
  }

  /** A new repository that the app is installed on. */
  repository(files = LIBRARY): FakeRepository {
    return this.app.installOn(`acme/kiln-${this.github.repositories.size}`, files);
  }

  spawn(variables?: NodeJS.ProcessEnv): AppProcess {
    const server = new AppProcess(this.app, this.cacheDirectory, variables);
    this.#servers.push(server);
    return server;
  }

  serve(variables?: NodeJS.ProcessEnv): Promise<AppProcess> {
    return this.spawn(variables).listening();
  }

  hasMirrorOf({ id }: FakeRepository): boolean {
    const owners = readdirSync(this.cacheDirectory).map((name) => join(this.cacheDirectory, name));
    return owners.flatMap((owner) => readdirSync(owner)).some((name) => name.endsWith(`-${id}.git`));
  }

  /** Throws if the fake was sent an invalid request. */
  async close(): Promise<void> {
    await Promise.all(this.#servers.map((server) => server.stop("SIGKILL")));
    await this.github.stop();
    rmSync(this.cacheDirectory, { recursive: true, force: true, maxRetries: 5 });
    if (this.github.violations.length > 0) throw new Error(this.github.violations.join("\n"));
  }
}

type Head = Pick<FakePull, "repository" | "headSha">;

export function checksOf({ repository, headSha }: Head): CheckRun[] {
  return repository.checkRuns.filter((run) => run.head_sha === headSha);
}

/** The head's nth check run, once it has concluded. */
export function concluded(head: Head, nth = 1): Promise<CheckRun> {
  return until(() => checksOf(head).find(({ conclusion }, index) => index === nth - 1 && conclusion !== null));
}
