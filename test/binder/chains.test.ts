import { expect, test } from "vitest";
import { bound } from "./bound.ts";

async function targetOf(call, constructors) {
  const { get } = await bound(
    `class A { A(Missing thing, dynamic any, bool a, bool b) : this(${call}) { } ${constructors} }`,
  );
  return get("T:A").members[0].chain.target?.id;
}

test.each([
  ["thing.Size", "A(int x) { } A(string x) { }"],
  ["thing", "A(IDisposable x) { } A(object x) { }"],
  ["any", "A(int x) { } A(object x) { }"],
  ["() => thing.Size", "A(Func<int> x) { } A(Func<long> x) { }"],
  ["null", "A(string x) { } A(Uri x) { }"],
  ["1", "A(Missing x) { } A(long x) { }"],
])("this(%s) is left open between `%s`", async (call, constructors) => {
  expect(await targetOf(call, constructors)).toBeUndefined();
});

test.each([
  ["thing.Size", "A(int x) { } A(int x, int y) { }", "System.Int32"],
  ["thing.Size, 1", "A(int x, int y) { } A(int x, long y) { }", "System.Int32,System.Int32"],
  ["thing", "A(Missing x) { } A(object x) { }", "Missing"],
  ["Next()", "static Func<int> Next; A(long x) { } A(int x) { }", "System.Int32"],
  ["1", "A(Missing x) { } A(int x) { }", "System.Int32"],
])("this(%s) is certain between `%s`, although a type is not known", async (call, constructors, parameters) => {
  expect(await targetOf(call, constructors)).toBe(`M:A.#ctor(${parameters})`);
});

test.each([
  ["() => 1", "A(Func<int> x) { } A(Func<long> x) { }", "System.Func{System.Int32}"],
  ["1", "A(int x) { } [System.Runtime.CompilerServices.OverloadResolutionPriority(1)] A(long x) { }", "System.Int64"],
  ["null", "A(TimeProvider? x = null) { } A(string x, TimeProvider? y = null) { }", "System.TimeProvider"],
  ["a ? [] : new byte[1]", "A(byte[] x) { } A(ReadOnlySpan<byte> x) { }", "System.Byte[]"],
])("this(%s) chooses between `%s` as a call in a body does", async (call, constructors, parameters) => {
  expect(await targetOf(call, constructors)).toBe(`M:A.#ctor(${parameters})`);
});

test("a chain into an unresolved base keeps its text and has no target", async () => {
  const { get } = await bound("class Hero : Actor { Hero() : base(1, 2) { } }");
  expect(get("M:Hero.#ctor").chain).toEqual({ keyword: "base", arguments: "1, 2" });
});

test("constructors that call each other do not form a loop", async () => {
  const { get } = await bound("class A { A() : this(1) { } A(int x) : this() { } }");
  expect(get("M:A.#ctor").chain.target.chain.target).toBeUndefined();
});

test("a call is followed among 200 constructors, and left open among more", async () => {
  const others = (count) => Array.from({ length: count }, (_, index) => `A(Other${index} x, int y) { }`).join("\n");
  expect(await targetOf("1", `A(int x) { } ${others(198)}`)).toBe("M:A.#ctor(System.Int32)");
  expect(await targetOf("1", `A(int x) { } ${others(199)}`)).toBeUndefined();
});
