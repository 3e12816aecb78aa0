import fc from "fast-check";
import { expect, test } from "vitest";
import { addEscaped, escapeHtml } from "../../src/output/html/runtime.ts";
import { Utf8 } from "../../src/output/utf8.ts";

const texts = fc.array(fc.oneof(fc.string(), fc.string({ unit: "grapheme", maxLength: 2000, size: "max" })));

test("pieces of any length and script give the bytes of the text that they join to", () => {
  const out = new Utf8();
  fc.assert(
    fc.property(texts, (pieces) => {
      for (const piece of pieces) out.add(piece);
      expect(Buffer.concat(out.take()).toString()).toBe(pieces.join(""));
    }),
    { seed: 1 },
  );
});

test("pieces are escaped as the text that they join to would be", () => {
  const out = new Utf8();
  fc.assert(
    fc.property(texts, (pieces) => {
      for (const piece of pieces) addEscaped(out, piece);
      expect(Buffer.concat(out.take()).toString()).toBe(escapeHtml(pieces.join("")));
    }),
    { seed: 1 },
  );
});

test("a text of many megabytes is whole, and so is the next one", () => {
  const out = new Utf8();
  const lines = Array.from({ length: 300_000 }, (_, index) => `Line ${index}${"é".repeat(index % 30)}\n`);
  for (const line of lines) out.add(line);
  expect(Buffer.concat(out.take()).toString() === lines.join("")).toBe(true);
  out.add("next");
  expect(Buffer.concat(out.take()).toString()).toBe("next");
});
