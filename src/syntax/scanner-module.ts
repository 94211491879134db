import { DIRECTIVE_KINDS } from "./directive-table.ts";
import { SCANNER_CODE } from "./generated/scanner-code.ts";
import { LIMITS } from "./limits.ts";
import { hashName } from "./name-hash.ts";

type Scan = "scanDirectives" | "scanLines" | "scanStructure";

/** What assembly/main.ts exports. */
interface Exports extends Record<Scan, (mostRows: number) => number> {
  readonly memory: { readonly buffer: ArrayBuffer };
  setKeyword(kind: number, hash: number): void;
  allocate(length: number): number;
}

// TypeScript has these types only among those for browsers.
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object) => { readonly exports: Exports };
};

const LARGEST_USUAL_FILE = 2 ** 20;

let compiled: object | undefined;

/** One instance of the scanner, with views of its memory. They hold until the next file is scanned. */
class ScannerModule {
  bytes: Buffer = Buffer.alloc(0);
  integers: Int32Array = new Int32Array();
  /** Where in `bytes` the file was put. */
  fileStart = 0;
  /** Where in `integers` the result is: the length of each of its lists, and then their values. */
  resultStart = 0;
  private readonly exports: Exports;

  constructor() {
    compiled ??= new WebAssembly.Module(Buffer.from(SCANNER_CODE, "base64"));
    this.exports = new WebAssembly.Instance(compiled).exports;
    DIRECTIVE_KINDS.forEach((keyword, kind) => this.exports.setKeyword(kind, hashName(keyword)));
  }

  run(scan: Scan, file: Buffer): void {
    this.fileStart = this.exports.allocate(file.length);
    this.renewViews();
    this.bytes.set(file, this.fileStart);
    this.resultStart = this.exports[scan](LIMITS.directives) / Int32Array.BYTES_PER_ELEMENT;
    this.renewViews();
  }

  /** Memory that grows leaves its old views empty. */
  private renewViews(): void {
    if (this.bytes.length > 0) return;
    this.bytes = Buffer.from(this.exports.memory.buffer);
    this.integers = new Int32Array(this.exports.memory.buffer);
  }
}

let usual: ScannerModule | undefined;
/** A module's memory never shrinks, so large files have one of their own, which lasts only while they keep coming. */
let large: WeakRef<ScannerModule> | undefined;

function moduleFor({ length }: Buffer): ScannerModule {
  if (length <= LARGEST_USUAL_FILE) return (usual ??= new ScannerModule());
  const module = large?.deref() ?? new ScannerModule();
  large = new WeakRef(module);
  return module;
}

export function runScanner(scan: Scan, file: Buffer): Readonly<ScannerModule> {
  const module = moduleFor(file);
  module.run(scan, file);
  return module;
}
