import { expect, test } from "vitest";
import { isMisspelling } from "../../src/checks/samples/misspelling.ts";
import { check } from "../../src/pipeline/check.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { folderWith } from "../support/folder.ts";
import { problemsOf } from "../support/guides.ts";

const LIBRARY = `using System;
namespace Tower;
public class Bell : IFormattable {
  public Bell(int size) { }
  public static Bell Largest { get; }
  public Rope Rope { get; }
  public void Strike(int times) { }
  public void Strike(string tune) { }
  [Obsolete("Use Strike")] public void Toll() { }
  [Obsolete] public void Peal(int times) { }
  public void Peal(string tune) { }
  public string ToString(string format, IFormatProvider provider) => "";
}
public class Rope { public int Length { get; set; } }
public class Options { public int Size { get; set; } }
public enum Tone { Low, High }
[Obsolete] public class Gong { }
[Obsolete] public interface Listener { }
public static class Extensions {
  public static void Polish(this Bell bell, int minutes) { }
  public static void Chime(this string text, int times) { }
}`;

async function checkFiles(files, options = {}) {
  const cwd = folderWith({ "Library.cs": LIBRARY, ...files });
  const rules = { "missing-summary": "off", ...options.rules };
  const result = await check(startRun(await loadSettings({ cwd, ...options, rules })));
  return { ...result, problems: problemsOf(result.diagnostics, cwd) };
}

const fence = (code, options = "") => `\`\`\`csharp ${options}\n${code}\n\`\`\`\n`;

async function problemsIn(...blocks) {
  return (await checkFiles({ "README.md": blocks.map((code) => fence(code)).join("\n") })).problems;
}

test.each([
  [
    "Bell.Largest.Rope.Lenght = 1;",
    "missing-member: The sample uses 'Lenght', which 'Rope' does not have. Did you mean 'Length'?",
  ],
  [
    "new Rope { Colour = 1 };",
    "missing-member: The sample uses 'Colour', which 'Rope' does not have. Update the sample,",
  ],
  ["Bell.Cast(3);", "missing-member: The sample uses 'Cast', which 'Bell' does not have."],
  ["var tone = Tone.Hihg;", "missing-member: The sample uses 'Hihg', which 'Tone' does not have. Did you mean 'High'?"],
  [
    "new Bell(1).Stirke(2);",
    "missing-member: The sample uses 'Stirke', which 'Bell' does not have. Did you mean 'Strike'?",
  ],
  [
    "new Bell(1).Pollish(2);",
    "missing-member: The sample uses 'Pollish', which 'Bell' does not have. Did you mean 'Polish'?",
  ],
  [
    "new Bell(1).Strike(1, x);",
    "no-overload: No overload of 'Strike' can take the sample's arguments. There are Strike(int), Strike(string).",
  ],
  [
    'new Bell("http://big");',
    "no-overload: No constructor of 'Bell' can take the sample's arguments. There is Bell(int).",
  ],
  [
    "Bell.Largest.Toll(); Bell.Largest.Toll();",
    "obsolete: The sample uses 'Bell.Toll()', which is obsolete. Use Strike.",
  ],
  ['Bell.Largest.Polish("well");', "no-overload: No overload of 'Polish' can take"],
  ["Bell.Largest.Peal(3);", "obsolete: The sample uses 'Bell.Peal(int)', which is obsolete."],
  ["Gong gong = new Gong();", "obsolete: The sample uses 'Gong', which is obsolete."],
])("%s is found, at its line", async (code, expected) => {
  expect(await problemsIn(`// First\n${code}`)).toEqual([expect.stringContaining(`README.md:3 sample-${expected}`)]);
});

