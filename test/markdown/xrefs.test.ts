import { expect, test } from "vitest";
import { linksIn, readGuideFiles, textIn } from "../support/guides.ts";

const code = `
namespace Sky {
  public class Mount { public Mount(int axes) { } public void Slew(int a) { } public void Slew(string a, ref int b) { } }
  public class Fork : Mount { public Fork() : base(2) { } internal void Oil() { } }
  public class Catalog<T> { public int Count => 0; }
  public class Star { }
}
namespace Film { public class Star { } }`;

async function read(markdown, files = {}) {
  const { html, problems } = await readGuideFiles({ "Sky.cs": code, "docs/a.md": markdown, ...files });
  return { links: linksIn(html["docs/a.html"]), text: textIn(html["docs/a.html"]), problems };
}

test("an xref takes a uid, and its text from the symbol unless it has its own", async () => {
  const { links, problems } =
    await read(`<xref:Sky> <xref:Sky.Catalog\`1> [own](xref:Sky.Catalog%601.Count) <xref:Sky.Mount.Slew*>
    <xref:Sky.Mount.#ctor(System.Int32)> <xref:Sky.Fork?displayProperty=fullName> <xref:System.String?text=words>`);
  expect(problems).toEqual([]);
  expect(links).toEqual([
    "Sky -> N:Sky",
    "Catalog<T> -> T:Sky.Catalog`1",
    "own -> P:Sky.Catalog`1.Count",
    "Slew -> M:Sky.Mount.Slew(System.Int32)",
    "Mount(int) -> M:Sky.Mount.#ctor(System.Int32)",
    "Sky.Fork -> T:Sky.Fork",
    "words -> T:System.String",
  ]);
});

test("a name in brackets links by as much of it as is needed", async () => {
  const names = [
    "Mount",
    "Catalog<T>.Count",
    "Catalog",
    "Fork.Slew()",
    "Mount.Slew(string, ref int)",
    "Mount(int)",
    "Film.Star",
    "List<T>",
  ];
  const { links, problems } = await read(names.map((name) => `[\`${name}\`]`).join(" "));
  expect(problems).toEqual([]);
  expect(links).toEqual([
    "Mount -> T:Sky.Mount",
    "Catalog<T>.Count -> P:Sky.Catalog`1.Count",
    "Catalog -> T:Sky.Catalog`1",
    "Fork.Slew() -> M:Sky.Mount.Slew(System.Int32)",
    "Mount.Slew(string, ref int) -> M:Sky.Mount.Slew(System.String,System.Int32@)",
    "Mount(int) -> M:Sky.Mount.#ctor(System.Int32)",
    "Film.Star -> T:Film.Star",
    "List<T> -> T:System.Collections.Generic.List`1",
  ]);
});

test("brackets that are an index, or hold no name, or have a definition, are left alone", async () => {
  const { links, text, problems } = await read("items[`i`] [`--force`] [`Mount`]\n\n[`Mount`]: https://example.org/");
  expect(problems).toEqual([]);
  expect(text).toContain("items[i] [--force]");
  expect(links).toEqual(["Mount -> https://example.org/"]);
});

test("an xref that is wrong, ambiguous or hidden is a warning at its line, and plain text", async () => {
  const { links, problems } = await read("[`Mount.Slow`]\n[`Star`]\n<xref:Sky.Fork.Oil>\n[`Mont`]");
  expect(links).toEqual([]);
  expect(problems).toEqual([
    "docs/a.md:1 unresolved-xref: 'Mount.Slow' names no documented symbol or guide. Did you mean 'Mount.Slew'?",
    expect.stringMatching(
      /^docs\/a.md:2 unresolved-xref: 'Star' names more than one symbol. Write '\w+.Star' or '\w+.Star'/,
    ),
    expect.stringContaining("docs/a.md:3 unresolved-xref: 'Sky.Fork.Oil' names no documented symbol"),
    "docs/a.md:4 unresolved-xref: 'Mont' names no documented symbol or guide. Did you mean 'Mount'?",
  ]);
});

test("an xref reaches a guide by its uid, and its anchor is checked", async () => {
  const other = { "docs/b.md": "---\nuid: setup\n---\n# Setting up\n## Power" };
  const { links, problems } = await read("<xref:setup#power>\n<xref:setup#water>", other);
  expect(links).toEqual(["Setting up -> /docs/b.html#power", "Setting up -> /docs/b.html"]);
  expect(problems).toEqual([expect.stringContaining("docs/a.md:2 broken-anchor")]);
});
