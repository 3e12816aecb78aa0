import { expect, test } from "vitest";
import { createProse } from "../../src/markdown/prose/prose.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";
import { commentOn, faultyCommentOn, textOf } from "./read.ts";

test("untagged text is the summary", async () => {
  const source = `/// A <c>Dome</c> over a <see cref="string"/>.
    /// <remarks>Round.</remarks>
    public class Dome { }`;
  expect(await commentOn("T:Dome", source)).toEqual({ summary: "A Dome over a string.", remarks: "Round." });
});

test("an unknown section keeps its text among the remarks, and one for tools does not", async () => {
  const source = `/// <summary>A.</summary> Loose. <threadsafety>Safe.</threadsafety> <filterpriority>2</filterpriority>
    public class Dome { }`;
  expect(await commentOn("T:Dome", source)).toEqual({ summary: "A.", remarks: "Loose. Thread safety Safe." });
});

test("a param within a summary is a section, and an empty one a reference", async () => {
  const source = `/// <summary>Takes <param name="x"/>.<param name="x">A size.</param></summary>
    public delegate void Grow(int x);`;
  expect(await commentOn("T:Grow", source)).toEqual({ summary: "Takes x.", params: ["x: A size."] });
});

test("the comments of a partial type merge, and what they repeat is said once", async () => {
  const sources = {
    "A.cs": "/// <summary>Opens.</summary>\npublic partial class Dome { }",
    "B.cs": "/// <summary>Opens.</summary><remarks>Slowly.</remarks>\npartial class Dome { }",
    "C.cs": "/// <summary>Turns.</summary>\npartial class Dome { }",
  };
  expect(await commentOn("T:Dome", sources)).toEqual({ summary: "Opens. Turns.", remarks: "Slowly." });
});

test("a record's comment documents its constructor and its positional properties", async () => {
  const api = await apiOf(`/// <summary>A star.</summary><remarks>Hot.</remarks><param name="Name">Its name.</param>
    public record Star(string Name);`);
  expect(textOf(api, "M:Star.#ctor(System.String)")).toEqual({ summary: "A star.", params: ["Name: Its name."] });
  expect(textOf(api, "P:Star.Name")).toEqual({ summary: "Its name." });
});

test("an extension block's comment documents the receiver of its members", async () => {
  const source = `public static class Lists {
    /// <summary>The block.</summary><param name="list">Any list.</param><typeparam name="T">An item.</typeparam>
    extension<T>(List<T> list) {
      /// <summary>Mixes.</summary>
      public void Mix() { }
    }
  }`;
  expect(await commentOn("M:Lists.Mix``1(System.Collections.Generic.List{``0})", source)).toEqual({
    summary: "Mixes.",
    params: ["list: Any list."],
    typeParams: ["T: An item."],
  });
});

test("NamespaceDoc holds its namespace's comment", async () => {
  const source = "namespace Sky;\n/// <summary>Up there.</summary>\nclass NamespaceDoc { }\npublic class Star { }";
  expect(await commentOn("N:Sky", source)).toEqual({ summary: "Up there." });
});

test("an example of nothing but statements is code", async () => {
  const api = await apiOf(`/// <example>Dome.Open(2 * a * b);</example><example>You can also call Open();</example>
    public class Dome { }`);
  const { examples } = api.docOf(symbolOf(api, "T:Dome"));
  expect(examples.map(({ children }) => children[0].name)).toEqual(["code", undefined]);
});

test("only a comment that is asked for warns, at the place of the fault", async () => {
  const { api, diagnostics } = await readSources(`/// <summary>
/// A <see cref="Dme"/> & more.
/// </summary>
public class Dome { }
/// <see cref="Gone"/> <
class Hidden { }`);
  expect(api.linksOf(symbolOf(api, "T:Hidden"))).toEqual([]);
  expect(textOf(api, "T:Dome")).toEqual({ summary: "A Dme & more." });
  expect(diagnostics.map(({ rule, remedy, place }) => [rule.name, remedy, place.line, place.column])).toEqual([
    ["malformed-xml", "Write it as '&amp;', or write the character itself.", 2, 25],
    ["unresolved-cref", "Did you mean 'Dome'?", 2, 7],
  ]);
});

test("a pragma that silences the compiler silences csdoc", async () => {
  const source = `#pragma warning disable CS1574, 1570\n/// <see cref="Gone"/> &\npublic class Dome { }`;
  expect((await faultyCommentOn("T:Dome", source)).warnings).toEqual([]);
});

test("a method's ID without parameters and DocFX's xrefs name their targets", async () => {
  const source = `/// <summary><see cref="M:Dome.Turn"/>, <xref uid="System.String"/>, <a href="xref:Dome.Size"/></summary>
    public class Dome { public int Size; public void Turn(int a) { } public void Turn(long a) { } }`;
  expect(await commentOn("T:Dome", source)).toEqual({ summary: "Dome.Turn, string, Dome.Size" });
});

test("a cref is a link with a short name, and plain code where its target has no URL", async () => {
  const api = await apiOf(`namespace Sky;
    /// <summary><see cref="Put(T, int)"/> <see cref="List{T}"/> <see cref="Put(T, int)">it</see></summary>
    /// <exception cref="Box{T}">Never.</exception>
    public class Box<T> { public void Put(T item, int count) { } }`);
  const prose = createProse({ trustHtml: false });
  const links = {
    isPageOf: () => false,
    toSymbol: (symbol) => (symbol.assembly.origin === "source" ? symbol.name : undefined),
  };
  const doc = api.docOf(symbolOf(api, "T:Sky.Box`1"));
  expect(prose.inline(doc.summary, links)).toBe(
    '<a class="xref" href="Put"><code>Box&lt;T&gt;.Put(T, int)</code></a> <code>List&lt;T&gt;</code> <a class="xref" href="Put">it</a>',
  );
  expect(prose.reference(doc.exceptions[0], links)).toBe('<a class="xref" href="Box"><code>Box&lt;T&gt;</code></a>');
});
