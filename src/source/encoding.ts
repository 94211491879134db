import { isUtf8 } from "node:buffer";
import { legacyEncodingOf } from "./legacy-encodings.ts";
import { Unreadable } from "./unreadable.ts";

/** Replaces a stretch of a file's decoded text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Form {
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | "legacy";
  /** The length of the byte-order mark. */
  readonly mark: number;
}

const SAMPLE_BYTES = 4096;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\//;
const LFS_POINTER_BYTES = 1024;

const isControl = (code: number): boolean => code < 9 || (code > 13 && code < 32);

/** Source has plenty of ASCII, and each such character is a zero byte beside a printable one. */
function isUnmarkedUtf16(sample: Buffer, highByte: 0 | 1): boolean {
  let [ascii, controls] = [0, 0];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + highByte] !== 0) continue;
    if (isControl(sample[at + 1 - highByte]!)) controls++;
    else ascii++;
  }
  const opposite = sample.filter((byte, at) => byte === 0 && at % 2 !== highByte).length;
  return ascii > 2 && ascii * 16 >= sample.length && controls <= 1 && ascii > opposite;
}

/** Compilers pass over a stray NUL, so one alone does not make a file binary. */
function isBinary(sample: Buffer): boolean {
  const controls = sample.filter(isControl).length;
  return controls > 2 && controls * 20 > sample.length;
}

function formOf(bytes: Buffer): Form | Unreadable {
  if (bytes[0] === 0xff && bytes[1] === 0xfe && (bytes[2] !== 0 || bytes[3] !== 0)) {
    return { encoding: "utf-16le", mark: 2 };
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", mark: 2 };
  const sample = bytes.length > SAMPLE_BYTES ? bytes.subarray(0, SAMPLE_BYTES) : bytes;
  if (sample.includes(0)) {
    if (isUnmarkedUtf16(sample, 1)) return { encoding: "utf-16le", mark: 0 };
    if (isUnmarkedUtf16(sample, 0)) return { encoding: "utf-16be", mark: 0 };
    if (isBinary(sample)) return new Unreadable("it is binary, or in an encoding such as UTF-32 that is not supported");
  }
  if (bytes.length < LFS_POINTER_BYTES && LFS_POINTER.test(bytes.toString("latin1", 0, 64))) {
    return new Unreadable("it is a Git LFS pointer");
  }
  const mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  return { encoding: isUtf8(bytes) ? "utf-8" : "legacy", mark };
}

function textOf(bytes: Buffer, { encoding, mark }: Form): string {
  if (encoding === "utf-8") return bytes.toString("utf8", mark);
  if (encoding === "legacy") {
    const raw = bytes.toString("latin1", mark);
    const legacy = legacyEncodingOf(raw);
    return raw.replace(legacy.characters, (character) => legacy.decode(character));
  }
  const units = bytes.subarray(mark, bytes.length - (bytes.length % 2));
  return (encoding === "utf-16le" ? units : Buffer.from(units).swap16()).toString("utf16le");
}

/** A file's text, with no byte-order mark. */
export function decodeText(bytes: Buffer): string | Unreadable {
  const form = formOf(bytes);
  return form instanceof Unreadable ? form : textOf(bytes, form);
}

/** The same text as UTF-8. For a file that is in UTF-8 already, it is a view of the same memory. */
export function toUtf8(bytes: Buffer): Buffer | Unreadable {
  const form = formOf(bytes);
  if (form instanceof Unreadable) return form;
  if (form.encoding !== "utf-8") return Buffer.from(textOf(bytes, form));
  return form.mark === 0 ? bytes : bytes.subarray(form.mark);
}

interface Encoder {
  /** Where an offset of the text is in the bytes after the mark. */
  offsetOf(offset: number): number;
  encode(text: string): Buffer;
}

/** New text is ASCII, or copied from elsewhere in the file, so the file itself shows how to spell each character. */
function legacyEncoder(raw: string): Encoder {
  const legacy = legacyEncodingOf(raw);
  const characters = [...raw.matchAll(legacy.characters)].map(({ 0: bytes, index }) => ({
    bytes,
    index,
    text: legacy.decode(bytes),
  }));
  const spellings = new Map(characters.map(({ text, bytes }) => [text, bytes]));
  return {
    offsetOf(offset): number {
      let shift = 0;
      for (const { bytes, index, text } of characters) {
        if (index - shift >= offset) break;
        shift += bytes.length - text.length;
      }
      return offset + shift;
    },
    encode: (text) =>
      Buffer.from([...text].map((character) => spellings.get(character) ?? character).join(""), "latin1"),
  };
}

function encoderOf(bytes: Buffer, form: Form): Encoder {
  if (form.encoding === "legacy") return legacyEncoder(bytes.toString("latin1", form.mark));
  if (form.encoding === "utf-8") {
    const whole = textOf(bytes, form);
    return { offsetOf: (offset) => Buffer.byteLength(whole.slice(0, offset)), encode: (text) => Buffer.from(text) };
  }
  return {
    offsetOf: (offset) => offset * 2,
    encode: (text) =>
      form.encoding === "utf-16le" ? Buffer.from(text, "utf16le") : Buffer.from(text, "utf16le").swap16(),
  };
}

/** Applies sorted splices of the decoded text to a file's bytes, in its own encoding. Every other byte is kept. */
export function spliceBytes(bytes: Buffer, splices: readonly Splice[]): Buffer {
  const form = formOf(bytes);
  if (form instanceof Unreadable) throw new Error(`cannot edit a file that is not text: ${form.reason}`);
  const encoder = encoderOf(bytes, form);
  const parts: Buffer[] = [];
  let kept = 0;
  for (const { start, end, text } of splices) {
    parts.push(bytes.subarray(kept, form.mark + encoder.offsetOf(start)), encoder.encode(text));
    kept = form.mark + encoder.offsetOf(end);
  }
  return Buffer.concat([...parts, bytes.subarray(kept)]);
}
