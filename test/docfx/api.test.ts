import { expect, test } from "vitest";
import { plainText } from "../../src/model/doc/text.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";
import { problemsOf } from "../support/guides.ts";
import { brokenLinksIn } from "../support/links.ts";
import { siteOf } from "../support/site.ts";

function withDocfx(files, metadata = {}, build = {}) {
  return { ...files, "docfx.json": JSON.stringify({ metadata: { src: "*.cs", ...metadata }, build }) };
}

function shownIds(api) {
  return api.types
    .flatMap((type) => [type, ...type.members.filter((member) => !member.synthesis)])
    .filter(api.shows)
    .map(({ id }) => id);
}

test("the first filter rule that matches decides, and hiding a namespace hides those under it", async () => {
  const code = `using System.ComponentModel;
    namespace Sky { public class Mount {
      public int Raw; public int RawAngle => 0;
      [EditorBrowsable(EditorBrowsableState.Never)] public void Kept() { }
      [EditorBrowsable(EditorBrowsableState.Never)] public void Never() { }
      [EditorBrowsable(EditorBrowsableState.Advanced)] public void Advanced() { }
      [EditorBrowsable(EditorBrowsableState.Always)] public void Always() { }
    } }
    namespace Sky.Internal.Deep { public class Gear { } }`;
  const filter = `apiRules:
- include: { uidRegex: Kept$ }
- exclude: { uidRegex: ^Sky\\.Internal$, type: Namespace }
- exclude: { uidRegex: (?i)\\.raw, type: Field }
- exclude:
    hasAttribute:
      uid: System.ComponentModel.EditorBrowsableAttribute
      ctorArguments: [System.ComponentModel.EditorBrowsableState.Advanced]`;
  const files = withDocfx({ "Sky.cs": code, "filter.yml": filter }, { filter: "filter.yml" });
  expect(shownIds(await apiOf(files))).toEqual([
    "T:Sky.Mount",
    "P:Sky.Mount.RawAngle",
    "M:Sky.Mount.Kept",
    "M:Sky.Mount.Always",
  ]);
  expect(shownIds(await apiOf(files, { filter: false }))).toHaveLength(8);
  expect(shownIds(await apiOf(withDocfx({ "Sky.cs": code }, { disableDefaultFilter: true })))).toContain(
    "M:Sky.Mount.Never",
  );
});

test("a filter rule that cannot be run is passed over with a warning at its line", async () => {
  const files = withDocfx(
    { "A.cs": "public class A { }", "f.yml": "apiRules:\n- exclude:\n    uidRegex: (?>A)" },
    { filter: "f.yml" },
  );
  const { api, diagnostics, folder } = await readSources(files);
  expect(shownIds(api)).toEqual(["T:A"]);
  expect(problemsOf(diagnostics, folder)).toEqual([expect.stringContaining("f.yml:3 invalid-docfx-file")]);
});

const mount = `namespace Sky;
/// <summary>Old summary.</summary><remarks>Old remarks.</remarks>
public class Mount {
  /// <summary>Turns, unlike @Sky.Mount.Parked, [this](xref:Sky) or <xref href="Sky.Mount"/>, but \`@Sky\`.</summary>
  /// <param name="a">Old a.</param><exception cref="System.FormatException">Old fault.</exception>
  public void Slew(int a) { }
  public void Slew() { }
  public bool Parked;
}`;

test("overwrite files replace or merge a comment's parts, and the later section wins", async () => {
  const overwrite = `---
uid: Sky
summary: *content
---
The sky, for a @Sky.Mount.

---
uid: Sky.Mount
summary: First.
---
Added *text*.

---
uid: Sky.Mount
summary: Second.
example: [*content]
---
[!code-csharp[](Mount.cs#L1)]

---
uid: Sky.Mount.Slew(System.Int32)
syntax: { parameters: [{ id: a, description: New a. }] }
exceptions: [{ type: System.TimeoutException, description: New fault. }]
---`;
  const api = await apiOf(withDocfx({ "Mount.cs": mount, "more.md": overwrite }, {}, { overwrite: "more.md" }));
  const docOf = (id) => api.docOf(symbolOf(api, id));
  expect(plainText(docOf("N:Sky").summary)).toBe("The sky, for a Mount.");
  const { summary, remarks, examples } = docOf("T:Sky.Mount");
  expect([summary, remarks, examples].map(plainText)).toEqual([
    "Second.",
    "Added text. Old remarks.",
    "namespace Sky;",
  ]);
  const { params, exceptions } = docOf("M:Sky.Mount.Slew(System.Int32)");
  expect(plainText(params.get("a"))).toBe("New a.");
  expect(exceptions.map(({ cref }) => cref.symbol.name)).toEqual(["FormatException", "TimeoutException"]);
});

