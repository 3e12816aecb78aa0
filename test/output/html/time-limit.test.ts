import { expect, test } from "vitest";
import { withTimeLimit } from "../../../src/output/html/time-limit.ts";

const doubling = (depth) => (depth === 0 ? "" : doubling(depth - 1) + doubling(depth - 1));

test("a template that would never finish is stopped, by name", () => {
  expect(() => withTimeLimit("type", () => doubling(60), 0.05)({}, {})).toThrow(/^type\.hbs and its partials took/);
});

test("any other gives its page", () => {
  expect(withTimeLimit("type", ({ title }) => title)({ title: "Dome" }, {})).toBe("Dome");
});
