import { resolve } from "node:path";
import { expect, test } from "vitest";
import { githubReport } from "../../src/checks/reports/github.ts";
import { jsonReport } from "../../src/checks/reports/json.ts";
import { sarifReport } from "../../src/checks/reports/sarif.ts";
import { findingText } from "../../src/checks/reports/text.ts";
import { checkRules } from "../../src/checks/rules.ts";

const repository = resolve("repository");
const place = { file: resolve(repository, "src/a, #1.cs"), line: 3, column: 4 };
const finding = { rule: checkRules.missingSummary, message: "100% of\n::error::{0}", remedy: "Fix.", place };
const findings = { diagnostics: [finding], coverage: { documented: 0, total: 1, percent: 0, namespaces: [] } };
const excerpt = (line, column) =>
  findingText({ ...finding, place: { ...place, column } }, line, repository, (text) => text)
    .split("\n")
    .slice(1, 3);

test("the caret stands under its column, whatever the line holds", () => {
  expect(excerpt("\ta\tb\x1b[2J", 4)).toEqual(["    3 | a    b\uFFFD[2J", "      |      ^"]);
  const [line, caret] = excerpt(`${"a".repeat(5000)}X${"b".repeat(5000)}`, 5001);
  expect(line.length).toBeLessThan(140);
  expect(line.indexOf("X")).toBe(caret.indexOf("^"));
});

test("a workflow command is one line, with its separators escaped", () => {
  expect(githubReport(findings, repository)).toBe(
    "::warning file=src/a%2C #1.cs,line=3,col=4,title=CSD0901 missing-summary::100%25 of%0A::error::{0} Fix.\n",
  );
});

test("SARIF has relative URIs, literal braces, and fingerprints that do not depend on the line", () => {
  const resultOf = (diagnostic) =>
    JSON.parse(sarifReport({ ...findings, diagnostics: [diagnostic] }, repository, "1.0.0")).runs[0].results[0];
  const result = resultOf(finding);
  expect(result.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "src/a%2C%20%231.cs", uriBaseId: "%SRCROOT%" },
    region: { startLine: 3, startColumn: 4, endLine: 3, endColumn: 4 },
  });
  expect(resultOf({ ...finding, place: undefined }).locations[0].physicalLocation.artifactLocation.uri).toBe(".");
  expect(result.message.text).toContain("{{0}}");
  expect(resultOf({ ...finding, place: { ...place, line: 9 } }).partialFingerprints).toEqual(
    result.partialFingerprints,
  );
});

test("JSON has a version and paths from the repository", () => {
  expect(JSON.parse(jsonReport(findings, repository))).toMatchObject({
    formatVersion: 1,
    findings: [{ code: "CSD0901", severity: "warning", file: "src/a, #1.cs", line: 3, column: 4 }],
  });
});
