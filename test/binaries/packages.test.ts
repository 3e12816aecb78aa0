import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { readZip } from "../../src/binaries/packages/zip.ts";
import { build } from "../../src/index.ts";
import { partsOf } from "../../src/workspace/files/file-parts.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";
import { filesIn, folderWith } from "../support/folder.ts";
import { watching } from "../watch/watching.ts";
import { damaged, fixture, nuspec, ORCHARD, under, zipOf } from "./support.ts";

const input = "Orchard.1.2.0.nupkg";
const CIDER = { "Cider.dll": fixture("Cider.dll"), "Cider.xml": fixture("Cider.xml") };
const packageOf = (files, options = {}) => ({ [input]: zipOf({ "Orchard.nuspec": nuspec(), ...files }, options) });

/** The same assembly with one name spelled otherwise. */
function renamed(from, to) {
  const bytes = Buffer.from(ORCHARD["Orchard.dll"].toString("latin1").replace(`\0${from}\0`, `\0${to}\0`), "latin1");
  return { ...ORCHARD, "Orchard.dll": bytes };
}

test("a package's frameworks are one assembly, with one comment a type", async () => {
  const files = packageOf({
    ...under("lib/net8.0", ORCHARD),
    ...under("lib/netstandard2.0", renamed("Motto", "Maxim")),
  });
  const api = await apiOf(files, { input });
  expect(api.assemblies.map(({ name, frameworks }) => [name, frameworks])).toEqual([
    ["Orchard", ["net8.0", "netstandard2.0"]],
  ]);
  expect(symbolOf(api, "F:Orchard.Tree`1.Maxim").frameworks).toEqual(["netstandard2.0"]);
  expect(symbolOf(api, "F:Orchard.Tree`1.Price").frameworks).toBeUndefined();
  expect(symbolOf(api, "T:Orchard.Tree`1").declarations).toHaveLength(1);

  const older = await apiOf(files, { input, framework: "net472" });
  expect(older.find("F:Orchard.Tree`1.Motto")).toBeUndefined();
});

test("ref/ takes the place of lib/, whose comments it may use", async () => {
  const reference = { "ref/net8.0/Orchard.dll": renamed("Motto", "Maxim")["Orchard.dll"] };
  const api = await apiOf(packageOf({ ...under("lib/net8.0", ORCHARD), ...reference }), { input });
  expect(api.find("F:Orchard.Tree`1.Motto")).toBeUndefined();
  expect(api.docOf(symbolOf(api, "T:Orchard.Season"))).toBeDefined();
});

test("the assemblies of a package know each other", async () => {
  const api = await apiOf(packageOf(under("lib/net8.0", { ...CIDER, ...ORCHARD })), { input });
  const [squeeze] = symbolOf(api, "T:Cider.Press").members;
  expect(squeeze.parameters[0].type.symbol).toBe(symbolOf(api, "T:Orchard.Apple"));
});

test("a dependency is found among the packages that NuGet has unpacked, and is named if it is not", async () => {
  const needs =
    '<dependencies><group targetFramework="net8.0"><dependency id="Trees" version="[2.0,3.0)"/></group></dependencies>';
  const files = packageOf({ "Orchard.nuspec": nuspec(needs), ...under("lib/net8.0", CIDER) });
  const typeOfFruit = ({ api }) => symbolOf(api, "T:Cider.Press").members[0].parameters[0].type.kind;
  onTestFinished(() => void vi.unstubAllEnvs());

  const unpacked = { ".nupkg.metadata": "", ...under("lib/netstandard2.0", ORCHARD) };
  vi.stubEnv("NUGET_PACKAGES", folderWith(under("trees/1.9.0", unpacked)));
  const without = await readSources(files, { input });
  expect(typeOfFruit(without)).toBe("unresolved");
  expect(without.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("Orchard")]);

  vi.stubEnv("NUGET_PACKAGES", folderWith(under("trees/2.1.0", unpacked)));
  const found = await readSources(files, { input });
  expect([typeOfFruit(found), found.diagnostics]).toEqual(["named", []]);
});

