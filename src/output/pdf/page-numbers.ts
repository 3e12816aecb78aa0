// Reads where a printed book's chapters landed, as a browser cannot tell a table of contents before it prints.

/** Chromium writes both of these as plain text, and its pages in their order. */
const PAGE = /^(\d+) 0 obj\n<<\/Type \/Page\n/gm;
const DESTINATION = /\/(c\d+) \[(\d+) 0 R \/XYZ /g;

/** By the chapters' ids. It is empty for a PDF that is written in another way. */
export function pageNumbersIn(pdf: Buffer): Map<string, number> {
  const text = pdf.toString("latin1");
  const pages = new Map([...text.matchAll(PAGE)].map(([, object], index) => [object, index + 1]));
  const numbers = new Map<string, number>();
  for (const [, id, object] of text.matchAll(DESTINATION)) {
    const page = pages.get(object);
    if (id && page) numbers.set(id, page);
  }
  return numbers;
}
