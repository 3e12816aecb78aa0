import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { collectDiagnostics, hasFindings } from "../../src/diagnostics/collect.ts";
import { formatDiagnostic } from "../../src/diagnostics/format.ts";
import { closestMatch } from "../../src/diagnostics/suggest.ts";
import { asUsageError } from "../../src/diagnostics/system-error.ts";

const cwd = resolve("repo");
const rule = { code: "CSD0101", name: "some-rule", severity: "warning" };
const diagnostic = {
  rule,
  message: "Cause.",
  remedy: "Remedy.",
  place: { file: join(cwd, "A.cs"), line: 3, column: 7 },
};

test("a diagnostic prints as MSBuild's do", () => {
  expect(formatDiagnostic(diagnostic, cwd)).toBe("A.cs(3,7): warning CSD0101: Cause. Remedy.");
  expect(formatDiagnostic({ rule, message: "Cause." }, cwd)).toBe("csdoc: warning CSD0101: Cause.");
});

test("a repository's text cannot steer the terminal or start a line of its own", () => {
  const hostile = { rule, message: "a\x1b[2Jb\n::error::c", place: { file: join(cwd, "\x07.cs") } };
  expect(formatDiagnostic(hostile, cwd)).toBe("\uFFFD.cs: warning CSD0101: a\uFFFD[2Jb ::error::c");
});

test("a diagnostic that is reported twice is listed once", () => {
  const { report, diagnostics } = collectDiagnostics({});
  report(diagnostic);
  report({ ...diagnostic });
  expect(diagnostics).toHaveLength(1);
  expect([hasFindings(diagnostics, false), hasFindings(diagnostics, true)]).toEqual([false, true]);
});

test.each([
  [{ CSD0101: "error" }, ["error"]],
  [{ "some-rule": "off" }, []],
])("config sets a severity by code or name: %j", (severities, expected) => {
  const { report, diagnostics } = collectDiagnostics(severities);
  report(diagnostic);
  expect(diagnostics.map((each) => each.rule.severity)).toEqual(expected);
});

test("a full disk is the user's to mend, and an unknown error is not", () => {
  expect(asUsageError(Object.assign(new Error(), { code: "ENOSPC" })).message).toMatch(/disk is full/);
  expect(asUsageError(new TypeError("oops"))).toBeUndefined();
});

test("two swapped letters are one slip, even in a short word", () => {
  expect(closestMatch("Raed", ["Road2", "Read"])).toBe("Read");
  expect(closestMatch("Raed", ["Rind"])).toBeUndefined();
  expect(closestMatch("a", ["N"])).toBeUndefined();
});

test("a long word may lack or gain three letters, but not four", () => {
  expect(closestMatch("Telescope", ["TelescopeSet"])).toBe("TelescopeSet");
  expect(closestMatch("TelescopeSet", ["Telescope"])).toBe("Telescope");
  expect(closestMatch("Telescope", ["TelescopeSets"])).toBeUndefined();
});