test("the home page is the package's README, or else its description, which stays text", async () => {
  async function homeOf(metadata, more = {}) {
    const files = packageOf({ "Orchard.nuspec": nuspec(metadata), ...under("lib/net8.0", ORCHARD), ...more });
    const cwd = folderWith({ ...files, "README.md": "# Downloads" });
    expect((await build({ cwd, input })).diagnostics).toEqual([]);
    return filesIn(cwd)["_site/index.html"];
  }
  const description = "<description>Grows *all* of List&lt;T&gt;.</description>";
  const readme = { "docs/Read%20me.md": "# Planting" };
  expect(await homeOf(`${description}<readme>docs\\read me.md</readme>`, readme)).toContain("Planting");
  expect(await homeOf(description)).toMatch(/Grows \*all\* of List&(lt|#x3C);T/);
});

test("a damaged picture of its README costs one warning", async () => {
  const more = { "README.md": "# Trees\n\n![A pear](pear.png)", "pear.png": "png" };
  const cwd = folderWith(packageOf({ ...under("lib/net8.0", ORCHARD), ...more }, { claimedSizes: { "pear.png": 1 } }));
  const { diagnostics } = await build({ cwd, input });
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("'pear.png' is damaged")]);
});

test("the manifest describes the package", async () => {
  const metadata =
    '<description>Trees.</description><dependencies><dependency id="Soil" version="1.0"/></dependencies>';
  const api = await apiOf(packageOf({ "Orchard.nuspec": nuspec(metadata), ...under("lib/net8.0", ORCHARD) }), {
    input,
  });
  expect(api.assemblies[0].packages).toMatchObject([
    { registry: "nuget", id: "Orchard", version: "1.2.0", description: "Trees.", dependencies: ["Soil"] },
  ]);
});

test("a watch follows a package that is packed again", async () => {
  const watch = await watching(packageOf(under("lib/net8.0", ORCHARD)), { input });
  watch.save(packageOf(under("lib/net8.0", renamed("Motto", "Maxim"))));
  await watch.shows("api/Orchard.Tree-1.html", "Maxim");
  await watch.expectColdEqual();
});

const DLL = "lib/net8.0/Orchard.dll";
const LIBRARY = under("lib/net8.0", ORCHARD);

test.each([
  ["it is not a ZIP archive, or it is cut short", packageOf(LIBRARY)[input].subarray(0, 900)],
  ["it has no .nuspec", zipOf(LIBRARY)],
  ["its .nuspec is not XML", zipOf({ "a.nuspec": "<package>", ...LIBRARY })],
  [`'${DLL}' unpacks to more than 128 MB`, packageOf(LIBRARY, { claimedSizes: { [DLL]: 2 ** 31 } })[input]],
  ["it has folders more than 64 deep", packageOf({ ...LIBRARY, [`${"a/".repeat(65)}b`]: "" })[input]],
  [`'${DLL}' is damaged`, packageOf(LIBRARY, { claimedSizes: { [DLL]: 100 } })[input]],
])("a package is refused where %s", async (cause, bytes) => {
  await expect(readSources({ [input]: bytes }, { input })).rejects.toThrow(`Cannot read '${input}': ${cause}.`);
});

test("a package with no library says so", async () => {
  await expect(readSources(packageOf({ "tools/run.ps1": "" }), { input })).rejects.toThrow(
    "has no assembly in lib/ or ref/",
  );
});

test("the names of entries never become paths", async () => {
  const { folder, run } = await readSources(under("inner", packageOf({ ...LIBRARY, "../../escaped.md": "x" })), {
    input: `inner/${input}`,
  });
  expect(Object.keys(filesIn(folder))).toEqual([`inner/${input}`]);
  expect(run.reader.isFile(join(folder, "inner", `${input}!`, "escaped.md"))).toBe(true);
});

const archives = fc.tuple(
  fc.dictionary(fc.string({ unit: "grapheme", minLength: 1 }), fc.uint8Array({ maxLength: 300 }), { minKeys: 1 }),
  fc.boolean(),
);

test("any archive gives back what was put in it", () => {
  const property = fc.property(archives, ([files, isStored]) => {
    const read = readZip(partsOf(zipOf(files, { isStored }))).map((entry) => [entry.name, entry.unpack()]);
    expect(read).toEqual(Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes)]));
  });
  fc.assert(property, { seed: 17, numRuns: 200 });
});

test("any damage to an archive gives a worded error, and never other content", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(archives, edits, ([files, isStored], chosen) => {
    let contents: Buffer[];
    try {
      contents = readZip(partsOf(damaged(zipOf(files, { isStored }), chosen))).map((entry) => entry.unpack());
    } catch (error) {
      expect(error.name).toBe("Error");
      return;
    }
    const originals = Object.values(files).map((bytes) => Buffer.from(bytes));
    for (const content of contents) expect(originals).toContainEqual(content);
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
});
