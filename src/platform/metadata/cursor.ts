/** Reads little-endian values one after another, and throws at the end of its bytes. */
export class Cursor {
  readonly #bytes: Buffer;
  position: number;

  constructor(bytes: Buffer, position = 0) {
    this.#bytes = bytes;
    this.position = position;
  }

  peek(): number {
    return this.#bytes.readUInt8(this.#skip(0));
  }

  /** An unsigned integer of `size` bytes. */
  uint(size: 1 | 2 | 4): number {
    return this.#bytes.readUIntLE(this.#skip(size), size);
  }

  /** An unsigned integer whose first bits say whether it takes one, two or four bytes (II.23.2). */
  compressed(): number {
    const first = this.peek();
    if (first < 0x80) return this.uint(1);
    if (first < 0xc0) return this.#bytes.readUInt16BE(this.#skip(2)) & 0x3fff;
    return this.#bytes.readUInt32BE(this.#skip(4)) & 0x1fffffff;
  }

  take(length: number): Buffer {
    return this.#bytes.subarray(this.#skip(length), this.position);
  }

  /** UTF-8 text up to a zero byte. */
  terminatedText(): string {
    const end = this.#bytes.indexOf(0, this.position);
    if (end < 0) throw new Error("a name has no end");
    return this.#bytes.toString("utf8", this.#skip(end + 1 - this.position), end);
  }

  /** Reads `count` items. Each takes at least a byte, so a corrupt count soon fails at the end of the data. */
  repeat<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  /** Advances by `length` bytes, and returns the previous position. */
  #skip(length: number): number {
    const start = this.position;
    if (start + length > this.#bytes.length) throw new Error("its data ends too soon");
    this.position += length;
    return start;
  }
}
