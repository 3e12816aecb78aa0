import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { UsageError } from "../../src/diagnostics/diagnostic.ts";
import { folderWith } from "../support/folder.ts";
import { built, docfxJson, isWindows, project } from "./built.ts";

const GOOD = { "Dome.cs": "public class Dome { }" };
const ASSEMBLY = readFileSync(new URL("../platform/fixtures/Metals.dll", import.meta.url));
const STARS = `${"*a".repeat(20)}*b`;

const lines = (count, lineAt) => Array.from({ length: count }, (_, index) => lineAt(index)).join("\n");
const source = (text) => ({ "Bad.cs": text });
const guide = (text) => ({ "docs/bad.md": text });
const docfx = (files) => ({ "docfx.json": docfxJson(), "index.md": "# Home", ...files });

const BAD = {
  "a merge conflict": source("public class Mast {\n<<<<<<< HEAD\nint a;\n=======\nint b;\n>>>>>>> other\n}"),
  "a truncated file": source("public class Mast {\n  public void Raise() { if (true) {"),
  "a binary file named .cs": source(ASSEMBLY),
  "a corrupt assembly": {
    "Sky.csproj": project('<ItemGroup><Reference Include="M"><HintPath>M.dll</HintPath></Reference></ItemGroup>'),
    "M.dll": ASSEMBLY.subarray(0, 700),
    ...source("public class Mast : Metals.Iron { }"),
  },
  "a cycle of bases": source("public class A : B { } public class B : A { }"),
  "a cycle of constants": source("public class A { public const int X = Y, Y = X; }"),
  "a cycle of imports": {
    "Sky.csproj": project('<Import Project="a.props"/>'),
    "a.props": '<Project><Import Project="a.props"/></Project>',
  },
  "a cycle of includes in a comment": {
    ...source('/// <include file="a.xml" path="doc/*"/>\npublic class A { }'),
    "a.xml": '<doc><include file="a.xml" path="doc/*"/></doc>',
  },
  "a cycle of includes in a guide": docfx({ "index.md": "[!include[](index.md)]" }),
  "a cycle of YAML aliases": docfx({ "toc.yml": "- &a\n  name: A\n  items:\n  - *a" }),
  "YAML aliases that double": guide(
    `---\na0: &a0 x\n${lines(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}\n---`,
  ),
  "a long chain of tables of contents": docfx({
    "toc.yml": "- href: t0/toc.yml",
    ...Object.fromEntries(Array.from({ length: 25 }, (_, n) => [`t${n}/toc.yml`, `- href: ../t${n + 1}/toc.yml`])),
    "t25/toc.yml": "- href: ../index.md",
  }),
  "a deep toc.md": docfx({ "toc.md": ">".repeat(10_000) }),
  "a link of endless folders": guide(`[a](${"a/".repeat(20_000)}b.md)`),
  "a page with a folder's name": { "docs/a.md": "# A", "docs/a.html/b.md": "# B" },
  "deep quotes": guide(`${">".repeat(30_000)} a`),
  "deep lists": guide(`${"- ".repeat(10_000)}a`),
  "deep indents": guide(lines(1000, (n) => `${"  ".repeat(n)}- a`)),
  "deep brackets": guide(`${"[".repeat(30_000)}a${"]".repeat(30_000)}`),
  "deep emphasis": guide("*a **a ".repeat(8000) + " a** a*".repeat(8000)),
  "generic bases that double": source(
    `public class P<A, B> { } public class G0<T> { public T Value; }
    ${lines(14, (n) => `public class G${n + 1}<T> : G${n}<P<T, T>> { }`)}`,
  ),
  "aliases that double": source(
    `using A0 = int;
    ${lines(15, (n) => `namespace N${n} { using A${n + 1} = System.Tuple<A${n}, A${n}>;`)}
    public class Mast { public A15 Value; } ${"}".repeat(15)}`,
  ),
};

async function expectOneWarning(folder) {
  const { files, diagnostics } = await built(folder);
  expect(diagnostics.map(({ rule, message }) => `${rule.severity}: ${message}`)).toEqual([
    expect.stringMatching(/^warning: /),
  ]);
  expect(diagnostics[0].remedy).toBeTruthy();
  expect(files).toHaveProperty(["api/Dome.html"]);
}

test.each(Object.entries(BAD))("%s gives one warning, and the rest of the site", async (_, files) => {
  await expectOneWarning(folderWith({ ...GOOD, ...files }));
});

test.skipIf(isWindows).each([
  ["a link to its own folder", "loop", "."],
  ["a source that links to itself", "Bad.cs", "Bad.cs"],
  ["a guide that links to nothing", "README.md", "gone.md"],
])("%s gives one warning, and the rest of the site", async (_, link, target) => {
  const folder = folderWith(GOOD);
  symlinkSync(target, join(folder, link));
  await expectOneWarning(folder);
});

test("interfaces that multiply are cut off", async () => {
  const text = `public class P<A, B> { } public interface I0<T> { }
    ${lines(24, (n) => `public interface I${n + 1}<T> : I${n}<P<T, int>>, I${n}<P<T, long>> { }`)}`;
  const { rules } = await built(folderWith(source(text)), { format: ["json"] });
  expect(new Set(rules)).toEqual(new Set(["oversized-type"]));
});

test("the many interfaces of a generic number are within the limit", async () => {
  const text = "public abstract class Dual<T, U> : System.Numerics.IBinaryFloatingPointIeee754<Dual<T[], U[]>> { }";
  expect((await built(folderWith(source(text)), { format: ["json"] })).rules).toEqual([]);
});

test("long tables, lists and code are not taken for deep Markdown", async () => {
  const marks = "*a* ".repeat(30);
  const blocks = [lines(100, () => `- ${marks}`), lines(100, () => `a | ${marks}`)];
  const text = [...blocks, `\`\`\`\n${"[".repeat(6000)}\n\`\`\``].join("\n\n");
  expect((await built(folderWith({ ...GOOD, ...guide(text) }))).rules).toEqual([]);
});

test("a line of .gitignore that would never finish matching is passed over", async () => {
  const deep = `${"a/".repeat(40)}Mast.cs`;
  const folder = folderWith({
    ...GOOD,
    ".gitignore": `${"**/a/".repeat(15)}b\nDome.cs`,
    [deep]: "public class Mast { }",
  });
  expect(Object.keys((await built(folder)).files).filter((path) => /(Mast|Dome)\.html/.test(path))).toEqual([
    "api/Mast.html",
  ]);
});

test.each([
  ["csdoc.json", "nests too deeply", `{ "title": ${"[".repeat(20_000)}`],
  ["docfx.json", "nests too deeply", `{ "build": ${"[".repeat(20_000)}`],
  ["csdoc.json", '"footer" nests too deeply', JSON.stringify({ footer: ">".repeat(10_000) })],
  ["csdoc.json", "null character", JSON.stringify({ out: "a\0b" })],
  ["csdoc.json", "too many stars", JSON.stringify({ exclude: [STARS] })],
  ["docfx.json", "too many stars", docfxJson({ resource: [STARS] })],
])("a %s is refused with: %s", async (name, message, text) => {
  const error = await built(folderWith({ ...GOOD, [name]: text })).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});
