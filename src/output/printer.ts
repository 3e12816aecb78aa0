// Text that is given a piece at a time, so that a large file need never be one string.

export interface Out {
  /** Whole characters only: the halves of a surrogate pair may be encoded apart. */
  add(text: string): void;
}

export type Printer = (out: Out) => void;

export function printed(print: Printer): string {
  let whole = "";
  print({
    add(text) {
      whole += text;
    },
  });
  return whole;
}
