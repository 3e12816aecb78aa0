import { expect, test } from "vitest";
import { parseCref } from "../../src/syntax/cref.ts";
import { print } from "./parse.ts";

test.each([
  ["A.B", "A.B"],
  ["List{T}.Add", "List<T>.Add"],
  [" Map< K , V > ", "Map<K, V>"],
  ["global::A.@class", "global::A.class"],
  ["A::B", "A::B"],
  ["string", "global::System.String"],
  ["int.Parse", "global::System.Int32.Parse"],
])("%s is the name %s", (text, name) => {
  const cref = parseCref(text);
  expect(print(cref.name)).toBe(name);
  expect(cref.parameters).toBeUndefined();
});

test("parameters have types and ref kinds", () => {
  const { parameters } = parseCref("M{T}(ref readonly int, out T[][,], in (int a, T), void*, List{T?}?)");
  expect(parameters.map(({ refKind, type }) => [refKind, print(type)])).toEqual([
    ["ref readonly", "int"],
    ["out", "array1(array2(T))"],
    ["in", "(int a, T)"],
    [undefined, "pointer(void)"],
    [undefined, "nullable(List<nullable(T)>)"],
  ]);
  expect(parseCref("M()").parameters).toEqual([]);
});

test.each([
  ["T:A.B`1", { kind: "id", id: "T:A.B`1" }],
  ["!:Lost", { kind: "id" }],
  ["int[]", { kind: "type", type: { kind: "array" } }],
  ["this[int]", { kind: "indexer", container: undefined, parameters: [{}] }],
  ["A.this", { kind: "indexer", container: { name: "A" }, parameters: undefined }],
  ["A.operator checked +(A, A)", { kind: "operator", token: "+", isChecked: true, parameters: [{}, {}] }],
  ["operator }}}=", { kind: "operator", token: ">>>=" }],
  ["operator true", { kind: "operator", token: "true" }],
  ["A.explicit operator checked int(A)", { kind: "conversion", token: "explicit", isChecked: true, parameters: [{}] }],
  [
    "E.extension{T}(ref List{T}).Add(T)",
    { kind: "extension", container: { name: "E" }, args: [{}], receiver: { refKind: "ref" }, member: { kind: "name" } },
  ],
  ["E.extension(int)", { kind: "name", name: { name: "extension" } }],
])("%s is read", (text, cref) => {
  expect(parseCref(text)).toMatchObject(cref);
});

test.each(["", "A.", "A B", "M(", "M(int,)", "List{T", "1A", "operator", "https://example.test"])(
  "%j is malformed",
  (text) => expect(parseCref(text)).toBeUndefined(),
);
