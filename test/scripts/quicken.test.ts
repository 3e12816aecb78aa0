import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { quicken } from "../../scripts/quicken.js";

/** Each body adds what it sees to `seen`. */
const CASES = {
  "arrays, strings, maps and generators are walked in order": `
    function* numbers() { yield 1; yield 2; }
    for (const all of [[1, , 3], "a😀", new Map([[1, 2]]), numbers(), Uint8Array.of(7)]) for (const item of all) seen.push(item)`,
  "what is added during a loop is visited": `
    const list = [1], set = new Set([1]);
    for (const item of list) if (item < 3) list.push(item + 1);
    for (const item of set) if (item < 3) set.add(item + 1);
    seen.push(list, set)`,
  "each turn of a loop has its own variable": `
    const getters = [];
    for (let item of [1, 2]) getters.push(() => item++);
    seen.push(getters.map((get) => get()))`,
  "labels, breaks and a following else keep their meaning": `
    outer: for (const a of [1, 2, 3]) for (const b of new Set([1, 2])) { if (a === 1) continue outer; if (a === 3) break outer; seen.push([a, b]) }
    if (seen.length === 0) for (const a of [1]) seen.push(a); else seen.push("else")`,
  "a loop's list may be any expression": `
    for (const a of (seen.push("once"), "x" in {} ? [] : (() => { for (const b of [5]) return [b] })())) seen.push(a)`,
  "patterns take holes, defaults, nested patterns and iterators": `
    const [, a = 9, [b] = [8], { c } = { c: 7 }] = [1];
    const numbers = [1, 2, 3].values(), [d, e] = numbers, [f, ...rest] = "😀bc", [g] = "😀", [h] = (0, [4]);
    for (const [key, { length }] of new Map([["k", "abc"]])) seen.push(key, length);
    seen.push(a, b, c, d, e, f, g, h, rest, [...numbers])`,
  "nested literals are made afresh": `
    const make = (a) => ({ a, list: [], inner: { a, deep: [[a], , ...[{}]] }, get b() { return [] } });
    make(1).list.push(1);
    seen.push(make(2))`,
};

test.each(Object.entries(CASES))("%s", (_title, body) => {
  const script = `(() => { const seen = []; ${body}; return seen; })()`;
  const expected = runInThisContext(script);
  expect(expected).not.toEqual([]);
  expect(runInThisContext(quicken(script))).toEqual(expected);
});

test("arrays are read without an iterator", () => {
  const script = `const list = Object.assign([1, 2], { [Symbol.iterator]: undefined });
    let [sum] = list;
    for (const item of list) sum += item;
    sum`;
  expect(runInThisContext(quicken(script))).toBe(4);
});

test("a literal is parted from those that it holds, unless all of it is constant", () => {
  expect(quicken("a = { b, c: [] }; d = { e: [1] }")).toContain("a = { b, c: (0,[]) }; d = { e: [1] }");
});

test("a generator that cleans up after itself is refused", () => {
  expect(() => quicken("function* lines() { try { yield 1 } finally { close() } }")).toThrow("lines");
});
