import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonFile } from "../../src/output/json/json.ts";
import { usesFile } from "../../src/output/uses.ts";
import { packageFile } from "../../src/package-files.ts";
import { expectNoDiagnostics, readSources } from "../support/api.ts";
import { filesIn } from "../support/folder.ts";
import { judge } from "./judge.js";
import { judgeUses } from "./judge-uses.js";

const CASES = packageFile("test/cases");

function faultsOf(expected, actual) {
  return [...judge(expected, actual)].flatMap(([fact, row]) =>
    [...row.wrong, ...row.missing].map((line) => `${fact}: ${line}`),
  );
}

test.for(readdirSync(CASES))("every fact of the %s case agrees with the compiler's", async (name) => {
  const { "expected.json": stored, "expected-uses.json": storedUses, ...sources } = filesIn(join(CASES, name));
  const { api, run, settings, diagnostics } = await readSources(sources, { access: "private", filter: false });
  expectNoDiagnostics(diagnostics);
  const { symbols } = JSON.parse(jsonFile(api, settings).content());
  expect(faultsOf(JSON.parse(stored).symbols, symbols)).toEqual([]);

  const { files } = JSON.parse((await usesFile(api, run)).content());
  expect(judgeUses(JSON.parse(storedUses).files, files)).toMatchObject({ byGroup: [], missing: [], wrong: [] });
});

test("the judge of uses tells right, by group, missing and wrong apart", () => {
  const ids = ["T:A", "M:A.B(System.Int32)", "P:A.C", "F:A.D", ""];
  const expected = ids.map((id, index) => [1, index, id, id ? "value" : "nothing"]);
  const actual = [
    [1, 0, "T:A"],
    [1, 1, "Overload:A.B"],
    [1, 3, "F:A.E"],
    [1, 4, "T:A"],
  ];
  expect(judgeUses([{ path: "/src/A.cs", uses: expected }], [{ path: "A.cs", uses: actual }])).toEqual({
    right: 1,
    byGroup: ["/src/A.cs(1,1)  has only the group of M:A.B(System.Int32)"],
    missing: ["/src/A.cs(1,2)  lacks P:A.C"],
    wrong: ["/src/A.cs(1,3)  has F:A.E, should have F:A.D", "/src/A.cs(1,4)  has T:A, should have no use"],
  });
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
