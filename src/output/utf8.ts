// Collects a file's text as UTF-8 while it is printed. Joining the pieces of a page into one string first, and
// encoding that, would copy each of them twice and make most of a large build's garbage.

/** In UTF-8, for one of UTF-16's units. */
const MOST_BYTES_PER_CHARACTER = 3;

/** Up to this length, copying a text's characters costs less than a call into Node. */
const SHORT = 24;

const NO_ESCAPES: Escapes = { isPlain: new Uint8Array(128).fill(1), apply: (text) => text };

/** How a format writes text. */
export interface Escapes {
  /** By code, 1 for each ASCII character that stands for itself. */
  isPlain: Uint8Array;
  apply(text: string): string;
}

export type Printer = (out: Utf8) => void;

/** The buffer doubles up to this size. Past it, a full one is set aside, as copying it would cost more. */
const LARGEST_TO_GROW = 2 ** 20;

export class Utf8 {
  #full: Buffer[] = [];
  #buffer = Buffer.allocUnsafe(1024);
  #length = 0;

  add(text: string, escapes = NO_ESCAPES): void {
    if (text.length <= SHORT && this.#addPlain(text, escapes.isPlain)) return;
    const escaped = escapes.apply(text);
    const written = this.#roomFor(escaped.length * MOST_BYTES_PER_CHARACTER).write(escaped, this.#length);
    this.#length += written;
  }

  addBytes(bytes: Uint8Array): void {
    this.#roomFor(bytes.length).set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Gives all that was added, in parts, and starts over. The bytes hold until more is added. */
  take(): Uint8Array[] {
    const parts = [...this.#full, this.#buffer.subarray(0, this.#length)];
    this.#full = [];
    this.#length = 0;
    return parts;
  }

  /** Adds nothing unless the whole text is plain. */
  #addPlain(text: string, isPlain: Uint8Array): boolean {
    const buffer = this.#roomFor(text.length);
    const start = this.#length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= isPlain.length || isPlain[code] === 0) return false;
      buffer[start + index] = code;
    }
    this.#length = start + text.length;
    return true;
  }

  #roomFor(size: number): Buffer {
    if (this.#length + size > this.#buffer.length) this.#makeRoom(size);
    return this.#buffer;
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
