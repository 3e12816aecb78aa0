// Collects a file's text as UTF-8 while it is printed, a few thousand characters at a time. Encoding each piece alone
// costs a call into Node, and joining a whole page first would make most of a large build's garbage.

/** In UTF-8, for one of UTF-16's units. */
const MOST_BYTES_PER_CHARACTER = 3;

const CHUNK_LENGTH = 2 ** 12;

/** The buffer doubles up to this size. Past it, a full one is set aside, as copying it would cost more. */
const LARGEST_TO_GROW = 2 ** 20;

export type Printer = (out: Utf8) => void;

export class Utf8 {
  #full: Buffer[] = [];
  #buffer = Buffer.allocUnsafe(1024);
  #length = 0;
  #pending = "";

  add(text: string): void {
    const pending = this.#pending + text;
    this.#pending = pending;
    if (pending.length >= CHUNK_LENGTH) this.#encodePending();
  }

  /** Gives all that was added, in parts, and starts over. The bytes hold until more is added. */
  take(): Uint8Array[] {
    this.#encodePending();
    const parts = [...this.#full, this.#buffer.subarray(0, this.#length)];
    this.#full = [];
    this.#length = 0;
    return parts;
  }

  #encodePending(): void {
    const size = this.#pending.length * MOST_BYTES_PER_CHARACTER;
    if (this.#length + size > this.#buffer.length) this.#makeRoom(size);
    this.#length += this.#buffer.write(this.#pending, this.#length);
    this.#pending = "";
  }

  #makeRoom(size: number): void {
    const filled = this.#buffer.subarray(0, this.#length);
    this.#buffer = Buffer.allocUnsafe(Math.min(2 * filled.length, 2 * LARGEST_TO_GROW) + size);
    if (filled.length < LARGEST_TO_GROW) {
      this.#buffer.set(filled);
    } else {
      this.#full.push(filled);
      this.#length = 0;
    }
  }
}

export function printed(print: Printer): string {
  const out = new Utf8();
  print(out);
  return Buffer.concat(out.take()).toString();
}
