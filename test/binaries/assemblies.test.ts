import { truncateSync } from "node:fs";
import { basename, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, signatureText, UsageError } from "../../src/index.ts";
import { apiJsonOf } from "../../src/output/json/json.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";
import { csdoc } from "../support/cli.ts";
import { filesIn, folderWith } from "../support/folder.ts";
import { watching } from "../watch/watching.ts";
import { damaged, fixture, ORCHARD, under } from "./support.ts";

const CIDER = { "Cider.dll": fixture("Cider.dll"), "Cider.xml": fixture("Cider.xml") };
const FROM_DLL = { input: "Orchard.dll" };

test("an assembly with its .xml gives the API that its source gives", async () => {
  async function symbolsOf(files, input) {
    const { api, settings, diagnostics } = await readSources(files, { input });
    const { symbols } = apiJsonOf(api, settings);
    expect(diagnostics).toEqual([]);
    return symbols.map(({ locations, chainsTo, commented, ...symbol }) => {
      // Only source says whether a type was named in full, and whether an array was written as one.
      const isVariety = symbol.attributes?.[0].type === "Orchard.VarietyAttribute";
      return isVariety ? { ...symbol, attributes: undefined } : symbol;
    });
  }
  const fromSource = await symbolsOf({ "Orchard.cs": fixture("Orchard.cs") }, "Orchard.cs");
  expect(fromSource.length).toBeGreaterThan(70);
  expect(await symbolsOf(ORCHARD, "Orchard.dll")).toEqual(fromSource);
});

test("attributes keep their enums, arrays, types and boxed values", async () => {
  const api = await apiOf(ORCHARD, FROM_DLL);
  const argumentsOf = (id) => symbolOf(api, id).attributes.map((each) => each.arguments.map(({ text }) => text));
  expect(argumentsOf("T:Orchard.Pear")).toEqual([["Season.Autumn", "[]", "typeof(System.Uri)", "3"]]);
  expect(argumentsOf("T:Orchard.Apple")).toEqual([
    ["Season.None", '["Cox", "Gala"]', "typeof(System.Collections.Generic.List<int[]>)"],
    ["Season.Summer", "[]", "typeof(System.Collections.Generic.Dictionary<,>)"],
  ]);
});

test("nothing is claimed of what an assembly does not show, whatever the access", async () => {
  const api = await apiOf(ORCHARD, { ...FROM_DLL, access: "private" });
  const pear = symbolOf(api, "T:Orchard.Pear");
  expect(pear.members.filter(api.shows).map(({ name }) => name)).toEqual(["Pick", "Prune"]);
  expect(symbolOf(api, "M:Orchard.Tree`1.#ctor(System.Int32)").chain).toBeUndefined();
  expect(symbolOf(api, "P:Orchard.Tree`1.Age").isAutomatic).toBeUndefined();
  expect(api.assemblies[0].frameworks).toEqual(["net10.0"]);
});

test("a Visual Basic library is shown as C# sees it, and knows the assembly beside it", async () => {
  const api = await apiOf({ ...CIDER, ...ORCHARD }, { input: "Cider.dll" });
  const symbols = api.types.flatMap((type) => [type, ...type.members]);
  expect(symbols.map((symbol) => signatureText(api, symbol))).toEqual([
    "public class Barrel : IDisposable",
    "public int get_Level(int day)",
    "void IDisposable.Dispose()",
    "public Barrel()",
    "public static class Press",
    "public static double Squeeze(Apple fruit, ref int waste = 2)",
  ]);
  expect(api.docOf(symbolOf(api, "M:Cider.Barrel.get_Level(System.Int32)"))).toBeDefined();
  expect(symbols.at(-1).parameters[0].type.kind).toBe("named");
});

test("an assembly without its .xml gets a note", async () => {
  const { diagnostics } = await readSources({ "Orchard.dll": ORCHARD["Orchard.dll"] }, FROM_DLL);
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["missing-comment-file"]);
});

test("a page names the assembly, and has no link to source", async () => {
  const cwd = folderWith(ORCHARD);
  await build({ cwd, ...FROM_DLL, sourceUrl: "https://git.example/{path}" });
  const page = filesIn(cwd)["_site/api/Orchard.Tree-1.html"];
  expect(page).toContain("Cuts it back.");
  expect(page).not.toMatch(/git\.example|dll!/);
});

test("check places its findings at the assembly, and diff finds nothing breaking against its source", () => {
  const cwd = folderWith({ ...ORCHARD, "src/Orchard.cs": fixture("Orchard.cs") });
  const checked = csdoc(cwd, ["check", "Orchard.dll"]);
  expect(checked.stdout + checked.stderr).toMatch(/^Orchard\.dll: warning .*Apple/m);
  expect(csdoc(cwd, ["diff", "Orchard.dll", "src/Orchard.cs"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/none breaking/),
  });
});

test("a watch follows the assembly and its .xml", async () => {
  const watch = await watching(ORCHARD, FROM_DLL);
  watch.save({ "Orchard.xml": ORCHARD["Orchard.xml"].toString().replace("Cuts it back.", "Lops it.") });
  await watch.shows("api/Orchard.Tree-1.html", "Lops it.");
  watch.save({ "Orchard.dll": CIDER["Cider.dll"] });
  await watch.shows("api/Cider.Press.html", "Squeeze");
  await watch.expectColdEqual();
});

test("a file that is no assembly is refused by name", async () => {
  await expect(readSources({ "A.dll": "text" }, { input: "A.dll" })).rejects.toThrow(
    "Cannot read 'A.dll': it is not a PE file.",
  );
});

test("an .xml of more than 128 MB is refused by name", async () => {
  const cwd = folderWith(ORCHARD);
  truncateSync(join(cwd, "Orchard.xml"), 129 * 2 ** 20);
  await expect(readSources({}, { cwd, input: "Orchard.dll" })).rejects.toThrow(
    "Cannot read 'Orchard.xml': it is larger than 128 MB.",
  );
});

test("any damage to an assembly gives an API or a clear error", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(edits, async (chosen) => {
    const files = { ...ORCHARD, "Orchard.dll": damaged(ORCHARD["Orchard.dll"], chosen) };
    const outcome = await readSources(files, FROM_DLL).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UsageError);
    else expect(apiJsonOf(outcome.api, outcome.settings).symbols.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 17, numRuns: 60 });
});

test('"assemblies" finds files in bin/, and source wins over the assembly that was built from it', async () => {
  const files = {
    ...under("bin/Release/net10.0", { ...ORCHARD, ...CIDER }),
    "src/Orchard.csproj": '<Project Sdk="Microsoft.NET.Sdk" />',
    "src/Plum.cs": "namespace Orchard; public class Plum { }",
  };
  const filesOf = ({ api }) => api.assemblies.map(({ file }) => basename(file));
  expect(filesOf(await readSources(files, { assemblies: ["bin/**/*.dll"] }))).toEqual(["Orchard.dll", "Cider.dll"]);

  const mixed = await readSources(files, { assemblies: ["bin/**/*.dll", "lib/None.dll"], include: ["src"] });
  expect(filesOf(mixed)).toEqual(["Orchard.csproj", "Cider.dll"]);
  expect(mixed.diagnostics[0].message).toBe("No assembly or package matches 'lib/None.dll'.");
});
