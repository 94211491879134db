import { generateKeyPairSync } from "node:crypto";
import { describe, expect, test } from "vitest";
import { readConfig } from "../../src/app/config.ts";
import { temporaryTree } from "../support/trees.ts";

const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
const PEM = privateKey.export({ type: "pkcs1", format: "pem" });
const REQUIRED = { APP_ID: "41", PRIVATE_KEY: PEM, WEBHOOK_SECRET: "s3cret" };

const read = (variables, files = {}) => readConfig({ ...REQUIRED, ...variables }, temporaryTree(files));

test("needs only the three credentials", () => {
  expect(read({ XDG_CACHE_HOME: "/var/cache" })).toMatchObject({
    appId: 41,
    webhookPath: "/api/github/webhooks",
    address: { host: "localhost", port: 3000 },
    metricsAddress: undefined,
    apiUrl: "https://api.github.com",
    redisUrl: undefined,
    cacheDirectory: "/var/cache/ifdefender",
  });
});

test("lists everything that is missing at once, and takes an empty value for none", () => {
  expect(() => readConfig({ WEBHOOK_SECRET: " " }, temporaryTree())).toThrow(
    /APP_ID is not set.*; PRIVATE_KEY or PRIVATE_KEY_PATH is not set.*; WEBHOOK_SECRET is not set/,
  );
});

test("finds the API of GitHub Enterprise Server", () => {
  expect(read({ GHE_HOST: "git.example.invalid" }).apiUrl).toBe("https://git.example.invalid/api/v3");
  expect(read({ GHE_HOST: "127.0.0.1:81", GHE_PROTOCOL: "http" }).apiUrl).toBe("http://127.0.0.1:81/api/v3");
});

describe("the private key", () => {
  test.each([
    ["with escaped line breaks", { PRIVATE_KEY: PEM.replaceAll("\n", "\\n") }, {}],
    ["on one line", { PRIVATE_KEY: PEM.replaceAll("\n", " ") }, {}],
    ["in base64", { PRIVATE_KEY: `${Buffer.from(PEM).toString("base64")}\n` }, {}],
    ["in a named file with CRLF", { PRIVATE_KEY: "", PRIVATE_KEY_PATH: "key" }, { key: PEM.replaceAll("\n", "\r\n") }],
    ["in the directory's only .pem file", { PRIVATE_KEY: "" }, { "app.pem": PEM }],
  ])("is read %s", (_form, variables, files) => {
    expect(read(variables, files).privateKey).toBe(privateKey.export({ type: "pkcs8", format: "pem" }));
  });

  test.each([
    [{ PRIVATE_KEY: "not a key" }, {}, "PRIVATE_KEY is not an RSA private key"],
    [{ PRIVATE_KEY: PEM.slice(0, 200) + PEM.slice(900) }, {}, "PRIVATE_KEY is not an RSA private key"],
    [{ PRIVATE_KEY: "", PRIVATE_KEY_PATH: "key" }, { key: "text" }, "the key file key is not an RSA private key"],
    [{ PRIVATE_KEY: "", PRIVATE_KEY_PATH: "gone.pem" }, {}, "gone.pem"],
    [{ PRIVATE_KEY: "" }, { "a.pem": PEM, "b.pem": PEM }, "a.pem, b.pem"],
  ])("is refused with its cause: %#", (variables, files, message) => {
    expect(() => read(variables, files)).toThrow(message);
  });
});

test.each([
  [{ APP_ID: "Iv1.abc" }, "APP_ID must be a whole number"],
  [{ HTTPS_PROXY: "socks5://127.0.0.1:1080" }, "HTTPS_PROXY must be an http:// or https:// URL"],
  [{ PORT: "70000" }, "PORT must be a whole number from 0 to 65535"],
  [{ METRICS_PORT: "3000" }, "METRICS_PORT must differ from PORT"],
  [{ GHE_HOST: "https://git.example.invalid" }, "GHE_HOST must be a host name"],
  [{ GHE_PROTOCOL: "ftp" }, "GHE_PROTOCOL must be one of https, http"],
  [{ LOG_LEVEL: "loud" }, "LOG_LEVEL must be one of"],
  [{ IFDEFENDER_WORKERS: "0" }, "IFDEFENDER_WORKERS must be a whole number from 1"],
  [{ IFDEFENDER_DISK_MB: "10GB" }, "IFDEFENDER_DISK_MB must be a whole number"],
  [{ REDIS_URL: ":hunter2@cache" }, /REDIS_URL must be a redis:\/\/ or rediss:\/\/ URL$/],
])("refuses %o", (variables, message) => {
  expect(() => read(variables)).toThrow(message);
});
