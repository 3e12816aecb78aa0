import { readFileSync } from "node:fs";
import * as v from "valibot";
import { expect, test } from "vitest";
import { apiJsonSchema } from "../../../src/output/json/format.ts";
import { jsonFile } from "../../../src/output/json/json.ts";
import { packageFile } from "../../../src/package-files.ts";
import { expectNoDiagnostics, readSources } from "../../support/api.ts";

async function jsonOf(sources, options) {
  const { api, settings, diagnostics, folder } = await readSources(sources, options);
  expectNoDiagnostics(diagnostics);
  const text = jsonFile(api, settings).content();
  const json = JSON.parse(text);
  return { text, json, folder, entry: (id) => json.symbols.find((symbol) => symbol.id === id) };
}

test("an entry gives a member's signature, parameters, constraints, comment and place", async () => {
  const { entry, json, text, folder } = await jsonOf({
    "src/Box.cs": `namespace Store;
public class Box {
  /// <summary>Puts <paramref name="item"/> in.</summary>
  /// <param name="item">What goes in.</param>
  /// <exception cref="IOException">It is full.</exception>
  [Obsolete("Use Pack.", true)]
  public string? Put<T>(in T item, int count = 2 * 3) where T : class, IDisposable, new() => null;
}`,
  });
  expect(entry("M:Store.Box.Put``1(``0@,System.Int32)")).toMatchObject({
    displayName: "Store.Box.Put<T>(in T, int)",
    container: "T:Store.Box",
    signature: "public string? Put<T>(in T item, int count = 2 * 3) where T : class, IDisposable, new()",
    type: "System.String",
    typeText: "string?",
    parameters: [
      { name: "item", type: "``0", refKind: "in" },
      { name: "count", default: { text: "2 * 3", value: "6" } },
    ],
    typeParameters: [{ name: "T", constraints: ["class", "new()"], constraintTypes: ["System.IDisposable"] }],
    obsolete: { message: "Use Pack.", error: true },
    comment: {
      summary: "Puts item in.",
      parameters: { item: "What goes in." },
      exceptions: [{ type: "System.IO.IOException", text: "It is full." }],
    },
    locations: [{ path: "src/Box.cs", line: 7, column: 18 }],
  });
  expect(v.parse(apiJsonSchema, json)).toEqual(json);
  expect(text).not.toContain(folder);
});

test("symbols are sorted by ID, one to a line", async () => {
  const { json, text } = await jsonOf("namespace A { public class b { } public class Z { public int X; } }");
  const ids = ["F:A.Z.X", "M:A.Z.#ctor", "M:A.b.#ctor", "N:A", "T:A.Z", "T:A.b"];
  expect(json.symbols.map((symbol) => symbol.id)).toEqual(ids);
  expect(text.trimEnd().split("\n")).toHaveLength(ids.length + 2);
});

const SECRETS = `
  interface ISecret { void Run(); }
  class SecretAttribute : Attribute { }
  public class Root { internal void Tidy(int secret) { } }
  /// <exclude/>
  public class SecretBase : Root { public virtual void Open() { } }
  /// <summary>A box.</summary>
  /// <seealso cref="ISecret"/>
  [Secret]
  public class Box : SecretBase, ISecret, IComparable<ISecret> {
    const int SecretSize = 4;
    public Box() : this(secret: 1) { }
    Box(int secret) { }
    public int Size { get; private set; }
    public void Run() { }
    public new void Tidy(int level = SecretSize) { }
    public override void Open() { }
    int IComparable<ISecret>.CompareTo(ISecret other) => 0;
  }`;

test("nothing that the reader may not see is named anywhere", async () => {
  const { text, entry } = await jsonOf(SECRETS);
  expect(text).not.toMatch(/secret|private/i);
  expect(entry("T:Box").base).toBe("Root");
  expect(entry("M:Box.Tidy(System.Int32)")).not.toHaveProperty("hides");
  expect(entry("M:Box.#ctor")).not.toHaveProperty("chainsTo");
});

test("a maintainer's file has those relations", async () => {
  const { entry } = await jsonOf(SECRETS, { access: "private", filter: false });
  expect(entry("T:Box")).toMatchObject({ base: "SecretBase", links: ["T:ISecret"] });
  expect(entry("M:Box.Run").implements).toEqual(["M:ISecret.Run"]);
  expect(entry("M:Box.Tidy(System.Int32)").hides).toBe("M:Root.Tidy(System.Int32)");
  expect(entry("P:Box.Size").accessors).toEqual(["public get", "private set"]);
});

test("an unresolved name at the start of a base list is not said to be the base", async () => {
  const { entry } = await jsonOf("public class Player : IActor { }");
  expect(entry("T:Player")).not.toHaveProperty("base");
  expect(entry("T:Player").bases).toEqual([{ type: "IActor" }]);
});

test("the manual describes every field of a symbol", () => {
  const manual = readFileSync(packageFile("docs/api-json.md"), "utf8");
  const fields = Object.keys(apiJsonSchema.entries.symbols.item.entries);
  expect(fields.filter((field) => !manual.includes(`| \`${field}\` |`))).toEqual([]);
});