test.each([
  ["an undeclared variable", "bell.Missing = bell.Strike(1, 2);"],
  ["an argument of unknown type", "new Bell(size).Strike(new Tune());"],
  ["arguments that are left out", "new Bell(...); new Bell(/* size */); new Bell(\n// size\n);"],
  ["a call that is cut off", "new Bell("],
  ["a method that another package may add", "new Bell(1).Muffle();"],
  ["an overload that another package may add", '"Oranges".Chime(); Bell.Largest.ToString("a", "b", "c");'],
  ["a namespace that is not known", "using Acme.Bells;\nnew Bell(1, 2).Weight = 3;"],
  ["a property that is named like a type", "var width = Options.Width;"],
  ["the platform's types", "new Random().Missing = Math.Missing(1);"],
  ["a call that may mean an overload that is not obsolete", "Bell.Largest.Peal(x);"],
  ["a warning that the sample disables", "#pragma warning disable CS0618\nBell.Largest.Toll();"],
  ["a class of the reader's own", "Add<Listener>();", "Add(new Listener());"],
  ["a type that another block declares", "record Rope(int Colour);", "new Rope(1).Colour;"],
  ["an extension that another block declares", "static void Strike(this Bell b) { }", "Bell.Largest.Strike();"],
])("%s is no finding", async (_, ...blocks) => {
  expect(await problemsIn(...blocks)).toEqual([]);
});

test("an argument whose type has the name of a Razor page is no finding", async () => {
  const project =
    '<Project Sdk="Microsoft.NET.Sdk.Razor"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>';
  const readme = fence("Tune tune = Load();\nBell.Largest.Strike(tune);") + fence("new Bell();");
  const { problems } = await checkFiles({ "Tower.csproj": project, "Tune.razor": "<p/>", "README.md": readme });
  expect(problems).toEqual([expect.stringContaining("README.md:6 sample-no-overload")]);
});

test("findings do not fail --strict, unless a rule asks for that", async () => {
  const files = { "README.md": fence("new Bell().Muffle(); Bell.Largest.Muffle();") };
  expect(await checkFiles(files, { strict: true })).toMatchObject({ hasFindings: false, problems: { length: 1 } });
  const asked = await checkFiles(files, { strict: true, rules: { "sample-unknown-method": "warning" } });
  expect(asked.hasFindings).toBe(true);
  expect(asked.problems).toContainEqual(expect.stringContaining("calls 'Muffle', which is no method of 'Bell'"));
});

test("a comment's sample is found once, at its line, and not where what it describes is obsolete", async () => {
  const source = `namespace Tower;
    /// <summary>A.</summary>
    /// <example><code>
    /// var all = new List&lt;Bell&gt;();
    /// if (all.Count &gt; 0) all[0].Toll();
    /// </code></example>
    public class Clock { }
    /// <inheritdoc/>
    public class Watch : Clock { }
    /// <example><code>Bell.Largest.Toll();</code></example>
    [System.Obsolete] public class Sundial { }`;
  expect((await checkFiles({ "Clock.cs": source })).problems).toEqual([
    expect.stringMatching(/^Clock.cs:5 sample-obs/),
  ]);
});

test("a block from a file is found at the file's line, and only in the lines that it shows", async () => {
  const source = "class Use { void Run(Tower.Bell bell) {\nbell.Strike();\n#region R\nbell.Muffle();\n#endregion\n} }";
  const { problems } = await checkFiles({ "Use.cs": source, "README.md": fence("", "source=Use.cs region=R") });
  expect(problems).toEqual([expect.stringMatching(/^Use.cs:4 sample-missing-member: The sample uses 'Muffle'/)]);
});

test("check=false turns the checks off for one block", async () => {
  const comment = (sample) => `/// <remarks>\n${sample.replace(/^/gm, "/// ")}\n/// </remarks>\n`;
  const source = `${comment('<code check="false">new Bell();</code>')}public class A { }
    ${comment(fence("new Bell();", "check=false"))}public class B { }
    ${comment(fence("new Bell();"))}public class C { }`;
  const readme = `<b>HTML</b>\n\n${fence("new Bell();", "check=false")}${fence("new Bell();")}`;
  const { problems } = await checkFiles({ "A.cs": source, "README.md": readme });
  expect(problems.map((each) => each.split(" ")[0])).toEqual(["A.cs:14", "README.md:7"]);
});

test.each([
  ["DeSerialize", "Deserialize", true],
  ["Raed", "Read", true],
  ["Observ", "Observe", true],
  ["Execcute", "Execute", true],
  ["Conect", "Connect", true],
  ["Link", "Sink", false],
  ["ToBson", "ToJson", false],
  ["RunSync", "RunAsync", false],
  ["UseHttp3", "UseHttp2", false],
  ["AddTags", "AddTag", false],
  ["Loggly", "Logger", false],
])("whether %s is a misspelling of %s", (typed, name, expected) => {
  expect(isMisspelling(typed, name)).toBe(expected);
});
