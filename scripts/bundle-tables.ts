import { pathToFileURL } from "node:url";
import type { Plugin } from "rolldown";

const FILE = "tables.txt";
const GENERATED = /src[\\/]knowledge[\\/]generated[\\/].*\.ts$/;
const READER = "\0table-reader";
/** A shorter text costs less to compile than to read. */
const LEAST_LENGTH = 8192;

const READER_CODE = `
const { closeSync, openSync, readSync } = require("node:fs");
module.exports = (start, length) => {
  const [bytes, descriptor] = [Buffer.allocUnsafe(length), openSync(__dirname + "/${FILE}")];
  const count = readSync(descriptor, bytes, 0, length, start);
  closeSync(descriptor);
  if (count !== length) throw new Error("${FILE} is cut short");
  return bytes.toString();
};`;

const isLongText = (value: unknown): value is string => typeof value === "string" && value.length >= LEAST_LENGTH;

/** Moves the long texts of the generated modules to one file, from which each is read when it is first used. */
export async function tablesPlugin(paths: readonly string[]): Promise<Plugin> {
  const modules = new Map<string, string>();
  let tables = "";
  for (const path of paths) {
    const entries = Object.entries((await import(pathToFileURL(path).href)) as object);
    if (!entries.some(([, value]) => isLongText(value))) continue;
    const members = entries.map(([name, value]) => {
      if (!isLongText(value)) return `${name}: ${JSON.stringify(value, undefined, 1)}`;
      tables += `\n=== ${name}\n`;
      const range = `${Buffer.byteLength(tables)}, ${Buffer.byteLength(value)}`;
      tables += value;
      return `get ${name}() { return loaded.${name} ??= read(${range}); }`;
    });
    modules.set(
      path,
      `const read = require("${READER}"), loaded = {};\nmodule.exports = {\n${members.join(",\n")}\n};`,
    );
  }
  return {
    name: "tables",
    resolveId: { filter: { id: /^\0table-reader$/ }, handler: (id) => id },
    load: {
      filter: { id: [GENERATED, /^\0table-reader$/] },
      handler: (id) => {
        const code = id === READER ? READER_CODE : modules.get(id);
        return code === undefined ? undefined : { code, moduleType: "js" };
      },
    },
    generateBundle(): void {
      this.emitFile({ type: "asset", fileName: FILE, source: tables });
    },
  };
}
