import { expect, test } from "vitest";
import { siteOf } from "../support/site.ts";
import { attributes, select, texts } from "./page.ts";

const PROJECT = '<Project Sdk="Microsoft.NET.Sdk.Razor" />';

const KIT = {
  "Kit.csproj": PROJECT,
  "Knob.razor": `@typeparam T
    @code {
      /// <summary>Where it points.</summary>
      [Parameter] public virtual T Value { get; set; }
      [Parameter] public EventCallback<T> ValueChanged { get; set; }
      [Parameter] public int Hidden { get; set; }
    }`,
  "Dial.razor": `@page "/dial"
    @page "/dial/{Scale:int}"
    @inherits Knob<double>
    @code {
      public override double Value { get; set; }
      public new int Hidden { get; set; }
      [Parameter, EditorRequired] public required int Scale { get; set; }
      [Parameter(CaptureUnmatchedValues = true)] public Dictionary<string, object> Rest { get; set; }
      [Parameter] public RenderFragment ChildContent { get; set; }
      [Parameter] public int Fixed { get; private set; }
    }`,
};

test("a component's page leads with its routes, parameters, events and content", async () => {
  const files = await siteOf(KIT);
  const page = files["api/Kit.Dial.html"];
  expect(texts(page, ".routes code")).toEqual(["/dial", "/dial/{Scale:int}"]);
  expect(texts(page, "main h2").slice(0, 3)).toEqual(["Parameters", "Event callbacks", "Child content"]);
  expect(select(page, ".component").map((group) => texts(group, "dt"))).toEqual([
    ["Scale int required", "Rest Dictionary<string, object> takes other attributes", "Value double two-way"],
    ["ValueChanged EventCallback<double>"],
    ["ChildContent RenderFragment"],
  ]);
  expect(texts(page, ".component dd")).toContain("Where it points. From Knob<double>");
  expect(attributes(page, ".component dt a", "href")).toContain("Kit.Knob-1.html#Kit_Knob_1_Value");
  expect(select(page, "#csdoc-creating")).toEqual([]);
  expect(texts(files["api/Kit.html"], ".overview dt")).toEqual(["Dial component", "Knob<T> component"]);
});

test("so does its Markdown", async () => {
  const page = (await siteOf(KIT, { format: ["markdown"] }))["api/Kit.Dial.md"].replace(/ +/g, " ");
  expect(page).toContain("**Routes**: `/dial`, `/dial/{Scale:int}`\n\n## Parameters");
  expect(page).toMatch(/\[Value\]\(.*\) \| `double` \| two-way, from Knob\\<double> \| Where it points\./);
});

test("parameters are inherited from the platform's components", async () => {
  const files = await siteOf({
    "Kit.csproj": PROJECT,
    "Entry.razor": "@inherits Microsoft.AspNetCore.Components.Forms.InputBase<int>",
  });
  expect(texts(files["api/Kit.Entry.html"], ".component dt")).toEqual([
    "AdditionalAttributes IReadOnlyDictionary<string, object>? takes other attributes",
    "DisplayName string?",
    "Value int two-way",
    "ValueExpression Expression<Func<int>>?",
    "ValueChanged EventCallback<int>",
  ]);
});

test("an unknown base is said to hide parameters, and a class that is no component has none", async () => {
  const parameter = "[Microsoft.AspNetCore.Components.Parameter] public int Size { get; set; }";
  const files = await siteOf(`public class Chip : Elsewhere { ${parameter} } public class Plain { ${parameter} }`);
  expect(texts(files["api/Chip.html"], "p.aside")).toEqual(["It may inherit other parameters from Elsewhere."]);
  expect(select(files["api/Plain.html"], ".component")).toEqual([]);
});
