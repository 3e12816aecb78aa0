import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonFile } from "../../src/output/json/json.ts";
import { packageFile } from "../../src/package-files.ts";
import { expectNoDiagnostics, readSources } from "../support/api.ts";
import { filesIn } from "../support/folder.ts";
import { judge } from "./judge.js";

const CASES = packageFile("test/cases");

function faultsOf(expected, actual) {
  return [...judge(expected, actual)].flatMap(([fact, row]) =>
    [...row.wrong, ...row.missing].map((line) => `${fact}: ${line}`),
  );
}

test.for(readdirSync(CASES))("every fact of the %s case agrees with the compiler's", async (name) => {
  const { "expected.json": stored, ...sources } = filesIn(join(CASES, name));
  const { api, settings, diagnostics } = await readSources(sources, { access: "private", filter: false });
  expectNoDiagnostics(diagnostics);
  const { symbols } = JSON.parse(jsonFile(api, settings).content());
  expect(faultsOf(JSON.parse(stored).symbols, symbols)).toEqual([]);
});

test("the judge finds a wrong fact, a missing fact and a symbol that should not exist", () => {
  const expected = [{ id: "T:A", kind: "class", modifiers: ["sealed"] }];
  const actual = [
    { id: "T:A", kind: "struct" },
    { id: "T:B", kind: "class" },
  ];
  expect(faultsOf(expected, actual)).toEqual([
    "symbol: T:B  does not exist",
    "kind: T:A  has struct, should have class",
    "modifiers: T:A  lacks sealed",
  ]);
});
