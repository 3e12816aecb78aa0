import type { Printer } from "./printer.ts";
import { Utf8 } from "./utf8.ts";

/** A file of the site. Its content is made when it is asked for, so a whole site is never in memory. */
export interface OutputFile {
  /** From the output folder, with forward slashes, and not URL-encoded. */
  path: string;
  content(): string | Uint8Array | Printer;
}

/** A file's bytes, which hold until `out` is used again. */
export function partsOf(file: OutputFile, out = new Utf8()): Uint8Array[] {
  const content = file.content();
  if (content instanceof Uint8Array) return [content];
  if (typeof content === "string") out.add(content);
  else content(out);
  return out.take();
}

export function bytesOf(file: OutputFile): Uint8Array {
  return Buffer.concat(partsOf(file));
}
