import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/package-files.ts";

const files = readdirSync(packageFile("src"), { recursive: true }).filter((file) => /(^|[\\/])rules\.ts$/.test(file));
const modules = await Promise.all(files.map((file) => import(packageFile(`src/${file}`))));
const tables = modules.flatMap(Object.values).filter((value) => typeof value === "object");
const rules = [...new Set(tables.flatMap(Object.values).filter((rule) => rule?.code))];

test("no two rules share a code or a name", () => {
  const keys = rules.flatMap(({ code, name }) => [code, name]);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test("docs/rules.md has a row for every rule of every stage, and for nothing else", () => {
  const page = readFileSync(packageFile("docs/rules.md"), "utf8");
  const rows = [...page.matchAll(/^\| (CSD\d+) \| `(.*?)` \| (\w+) \|(?: (C[SA]\d[^|]*) \|)?/gm)];
  expect(rows.map((row) => row.slice(1).filter(Boolean).join(" ")).sort()).toEqual(
    rules
      .map((rule) => `${rule.code} ${rule.name} ${rule.severity} ${rule.compilerCodes?.join(", ") ?? ""}`.trim())
      .sort(),
  );
});
