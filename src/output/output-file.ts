/** A file of the site. Its content is made when it is asked for, so a whole site is never in memory. */
export interface OutputFile {
  /** From the output folder, with forward slashes, and not URL-encoded. */
  path: string;
  content(): string | Uint8Array;
}

export function bytesOf(file: OutputFile): Uint8Array {
  const content = file.content();
  return typeof content === "string" ? Buffer.from(content) : content;
}
