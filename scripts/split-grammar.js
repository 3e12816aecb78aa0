// Parts the grammar's WebAssembly into its code and its tables, for src/syntax/grammar-module.ts to load.
// The format is https://webassembly.github.io/spec/core/binary/modules.html, with Emscripten's dylink.0 section.

const HEADER_SIZE = 8;
const SECTIONS = { custom: 0, imports: 2, data: 11, dataCount: 12 };

/** One segment, in the first memory, at the address that the second global holds. */
const ONE_SEGMENT_AT_BASE = Buffer.from([0x01, 0x00, 0x23, 0x01, 0x0b]);
/** The section's name, and then its first part, which starts with the size of the memory to set aside. */
const MEMORY_NEEDS = Buffer.from("\x08dylink.0\x01");

/**
 * The code sets no memory aside, and finds its tables at the address that it imports as `__tables_base`.
 * The tables end with four bytes that give their size, by which a file that was cut short is known.
 */
export function splitGrammar(wasm) {
  const kept = [wasm.subarray(0, HEADER_SIZE)];
  let tables;
  let size;
  for (const { id, whole, content } of sectionsOf(Buffer.from(wasm))) {
    if (id === SECTIONS.custom && startsWith(content, MEMORY_NEEDS)) size = takeMemorySize(content);
    if (id === SECTIONS.imports) content.write("__tables_base", content.indexOf("__memory_base"));
    if (id === SECTIONS.data && startsWith(content, ONE_SEGMENT_AT_BASE)) {
      tables = content.subarray(numberAt(content, ONE_SEGMENT_AT_BASE.length).end);
    }
    if (id !== SECTIONS.data && id !== SECTIONS.dataCount) kept.push(whole);
  }
  if (!tables || tables.length !== size) throw new Error("The grammar's memory is no longer one segment of data.");
  const trailer = Buffer.alloc(4);
  trailer.writeUInt32LE(size);
  return { code: Buffer.concat(kept), tables: Buffer.concat([tables, trailer]) };
}

function* sectionsOf(wasm) {
  for (let start = HEADER_SIZE; start < wasm.length; ) {
    const { value: size, end } = numberAt(wasm, start + 1);
    yield { id: wasm[start], whole: wasm.subarray(start, end + size), content: wasm.subarray(end, end + size) };
    start = end + size;
  }
}

/** Leaves a zero of as many bytes in its place. */
function takeMemorySize(section) {
  const start = numberAt(section, MEMORY_NEEDS.length).end;
  const { value, end } = numberAt(section, start);
  section.fill(0x80, start, end - 1).fill(0, end - 1, end);
  return value;
}

/** Seven bits to a byte, the lowest first. The top bit is set in all but the last. */
function numberAt(bytes, start) {
  let value = 0;
  for (let at = start; ; at++) {
    value += (bytes[at] & 0x7f) * 2 ** (7 * (at - start));
    if (!(bytes[at] & 0x80)) return { value, end: at + 1 };
  }
}

function startsWith(bytes, prefix) {
  return bytes.subarray(0, prefix.length).equals(prefix);
}
