import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { GIT_ENVIRONMENT } from "../../support/fake-github/git-store.ts";
import { deliver, type Delivery } from "./delivery.ts";
import type { FakeApp } from "./fake-app.ts";
import { until } from "./waiting.ts";
import { BUNDLE } from "../../support/bundle.ts";

const CLI = `${BUNDLE}/cli.js`;
const LOOPBACK_ONLY = new URL("loopback-only.js", import.meta.url).href;

export type LogEntry = Readonly<Record<string, unknown>>;

/** The built `ifdefender serve`, with the fake as its GitHub Enterprise Server. */
export class AppProcess {
  readonly log: LogEntry[] = [];
  readonly exited: Promise<number | null>;
  stderr = "";
  url = "";
  metricsUrl = "";
  readonly #child: ChildProcessWithoutNullStreams;

  constructor(app: FakeApp, cacheDirectory: string, variables: NodeJS.ProcessEnv = {}) {
    const env = {
      ...GIT_ENVIRONMENT,
      APP_ID: String(app.id),
      PRIVATE_KEY: app.privateKey,
      WEBHOOK_SECRET: app.webhookSecret,
      GHE_HOST: new URL(app.github.url).host,
      GHE_PROTOCOL: "http",
      HOST: "127.0.0.1",
      PORT: "0",
      METRICS_HOST: "127.0.0.1",
      METRICS_PORT: "0",
      IFDEFENDER_CACHE_DIR: cacheDirectory,
      ...variables,
    };
    this.#child = spawn(process.execPath, ["--import", LOOPBACK_ONLY, CLI, "serve"], { env, cwd: cacheDirectory });
    this.exited = once(this.#child, "close").then(([code]) => code as number | null);
    this.#child.stderr.on("data", (chunk: Buffer) => (this.stderr += chunk.toString()));
    createInterface(this.#child.stdout).on("line", (line) => this.log.push(JSON.parse(line) as LogEntry));
  }

  async listening(): Promise<this> {
    const { port, metricsPort } = (await this.logged("Listening")) as Record<string, number>;
    this.url = `http://127.0.0.1:${port}`;
    this.metricsUrl = `http://127.0.0.1:${metricsPort}/metrics`;
    return this;
  }

  logged(message: string): Promise<LogEntry> {
    return until(() => {
      const entry = this.log.find(({ msg }) => msg === message);
      if (!entry && this.#child.exitCode !== null) throw new Error(`The server has exited: ${this.stderr}`);
      return entry;
    });
  }

  deliver(delivery: Delivery): Promise<number> {
    return deliver(this.url, delivery);
  }

  /** The sum of the series that start with this text. */
  async metrics(): Promise<(series: string) => number> {
    const lines = (await (await fetch(this.metricsUrl)).text()).split("\n");
    return (series) =>
      lines.filter((line) => line.startsWith(series)).reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
  }

  stop(signal: NodeJS.Signals): Promise<number | null> {
    this.#child.kill(signal);
    return this.exited;
  }
}

/** Resolves when no job waits or runs. A job is briefly neither, so that has to hold twice with none ended between. */
export async function untilIdle(servers: readonly AppProcess[], timeoutMs?: number): Promise<void> {
  let lastEnded: number | undefined;
  const isIdle = async (): Promise<boolean> => {
    const all = await Promise.all(servers.map((server) => server.metrics()));
    const total = (series: string): number => all.reduce((sum, metric) => sum + metric(series), 0);
    const before = lastEnded;
    lastEnded = total("ifdefender_jobs_") === 0 ? total("ifdefender_job_duration_seconds_count") : undefined;
    return lastEnded !== undefined && lastEnded === before;
  };
  await until(isIdle, timeoutMs, 100);
}
