import { expect, test } from "vitest";
import { parse } from "yaml";
import { xrefMapFile } from "../../src/output/xrefmap.ts";
import { buildSite } from "../../src/site/site.ts";
import { readSources } from "../support/api.ts";
import { brokenLinksIn } from "../support/links.ts";
import { siteOf } from "../support/site.ts";

const code = `namespace Sky;
public class Box<T> { public Box(T a) { } public void Put(T a) { } public void Put<U>(U[] b) { } public int größe; internal int Hidden; }
public class box { private box() { } public static box operator -(box a) => a; }
public enum True { Null }`;

test("the map lists every symbol, overload group and guide with a uid, in ordinal order", async () => {
  const files = await siteOf(
    { "Sky.cs": code, "docs/a.md": "---\nuid: no\n---\n# A: #1" },
    { baseUrl: "https://sky.example/docs" },
  );
  expect(files["xrefmap.yml"]).toMatch(/^### YamlMime:XRefMap\n/);
  const { sorted, baseUrl, references } = parse(files["xrefmap.yml"], { version: "1.1" });
  expect({ sorted, baseUrl }).toEqual({ sorted: true, baseUrl: "https://sky.example/docs/" });
  expect(references.map(({ uid }) => uid)).toEqual([
    "Sky",
    "Sky.Box`1",
    "Sky.Box`1.#ctor(`0)",
    "Sky.Box`1.#ctor*",
    "Sky.Box`1.Put(`0)",
    "Sky.Box`1.Put*",
    "Sky.Box`1.Put``1(``0[])",
    "Sky.Box`1.größe",
    "Sky.True",
    "Sky.True.Null",
    "Sky.box",
    "Sky.box.op_UnaryNegation(Sky.box)",
    "Sky.box.op_UnaryNegation*",
    "no",
  ]);
  expect(references[5]).toEqual({
    uid: "Sky.Box`1.Put*",
    name: "Put",
    href: "api/Sky.Box-1.html#Sky_Box_1_Put_",
    commentId: "Overload:Sky.Box`1.Put",
    fullName: "Sky.Box<T>.Put",
    nameWithType: "Box<T>.Put",
  });
  expect([references[8].name, references.at(-1).name]).toEqual(["True", "A: #1"]);
  const links = references.map(({ href }) => `<a href="${href}"></a>`).join("");
  expect(brokenLinksIn({ ...files, "404.html": links })).toEqual([]);
});

test("nested types and guides are sorted in among members, and a member keeps a uid that a guide claims", async () => {
  const files = await siteOf({
    "Sky.cs":
      "public static class Dome { public static int Arch, Rib; public enum Door { Shut } } public enum DomeKind { }",
    "docs/a.md": "---\nuid: Dome.Care\n---\n# Care",
    "docs/b.md": "---\nuid: Dome.Rib\n---\n# Ribs",
  });
  const { references } = parse(files["xrefmap.yml"]);
  expect(references.map(({ uid, name }) => `${uid} ${name}`)).toEqual([
    "Dome Dome",
    "Dome.Arch Arch",
    "Dome.Care Care",
    "Dome.Door Dome.Door",
    "Dome.Door.Shut Shut",
    "Dome.Rib Rib",
    "DomeKind DomeKind",
  ]);
});

test("a map that is too large keeps only the names and links of members, and says so", async () => {
  const { api, settings, run, diagnostics } = await readSources(code);
  const guides = { pages: [], resources: [], redirects: [] };
  const site = buildSite({ api, guides, settings, report: run.report });
  const mapWithin = (maxBytes) => Buffer.from(xrefMapFile(site, maxBytes).content()).toString();
  const fieldsOf = (map, uid) => Object.keys(parse(map).references.find((each) => each.uid === uid));
  const whole = mapWithin(Number.POSITIVE_INFINITY);
  expect(mapWithin(Buffer.byteLength(whole))).toBe(whole);
  expect(diagnostics).toEqual([]);

  const brief = mapWithin(Buffer.byteLength(whole) - 1);
  expect(fieldsOf(brief, "Sky.True.Null")).toEqual(["uid", "name", "href"]);
  expect(fieldsOf(brief, "Sky.True")).toEqual(fieldsOf(whole, "Sky.True.Null"));
  expect(mapWithin(1)).toBe(brief);
  expect(diagnostics.map(({ message }) => message.replace(/.*nameWithType/, ""))).toEqual([
    " to stay within 25 MiB, the most that some hosts take.",
    ", and is still over 25 MiB, the most that some hosts take.",
  ]);
});
