import { createPrivateKey } from "node:crypto";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { getPrivateKey } from "@probot/get-private-key";
import { UserError } from "../source/user-error.ts";

const MEGABYTE = 1024 * 1024;
const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal"];

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** An empty value stands for none. */
export interface ProxyConfig {
  readonly httpProxy: string;
  readonly httpsProxy: string;
  readonly noProxy: string;
}

export interface AppConfig {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
  readonly webhookPath: string;
  readonly address: Address;
  readonly metricsAddress: Address | undefined;
  readonly apiUrl: string;
  readonly proxy: ProxyConfig;
  readonly redisUrl: string | undefined;
  readonly logLevel: string;
  readonly cacheDirectory: string;
  readonly diskBytes: number;
  readonly workers: number;
  readonly scanMemoryBytes: number;
  readonly scanTimeoutMs: number;
  readonly drainMs: number;
}

/** Throws one error that lists everything that is missing or wrong. It repeats no value that may be secret. */
export function readConfig(environment: NodeJS.ProcessEnv, cwd: string): AppConfig {
  const variables = new Variables(environment);
  const metricsPort = variables.text("METRICS_PORT") && variables.integer("METRICS_PORT", 0, 0, 65535);
  const cacheHome = variables.text("XDG_CACHE_HOME") ?? join(homedir(), ".cache");
  variables.required("APP_ID", "the App ID on the app's settings page");

  const config: AppConfig = {
    appId: variables.integer("APP_ID", 0, 1, Number.MAX_SAFE_INTEGER),
    privateKey: readPrivateKey(variables, cwd),
    webhookSecret: variables.required("WEBHOOK_SECRET", "the webhook secret on the app's settings page"),
    webhookPath: variables.matching("WEBHOOK_PATH", /^\//, "a path that starts with /") ?? "/api/github/webhooks",
    address: { host: variables.text("HOST") ?? "localhost", port: variables.integer("PORT", 3000, 0, 65535) },
    metricsAddress:
      typeof metricsPort === "number"
        ? { host: variables.text("METRICS_HOST") ?? "localhost", port: metricsPort }
        : undefined,
    apiUrl: readApiUrl(variables),
    proxy: {
      httpProxy: readProxyUrl(variables, "http_proxy") || readProxyUrl(variables, "HTTP_PROXY"),
      httpsProxy: readProxyUrl(variables, "https_proxy") || readProxyUrl(variables, "HTTPS_PROXY"),
      noProxy: variables.text("no_proxy") ?? variables.text("NO_PROXY") ?? "",
    },
    redisUrl: variables.matching("REDIS_URL", /^rediss?:\/\/./, "a redis:// or rediss:// URL"),
    logLevel: variables.oneOf("LOG_LEVEL", LOG_LEVELS) ?? "info",
    cacheDirectory: resolve(cwd, variables.text("IFDEFENDER_CACHE_DIR") ?? join(cacheHome, "ifdefender")),
    diskBytes: variables.integer("IFDEFENDER_DISK_MB", 10_240, 0, 2 ** 30) * MEGABYTE,
    workers: variables.integer("IFDEFENDER_WORKERS", 2, 1, 64),
    scanMemoryBytes: variables.integer("IFDEFENDER_SCAN_MEMORY_MB", 3072, 128, 2 ** 20) * MEGABYTE,
    scanTimeoutMs: variables.integer("IFDEFENDER_SCAN_SECONDS", 600, 1, 1200) * 1000,
    drainMs: variables.integer("IFDEFENDER_DRAIN_SECONDS", 25, 0, 3600) * 1000,
  };
  if (config.address.port !== 0 && config.address.port === config.metricsAddress?.port) {
    variables.problems.push("METRICS_PORT must differ from PORT, which is public");
  }
  if (variables.problems.length > 0) {
    throw new UserError(`the app cannot start. ${variables.problems.join("; ")}`);
  }
  return config;
}

function readPrivateKey({ environment, problems }: Variables, cwd: string): string {
  const { PRIVATE_KEY, PRIVATE_KEY_PATH } = environment;
  const source = PRIVATE_KEY ? "PRIVATE_KEY" : `the key file ${PRIVATE_KEY_PATH || "in the current directory"}`;
  try {
    const found = getPrivateKey({ env: { PRIVATE_KEY: PRIVATE_KEY?.trim(), PRIVATE_KEY_PATH }, cwd });
    if (found === null) {
      problems.push("PRIVATE_KEY or PRIVATE_KEY_PATH is not set: it is the .pem file from the app's settings page");
      return "";
    }
    const key = createPrivateKey(found);
    if (key.asymmetricKeyType === "rsa") return key.export({ type: "pkcs8", format: "pem" }).toString();
  } catch (error) {
    // The reader's messages about files say which is missing, or that there are several.
    if (!PRIVATE_KEY && error instanceof Error && !("opensslErrorStack" in error || "library" in error)) {
      problems.push(`cannot read the private key: ${error.message.replace(/^\[\S+\] /, "")}`);
      return "";
    }
  }
  problems.push(`${source} is not an RSA private key in PEM form`);
  return "";
}

function readApiUrl(variables: Variables): string {
  const host = variables.matching("GHE_HOST", /^[^/\s@]+$/, "a host name, with no scheme or path");
  const protocol = variables.oneOf("GHE_PROTOCOL", ["https", "http"]) ?? "https";
  return host === undefined ? "https://api.github.com" : `${protocol}://${host}/api/v3`;
}

/** As for git, the scheme may be left out. */
function readProxyUrl(variables: Variables, name: string): string {
  const value = variables.text(name);
  if (value === undefined) return "";
  const url = value.includes("://") ? value : `http://${value}`;
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    variables.problems.push(`${name} must be an http:// or https:// URL`);
  return url;
}

/** Reads environment variables and collects what is wrong with them. An empty one counts as unset. */
class Variables {
  readonly problems: string[] = [];

  constructor(readonly environment: NodeJS.ProcessEnv) {}

  text(name: string): string | undefined {
    return this.environment[name]?.trim() || undefined;
  }

  required(name: string, meaning: string): string {
    if (this.text(name) === undefined) this.problems.push(`${name} is not set: it is ${meaning}`);
    return this.environment[name] ?? "";
  }

  matching(name: string, pattern: RegExp, expected: string): string | undefined {
    return this.#checked(name, (value) => pattern.test(value), expected);
  }

  oneOf(name: string, choices: readonly string[]): string | undefined {
    return this.#checked(name, (value) => choices.includes(value), `one of ${choices.join(", ")}`);
  }

  integer(name: string, fallback: number, least: number, most: number): number {
    const isValid = (value: string): boolean => /^\d+$/.test(value) && Number(value) >= least && Number(value) <= most;
    const range = most === Number.MAX_SAFE_INTEGER ? "" : ` from ${least} to ${most}`;
    return Number(this.#checked(name, isValid, `a whole number${range}`) ?? fallback);
  }

  #checked(name: string, isValid: (value: string) => boolean, expected: string): string | undefined {
    const value = this.text(name);
    if (value === undefined || isValid(value)) return value;
    this.problems.push(`${name} must be ${expected}`);
    return undefined;
  }
}
