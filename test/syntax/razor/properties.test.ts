import fc from "fast-check";
import { expect, test } from "vitest";
import { parseComponent } from "../../../src/syntax/razor/component.ts";
import { parseXaml } from "../../../src/syntax/xaml/class.ts";
import "../parse.ts";

const SEEDED = { seed: 1, numRuns: 500 };
const TARGETS = [{ files: [], defines: [], usings: [] }];

function unitOf(text) {
  return parseComponent("Lamp.razor", text, TARGETS, { rootNamespace: "", folders: [], imports: [] }).variants[0].unit;
}

const joined = (piece, separator) => fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(separator));

/** Valid Razor that declares nothing, and is full of what would mislead a reader of only one of its languages. */
const razor = fc.letrec((tie) => ({
  markup: joined(
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        ...["It's", '"', "}", "{", "a < b", "// /*", "#1", "ada@code.org", "@@code {", "@@inherits X", "<br>", "<li>"],
        ...["@* @code { int Fake; } *@", "@Name(\"}\", ')')[0]?.Length", '@(a < b ? "</div>" : "{")', "@await Go()"],
        ...["<!-- <div> -->", "<script>if (a<b) { c('<div>') }</script>"],
      ),
      tie("element"),
      tie("code").map((code) => `@{ ${code} }`),
      tie("code").map((code) => `@if (a is { } b) { ${code} } else if (c) { } /* ' */ else { ${code} }`),
      tie("code").map((code) => `@using (Open()) { ${code} } @do { ${code} } while (a < ")");`),
      tie("code").map((code) => `@try { } catch (E e) when (e.Is('}')) { ${code} } finally { ${code} }`),
    ),
    " ",
  ),
  element: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("<hr>", '<Row T="List<int>" @onclick="() => Go(1 > 0)" Text="@Say("it\'s")" />'),
    fc
      .tuple(fc.constantFrom("div", "text", "Input", "Ui.Card"), tie("markup"))
      .map(([name, inside]) => `<${name}>${inside} </${name}>`),
  ),
  code: joined(
    fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(
        ...['a = "}";', "a = '{';", 'a = @"""}";', 'a = $"{b["}"]}";', 'a = """ " } """;', "a = b < c;"],
        ...["// it's }\n", "/* } */", "@* it's } *@", "@: it's }\n", "\n#region It's\n#endregion\n", "@item.Name <hr>"],
      ),
      tie("element"),
      tie("element").map((element) => `Show(@${element});`),
      tie("code").map((code) => `switch (a) { case 1: ${code} break; }`),
    ),
    " ",
  ),
}));

const component = fc
  .tuple(razor.markup, razor.code, razor.element, razor.markup)
  .map(([before, body, template, between]) => {
    const block = `@code {\nvoid One() { ${body} }\nRenderFragment Two => @${template};\nint Three;\n}`;
    return `${before}\n@inherits Knob\n${block}\n${between}\n@code { int Four; }`;
  });

const SCRAPS = [..."{}()[]<>@\"'/*;:\n#$ \0\ud800", "@*", "@<", "@:", "@code {", "<!--", "\n@using ", "\n@inject "];

function damaged(texts) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...SCRAPS)), { maxLength: 5 });
  return fc.tuple(texts, edits).map(([text, edits]) =>
    edits.reduce((so, [place, length, scrap]) => {
      const at = place % (so.length + 1);
      return so.slice(0, at) + scrap + so.slice(at + length);
    }, text),
  );
}

test("whatever markup and code surround them, the members are found where they are written", () => {
  fc.assert(
    fc.property(component, (text) => {
      const { types, diagnostics } = unitOf(text);
      expect(diagnostics).toEqual([]);
      expect(types[0].bases.map(({ name }) => name)).toEqual(["Knob"]);
      const members = types[0].members.filter(({ isFromRazor }) => !isFromRazor);
      const found = members.map(({ line, column }) => /^\w*/.exec(text.split("\n")[line - 1].slice(column - 1))[0]);
      expect(found).toEqual(["One", "Two", "Three", "Four"]);
    }),
    SEEDED,
  );
});

test("a damaged component is still one class, and its faults have places in the file", () => {
  fc.assert(
    fc.property(damaged(component), (text) => {
      const { types, diagnostics } = unitOf(text);
      expect(types.map(({ name }) => name)).toEqual(["Lamp"]);
      for (const { place } of diagnostics) expect(place.line).toBeLessThanOrEqual(text.split("\n").length);
    }),
    SEEDED,
  );
});

test("damaged XAML gives a class or a warning, never both", () => {
  const page = `<?xml version="1.0"?><!-- A page. --><ui:Page x:Class="App.Home" x:TypeArguments="ui:List(x:String)"
    xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:ui="using:Ui"><Grid/></ui:Page>`;
  fc.assert(
    fc.property(damaged(fc.constant(page)), (text) => {
      const { types, namespaces, diagnostics } = parseXaml("Home.xaml", text, TARGETS, false).variants[0].unit;
      expect(types.length + namespaces.length + diagnostics.length).toBeLessThanOrEqual(1);
    }),
    SEEDED,
  );
});
