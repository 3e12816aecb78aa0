import { expect, test } from "vitest";
import { typeName } from "../../../src/model/names.ts";
import { apiOf, readSources, symbolOf } from "../../support/api.ts";

const project = (body = "", frameworks = "net8.0") =>
  `<Project Sdk="Microsoft.NET.Sdk.Razor"><PropertyGroup><TargetFrameworks>${frameworks}</TargetFrameworks></PropertyGroup>${body}</Project>`;
const kitOf = (files) => apiOf({ "Kit.csproj": project(), ...files }, { access: "private" });
const ids = (api) => api.types.map(({ id }) => id).sort();
const written = (type) => type.members.filter(({ synthesis }) => !synthesis).map(({ name }) => name);
const attributesOf = ({ attributes }) =>
  attributes.map(({ type, arguments: given }) => `${typeName(type)}(${given.map(({ text }) => text)})`);

test("a component is a public partial class, with or without code-behind", async () => {
  const api = await kitOf({
    "Lamp.razor": "<span/>",
    "Shelf.razor": "<div/>",
    "Shelf.razor.cs": "namespace Kit; partial class Shelf : IStack { }",
    "Dial.razor": "@inherits Knob\n@implements IDisposable;\n<div/>",
    "Knob.cs": "namespace Kit; public class Knob : Microsoft.AspNetCore.Components.ComponentBase { }",
  });
  const described = ["Lamp", "Shelf", "Dial"].map((name) => {
    const { access, base, interfaces } = symbolOf(api, `T:Kit.${name}`);
    return [access, ...[base, ...interfaces].map(typeName)].join(" ");
  });
  expect(described).toEqual(["public ComponentBase", "public ComponentBase IStack", "public Knob IDisposable"]);
  const render = symbolOf(
    api,
    "M:Kit.Lamp.BuildRenderTree(Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder)",
  );
  expect([render.synthesis, render.overrides.container.name]).toEqual(["razor", "ComponentBase"]);
});

test("the namespace is the nearest @namespace or else RootNamespace, and then the folders", async () => {
  const api = await apiOf({
    "Kit/Kit.csproj": project(`<PropertyGroup><RootNamespace>My-Kit.Ui</RootNamespace></PropertyGroup>
      <ItemGroup>
        <Content Remove="Old/**" />
        <Content Include="../Linked.razor" Link="Shared\\Linked.razor" />
        <Content Include="../Common/**/*.razor" LinkBase="Base" />
      </ItemGroup>`),
    "Linked.razor": "",
    "Common/Bars/Top.razor": "",
    "Kit/My Dir/2x/B-c.d.razor": "",
    "Kit/Ns/_Imports.razor": "@namespace Other.Place",
    "Kit/Ns/Deep/A.razor": "",
    "Kit/Ns/Deep/Own.razor": "@namespace Mine",
    "Kit/Old/Gone.razor": "",
    "Kit/obj/Gone.razor": "",
  });
  expect(ids(api)).toEqual([
    "T:Mine.Own",
    "T:My_Kit.Ui.Base.Bars.Top",
    "T:My_Kit.Ui.My_Dir._2x.B_c_d",
    "T:My_Kit.Ui.Shared.Linked",
    "T:Other.Place.Deep.A",
  ]);
});

test("a project without the Razor SDK compiles no components", async () => {
  const { api } = await readSources({
    "Kit.csproj": '<Project Sdk="Microsoft.NET.Sdk" />',
    "A.razor": "",
    "B.cs": "class B;",
  });
  expect(ids(api)).toEqual(["T:B"]);
});