test("an overwrite of nothing, or with a broken xref, is a warning at its line", async () => {
  const overwrite = "---\nuid: Sky.Gone\n---\nText\n\n---\nuid: Sky.Mount\n---\n\n<xref:Lost>";
  const { diagnostics, folder } = await readSources(
    withDocfx({ "Mount.cs": mount, "more.md": overwrite }, {}, { overwrite: "*.md" }),
  );
  expect(problemsOf(diagnostics, folder).map((problem) => problem.split(": ")[0])).toEqual([
    "more.md:2 unmatched-overwrite",
    "more.md:10 unresolved-xref",
  ]);
});

test("xrefs in doc comments link", async () => {
  const api = await apiOf(withDocfx({ "Mount.cs": mount }));
  const { summary } = api.docOf(symbolOf(api, "M:Sky.Mount.Slew(System.Int32)"));
  expect(summary.flatMap((node) => node.cref?.symbol.id ?? [])).toEqual(["F:Sky.Mount.Parked", "N:Sky", "T:Sky.Mount"]);
});

test("separate pages for members become redirects to their anchors, in the API's own folder", async () => {
  const metadata = { memberLayout: "separatePages", dest: "ref" };
  const files = await siteOf(withDocfx({ "Mount.cs": mount }, metadata, { content: "ref/*.yml" }));
  expect(brokenLinksIn(files)).toEqual([]);
  expect(files["ref/Sky.Mount.Slew.html"]).toContain('href="Sky.Mount.html#Sky_Mount_Slew"');
  expect(files["ref/Sky.Mount.Parked.html"]).toContain('href="Sky.Mount.html#Sky_Mount_Parked"');
  expect(files["ref/Sky.Mount.-ctor.html"]).toContain('href="Sky.Mount.html#Sky_Mount__ctor"');
});

test("an API that a csdoc.json gives as moved has redirects into the first's folder", async () => {
  const apis = [{ folder: "one" }, { folder: "two", movedFrom: "two", include: ["B.cs"] }];
  const site = await siteOf({
    "A.cs": "public class A { }",
    "B.cs": "public class B { }",
    "csdoc.json": JSON.stringify({ apiPath: "one", docfx: { folder: ".", apis } }),
  });
  expect(site["two/B.html"]).toContain('href="../one/B.html"');
  expect(site["two/A.html"]).toBeUndefined();
});

test("the top bar is on every page, a guide has its section's sidebar, and the author's 404.html wins", async () => {
  const content = {
    "Mount.cs": mount,
    "toc.yml": "- { name: Learn, href: learn/ }\n- { name: Types, href: api/ }",
    "index.md": "# Home",
    "api/index.md": "# About the API",
    "learn/toc.yml": "- href: a.md\n- href: b.md",
    "learn/a.md": "# Aiming",
    "learn/b.md": "# Balancing",
    "404.html": "Lost",
  };
  const files = await siteOf(withDocfx(content, {}, { content: ["**.md", "**.yml"], resource: "404.html" }));
  expect(brokenLinksIn(files)).toEqual([]);
  expect(files["api/Sky.Mount.html"]).toMatch(/"..\/learn\/a.html">Learn<.*"namespaces.html"[^>]*>Types</s);
  expect(files["learn/b.html"]).toMatch(/aria-current="page">Learn<.*"a.html">Aiming</s);
  expect(files["index.html"]).not.toContain("Aiming");
  expect(files["404.html"]).toBe("Lost");
});

test("the separate page of a sealed class's protected override leads to the class", async () => {
  const code =
    "public class A { protected virtual void Hook() { } } public sealed class B : A { protected override void Hook() { } }";
  const files = await siteOf(withDocfx({ "A.cs": code }, { memberLayout: "separatePages" }));
  expect(files["api/B.Hook.html"]).toContain('href="B.html"');
});

test("inherited members and an overwrite's links are reached from the folder of each reference", async () => {
  const metadata = [
    { src: "Mount.cs", dest: "core" },
    { src: "Fork.cs", dest: "more/api" },
  ];
  const site = await siteOf({
    "Mount.cs": "public class Mount { public void Slew() { } } public class Polar : Mount { }",
    "Fork.cs": "public class Fork : Mount { }",
    "guide.md": "# Guide",
    "fork.md": "---\nuid: Fork\n---\nSee the [guide](guide.md).",
    "docfx.json": JSON.stringify({ metadata, build: { content: ["guide.md", "**.yml"], overwrite: "fork.md" } }),
  });
  expect(site["core/Polar.html"]).toContain('href="Mount.html#Mount_Slew"');
  expect(site["more/api/Fork.html"]).toContain('href="../../core/Mount.html#Mount_Slew"');
  expect(site["more/api/Fork.html"]).toContain('href="../../guide.html">guide<');
  expect(brokenLinksIn(site)).toEqual([]);
});
