// Collects a file's text as UTF-8 while it is printed, a few thousand characters at a time. Encoding each piece alone
// costs a call into Node, and joining a whole page first would make most of a large build's garbage.
import type { Out } from "./printer.ts";

/** In UTF-8, for one of UTF-16's units. */
const MOST_BYTES_PER_CHARACTER = 3;

const CHUNK_LENGTH = 2 ** 12;

/** Nearly all pages fit in one block, which then serves them all. What stays unused costs nothing. */
const BLOCK_SIZE = 2 ** 21;

export class Utf8 implements Out {
  #filled: Buffer[] = [];
  #block = Buffer.allocUnsafe(BLOCK_SIZE);
  #length = 0;
  #pending = "";

  add(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= CHUNK_LENGTH) this.#encodePending();
  }

  /** Gives all that was added, in parts, and starts over. The bytes hold until more is added. */
  take(): Uint8Array[] {
    this.#encodePending();
    const parts = [...this.#filled, this.#block.subarray(0, this.#length)];
    this.#filled = [];
    this.#length = 0;
    return parts;
  }

  #encodePending(): void {
    const mostBytes = this.#pending.length * MOST_BYTES_PER_CHARACTER;
    if (this.#length + mostBytes > this.#block.length) {
      this.#filled.push(this.#block.subarray(0, this.#length));
      this.#block = Buffer.allocUnsafe(BLOCK_SIZE + mostBytes);
      this.#length = 0;
    }
    this.#length += this.#block.write(this.#pending, this.#length);
    this.#pending = "";
  }
}
