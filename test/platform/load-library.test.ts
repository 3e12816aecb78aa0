import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baseChain } from "../../src/model/hierarchy.ts";
import { signatureOf } from "../../src/model/signature/signature.ts";
import { learnUrl } from "../../src/platform/learn.ts";
import { createLibraries } from "../../src/platform/load-library.ts";
import { platformLibrary } from "../../src/platform/platform.ts";
import { typeSymbolOf } from "../../src/platform/type-symbols.ts";
import { Reader } from "../../src/workspace/files/reader.ts";
import { folderWith } from "../support/folder.ts";
import { FOUNDRY, failOnDiagnostic, foundryType, libraryWith, METALS, memberNamed, READER } from "./assemblies.ts";

test("a project sees the assemblies that it references, and no other project's", () => {
  const libraryOf = createLibraries(new Reader({ readable: [] }), failOnDiagnostic);
  const [both, metalsOnly] = [[FOUNDRY, METALS], [METALS]].map((assemblyFiles) =>
    libraryOf({ references: [], assemblyFiles }),
  );
  expect([both.hasNamespace("Foundry"), metalsOnly.hasNamespace("Foundry")]).toEqual([true, false]);
  expect(foundryType(both, "Furnace").base.symbol).toBe(metalsOnly.findType("Metals", "Alloy", 1));
});

test("a package's type knows its assembly and has no page on Microsoft Learn", () => {
  const furnace = foundryType(libraryWith([FOUNDRY]), "Furnace");
  expect(furnace.assembly).toMatchObject({ name: "Foundry", origin: "package", file: FOUNDRY });
  expect(learnUrl(furnace)).toBeUndefined();
});

test("a package's copy of a platform type is the platform's, even in the package's own signatures", () => {
  const library = libraryWith([METALS]);
  const half = platformLibrary().findType("System", "Half", 0);
  expect(library.findType("System", "Half", 0)).toBe(half);
  expect(memberNamed(library.findType("Metals", "Alloy", 1), "Purity").type.symbol).toBe(half);
});

test("a type from an assembly that is not there is unresolved", () => {
  const furnace = foundryType(libraryWith([FOUNDRY]), "Furnace");
  expect(furnace.base).toMatchObject({ kind: "unresolved", name: "Metals.Alloy" });
});

test.each([
  ["text.dll", "it is not a PE file"],
  ["cut.dll", "its data ends too soon"],
  ["absent.dll", "there is no such file"],
])("%s gets one warning, however many projects reference it, and the other assemblies are read", (name, cause) => {
  const folder = folderWith({ "text.dll": "Not an assembly", "cut.dll": readFileSync(FOUNDRY).subarray(0, 2000) });
  const file = join(folder, name);
  const diagnostics = [];
  const libraryOf = createLibraries(new Reader({ readable: [] }), (diagnostic) => diagnostics.push(diagnostic));
  expect(libraryOf({ references: [], assemblyFiles: [file] }).hasNamespace("Foundry")).toBe(false);
  expect(libraryOf({ references: [], assemblyFiles: [file, METALS] }).hasNamespace("Metals")).toBe(true);
  expect(diagnostics).toMatchObject([
    { rule: { code: "CSD0301" }, message: expect.stringContaining(cause), place: { file } },
  ]);
});

test("types that inherit from each other have a base chain that ends", () => {
  const types = new Map();
  for (const [name, base] of [
    ["Hen", "Egg"],
    ["Egg", "Hen"],
  ]) {
    const entry = { name, readType: () => ({ kind: "class", base: { kind: "named", name: base } }) };
    types.set(name, typeSymbolOf(entry, { assembly: {}, namespace: "", resolve: (wanted) => types.get(wanted) }));
  }
  expect(types.get("Hen").base.symbol).toBe(types.get("Egg"));
  expect(types.get("Egg").base).toBeUndefined();
});

test("a cut or mutated assembly never throws, and warns at most once", () => {
  const original = readFileSync(FOUNDRY);
  const file = join(folderWith(), "Foundry.dll");
  const position = fc.noBias(fc.nat(original.length - 1));
  const edits = fc.array(fc.tuple(position, fc.nat(255)), { minLength: 1, maxLength: 30, size: "max" });
  let partlyRead = 0;

  const property = fc.property(edits, fc.option(position, { freq: 2 }), (changes, length) => {
    const bytes = Buffer.from(original);
    for (const [at, byte] of changes) bytes[at] = byte;
    writeFileSync(file, bytes.subarray(0, length ?? bytes.length));
    let warnings = 0;
    const library = libraryWith([file, METALS], () => warnings++);
    const names = [...library.typeNames("Foundry.Casting")];
    const types = names.flatMap((name) => [0, 1, 2].flatMap((arity) => foundryType(library, name, arity) ?? []));
    types.forEach(readWhole);
    if (warnings > 0 && types.length > 0) partlyRead++;
    expect(warnings).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 335, numRuns: 300 });
  expect(partlyRead).toBeGreaterThan(10);
});

function readWhole(type) {
  baseChain(type);
  for (const symbol of [type, ...type.members]) signatureOf(symbol, { reader: READER, withAttributes: true });
  type.nestedTypes.forEach(readWhole);
}

test("extension methods are found by name, in a package and in the platform", () => {
  const library = libraryWith([FOUNDRY]);
  expect(library.extensionClassNames("Foundry.Casting", "Grip")).toEqual(["Tongs"]);
  expect(library.extensionClassNames("System.Linq", "ToList")).toContain("Enumerable");
  expect(library.extensionClassNames("System.Linq", "Range")).toEqual([]);
});
