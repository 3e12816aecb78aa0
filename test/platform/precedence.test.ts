import { expect, test } from "vitest";
import { overlapOf, winsIn } from "../../src/platform/precedence.ts";

/** A package's assembly that has one type, which the platform has too. */
function wins([name, majorVersion, type, member], framework, platforms = []) {
  const entry = { name: type.split(".").at(-1), readMembers: () => [{ name: member }] };
  const catalog = { name, majorVersion, namespaces: [type.replace(/\.[^.]*$/, "")], typesIn: () => [{ entry }] };
  return winsIn({ targets: [{ framework }], platforms }, catalog, overlapOf(catalog));
}

test("a package of another name wins if it has more than the platform", () => {
  expect(wins(["System.Linq.Async", 6, "System.Linq.AsyncEnumerable", "SelectAwait"], "netstandard2.1")).toBe(true);
  expect(wins(["System.Memory", 4, "System.Span`1", "Slice"], "netstandard2.0")).toBe(false);
});

test("of two assemblies with one name, the later version wins", () => {
  const json = (version) => ["System.Text.Json", version, "System.Text.Json.JsonNamingPolicy", "PascalCase"];
  expect([wins(json(11), "net8.0"), wins(json(6), "net8.0"), wins(json(6), "net472")]).toEqual([true, false, true]);
});

test("ASP.NET Core's assemblies compete only in a project that uses it", () => {
  const old = ["Microsoft.AspNetCore.Http.Abstractions", 2, "Microsoft.AspNetCore.Http.HttpContext", "Authentication"];
  expect([wins(old, "net8.0"), wins(old, "net8.0", ["aspNetCore"])]).toEqual([true, false]);
});
