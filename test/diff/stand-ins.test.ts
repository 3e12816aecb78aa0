import { expect, test } from "vitest";
import { compareApis } from "../../src/diff/compare/compare.ts";
import { sideFor } from "./support.ts";

const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks></PropertyGroup></Project>`;
const NEW = "public void Trace(New.Level level) { }";
const OLD = "public void Trace(Old.Level level) { }";
const ONE_FOR_EACH = `#if NET8_0\n${NEW}\n#else\n${OLD}\n#endif`;

function source(members) {
  const levels = "namespace New { public enum Level { } } namespace Old { public enum Level { } }";
  return sideFor({ "Log.csproj": PROJECT, "Log.cs": `${levels} public class Log {\n${members}\n}` });
}

/** As an assembly gives it: without places. */
async function compiled(members) {
  const { json } = await source(members);
  return { json: { ...json, symbols: json.symbols.map(({ locations, ...symbol }) => symbol) } };
}

async function bumpOf(old, now) {
  return compareApis(await old, await now, { followsApiCompat: true }).bump;
}

test("a package's member for each framework's type is the one member of its source", async () => {
  expect(await bumpOf(compiled(ONE_FOR_EACH), source(NEW))).toBe("patch");
  expect(await bumpOf(source(NEW), compiled(ONE_FOR_EACH))).toBe("patch");
});

test("the loss of one still breaks between two packages, and between two sources", async () => {
  expect(await bumpOf(compiled(ONE_FOR_EACH), compiled(NEW))).toBe("major");
  expect(await bumpOf(source(ONE_FOR_EACH), source(NEW))).toBe("major");
});

test("two overloads on one framework are not joined", async () => {
  const onNewest = (members) => `#if NET8_0\n${members}\n#endif`;
  expect(await bumpOf(compiled(onNewest(NEW + OLD)), source(onNewest(NEW)))).toBe("major");
});