test("every _Imports.razor above a component adds its directives, and the nearest base holds", async () => {
  const api = await kitOf({
    "_Imports.razor": "@using System.Text\n@using Io = System.IO;\n@inject Io.Stream Log\n@inherits Wide",
    "Pages/_Imports.razor": "@inherits Narrow\n@layout Frame\n@attribute [Obsolete]",
    "Pages/List.razor": `@page "/list" @* All of them. *@
      @page "/list/{n:int}"
      @typeparam T where T : class, new()
      @typeparam U
      @attribute [CascadingTypeParameter(
        nameof(T))]
      @inject StringBuilder Text`,
    "Wide.cs": "class Wide : Microsoft.AspNetCore.Components.ComponentBase; class Narrow : Wide; class Frame : Wide;",
    "Top.razor": "",
  });
  const list = symbolOf(api, "T:Kit.Pages.List`2");
  expect([list.base, symbolOf(api, "T:Kit.Top").base].map(typeName)).toEqual(["Narrow", "Wide"]);
  expect(list.typeParameters[0]).toMatchObject({ name: "T", constraintKeyword: "class", needsConstructor: true });
  expect(attributesOf(list)).toEqual([
    "LayoutAttribute(typeof(Frame))",
    "ObsoleteAttribute()",
    'RouteAttribute("/list")',
    'RouteAttribute("/list/{n:int}")',
    "CascadingTypeParameterAttribute(nameof(T))",
  ]);
  const injected = list.members.filter(({ kind }) => kind === "property");
  expect(injected.map(({ access, type, name }) => `${access} ${type.symbol.id} ${name}`)).toEqual([
    "private T:System.IO.Stream Log",
    "private T:System.Text.StringBuilder Text",
  ]);
});

test("members of @code keep their lines, columns and comments", async () => {
  const { api, diagnostics } = await readSources({
    "Kit.csproj": project(),
    "Lamp.razor": `@code { public int A; }
<p>It's @A</p>
@functions
{
    /// <summary>How <b>bright.</summary>
    [Parameter] public int Watts { get; set; }
    public Lamp() { }
    public enum Tone { @default }
    public RenderFragment Label = @<b>It's on</b>;
}`,
  });
  expect(symbolOf(api, "F:Kit.Lamp.A").declarations[0].place).toMatchObject({ line: 1, column: 20 });
  const watts = symbolOf(api, "P:Kit.Lamp.Watts");
  expect(watts.declarations[0].place).toMatchObject({ line: 6, column: 28 });
  expect(symbolOf(api, "M:Kit.Lamp.#ctor").synthesis).toBeUndefined();
  expect(written(symbolOf(api, "T:Kit.Lamp.Tone"))).toEqual(["default"]);
  expect(symbolOf(api, "F:Kit.Lamp.Label").initializer).toBe("…");
  api.docOf(watts);
  expect(diagnostics.map(({ place }) => place.line)).toEqual([5]);
});

test("#if in @code follows each framework", async () => {
  const api = await apiOf({
    "Kit.csproj": project("", "net9.0;net8.0"),
    "_Imports.razor": "@inject IServiceProvider Services",
    "Lamp.razor": "@code {\n#if NET9_0\n  public int New;\n#endif\n}",
  });
  const members = symbolOf(api, "T:Kit.Lamp").members.map(({ name, frameworks }) =>
    [name, frameworks ?? "all"].join(" "),
  );
  expect(members.sort()).toEqual([".ctor all", "BuildRenderTree all", "New net9.0", "Services all"]);
});

test("a fault is reported at its place, and the rest of the component stays", async () => {
  const { api, diagnostics } = await readSources({
    "Kit.csproj": project(),
    "A.razor": "<p/>\n@inherits List<\n@code { public int Kept; }",
    "B.razor": "@code { public int Kept; }\n\n@if (on) { <div>",
    "C.razor": `@code { public int Lost; }\n@${"(".repeat(300)}`,
  });
  expect(diagnostics.map(({ rule, place }) => `${rule.code} ${place.file.slice(-7)}:${place.line}`)).toEqual([
    "CSD0201 A.razor:2",
    "CSD0201 B.razor:3",
    "CSD0205 C.razor:2",
  ]);
  expect(api.types.map(written)).toEqual([["Kept"], ["Kept"], []]);
});
