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
      expect(out.take().toString()).toBe(pieces.join(""));
    }),
    { seed: 1 },
  );
});

test("short and long pieces are escaped alike", () => {
  const out = new Utf8();
  fc.assert(
    fc.property(texts, (pieces) => {
      for (const piece of pieces) addEscaped(out, piece);
      expect(out.take().toString()).toBe(escapeHtml(pieces.join("")));
    }),
    { seed: 1 },
  );
});
