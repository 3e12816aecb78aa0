import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withDesignNotes } from "../../src/checks/rules.ts";
import { check } from "../../src/pipeline/check.ts";
import { loadSettings } from "../../src/pipeline/load-settings.ts";
import { startRun } from "../../src/pipeline/run.ts";
import { folderWith, writeFiles } from "../support/folder.ts";

async function checkIn(cwd, options = {}, writeBaseline = false) {
  return check(startRun(await loadSettings({ cwd, ...options })), { writeBaseline });
}

async function findingsOf(sources, options = {}) {
  const { diagnostics } = await checkIn(
    folderWith(typeof sources === "string" ? { "A.cs": sources } : sources),
    options,
  );
  return diagnostics.map(({ rule, message, remedy }) => `${rule.name}: ${message} ${remedy}`);
}

const inDome = (members) => `/// <summary>A.</summary>\npublic class Dome {\n${members}\n}`;
const project = (inner) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>${inner}</Project>`;

test("only what the reader sees and someone wrote needs a summary", async () => {
  const source = `/// <summary>A.</summary><param name="Name">N.</param>
    public record Star(string Name) : IDisposable {
      public void Dispose() { }
      public override string ToString() => "";
      internal void Hidden() { }
      /// <summary> </summary>
      public int Size;
    }`;
  expect(await findingsOf(source)).toEqual(["missing-summary: 'Star.Size' has no summary. Write a <summary>."]);
});

test("parameters that are missing, stale or doubled are found", async () => {
  const source = inDome(`/// <summary>Uses <paramref name="sped"/>.</summary>
    /// <param name="angle">A.</param><param name="angle">B.</param><param name="gone">C.</param>
    public void Turn(int angle, int speed) { }`);
  expect(await findingsOf(source)).toEqual([
    "stale-paramref: 'Dome.Turn(int, int)' has no parameter 'sped'. Did you mean 'speed'?",
    "doubled-param: The parameter 'angle' is described twice. Keep one <param>.",
    "stale-param: 'Dome.Turn(int, int)' has no parameter 'gone'. Rename or remove the <param>.",
    `missing-param: The parameter 'speed' of 'Dome.Turn(int, int)' is not described. Describe it in <param name="speed">.`,
  ]);
});

test("a comment that describes no parameter at all gets one note", async () => {
  const source = inDome("/// <summary>A.</summary>\npublic void Turn(int angle, int speed) { }");
  expect(await findingsOf(source)).toEqual([
    "no-params: No parameter of 'Dome.Turn(int, int)' is described. Write a <param> for angle, speed.",
  ]);
});

test("type parameters follow the same rules", async () => {
  const source = inDome(`/// <summary><typeparamref name="X"/></summary>
    /// <typeparam name="T">A.</typeparam><typeparam name="T">B.</typeparam><typeparam name="Y">C.</typeparam>
    public void Turn<T, U>() { }`);
  expect((await findingsOf(source)).map((finding) => finding.split(":")[0])).toEqual([
    "stale-typeparamref",
    "doubled-typeparam",
    "stale-typeparam",
    "missing-typeparam",
  ]);
});

test("every name that the compiler accepts passes", async () => {
  const source = `/// <summary><paramref name="size"/></summary><param name="size">S.</param><typeparam name="T">T.</typeparam>
    public class Box<T>(int size) {
      /// <summary><paramref name="value"/> of <typeparamref name="T"/></summary><param name="class">C.</param>
      /// <param name="value">V.</param>
      public T this[int @class] { get => default; set { } }
      /// <summary>D.</summary><param name="x">X.</param>
      public delegate void Handler(int x);
    }
    /// <summary>E.</summary>
    public static class Lists {
      extension<T>(List<T> list) {
        /// <summary>Mixes <paramref name="list"/> of <typeparamref name="T"/>.</summary>
        public void Mix() { }
      }
    }`;
  expect(await findingsOf(source)).toEqual([]);
});

test("a cref may be ambiguous, or lead to what is hidden", async () => {
  const source = inDome(`/// <summary><see cref="Turn"/> <see cref="O:Dome.Turn"/> <see cref="Oil"/></summary>
    public int Size;
    /// <inheritdoc cref="Oil"/>
    public void Turn() { }
    /// <inheritdoc cref="Oil"/>
    public void Turn(List<int> steps) { }
    /// <summary>Oils.</summary>
    private void Oil() { }`);
  expect(await findingsOf(source)).toEqual([
    "ambiguous-cref: The cref 'Turn' names 2 symbols. Did you mean 'Turn()' or 'Turn(List{int})'?",
    "link-to-hidden-symbol: This links to 'Dome.Oil()', which is not in the documentation. Link to something that readers can see.",
  ]);
});

test("what may be in a package that is not restored is no finding", async () => {
  const findings = await findingsOf({
    "A.csproj": project(`<ItemGroup><PackageReference Include="Acme.Motors" Version="1.0.0" /></ItemGroup>`),
    "A.cs": `using Acme.Motors;
      /// <summary>Driven by a <see cref="Stepper"/>.</summary>
      public class Dome : Motor, IMotor {
        public override void Start() { }
        void IMotor.Run() { }
        /// <inheritdoc/>
        public void Stop(int seconds) { }
      }`,
  });
  expect(findings.filter((finding) => /summary|cref|inherit|param/.test(finding))).toEqual([]);
});

test("a broken link in a guide is a finding", async () => {
  const findings = await findingsOf({ "A.cs": inDome(""), "docs/a.md": "# A\n\n[b](b.md)" });
  expect(findings).toEqual([expect.stringContaining("b.md")]);
});

test("a pragma holds for the lines that it covers, and NoWarn for the project", async () => {
  const source = inDome(`#pragma warning disable 1591
    public int A;
    #pragma warning restore CS1591
    public int B;
    #pragma warning disable CSD0901
    public int C;`);
  expect(await findingsOf(source)).toEqual([expect.stringContaining("'Dome.B'")]);
  const noWarn = project("<PropertyGroup><NoWarn>$(NoWarn);1591</NoWarn></PropertyGroup>");
  expect(await findingsOf({ "A.cs": source, "A.csproj": noWarn })).toEqual([]);
});

test("design notes are off until asked for", async () => {
  const source = `#pragma warning disable CS1591
    public abstract class Base { public Base() { } public void Run() { } public void Stop() { } }
    public class Dome : Base {
      public int Size; public readonly int Width;
      public int Speed { set { } }
      public void Run() { } public new void Stop() { }
      ~Dome() { }
      private Stream log; private Task<int> work;
    }
    public class Tidy : IDisposable { private Stream log; ~Tidy() { } public void Dispose() { } }`;
  expect(await findingsOf(source)).toEqual([]);
  const findings = await findingsOf(source, { rules: withDesignNotes({}) });
  expect(findings.map((finding) => finding.split(":")[0])).toEqual([
    "public-abstract-constructor",
    "public-mutable-field",
    "write-only-property",
    "hiding-without-new",
    "finalizer-without-dispose",
    "disposable-field",
  ]);
});

test("coverage is counted by namespace, and fails below the minimum", async () => {
  const folder = folderWith({
    "A.cs": `namespace B { ${inDome("public int A;").replace("///", "\n///")} }\nnamespace A { public enum E { } }`,
  });
  const { coverage, hasFindings } = await checkIn(folder, { minCoverage: 33.3 });
  expect(coverage).toEqual({
    documented: 1,
    total: 3,
    percent: 33.3,
    namespaces: [
      { name: "A", documented: 0, total: 1, percent: 0 },
      { name: "B", documented: 1, total: 2, percent: 50 },
    ],
  });
  expect(hasFindings).toBe(false);
  expect((await checkIn(folder, { minCoverage: 34 }, true)).hasFindings).toBe(true);
});

test("a warning fails under strict, or where config makes it an error", async () => {
  const folder = folderWith({ "A.cs": "public class Dome { }" });
  expect((await checkIn(folder)).hasFindings).toBe(false);
  expect((await checkIn(folder, { strict: true })).hasFindings).toBe(true);
  expect((await checkIn(folder, { rules: { "missing-summary": "error" } })).hasFindings).toBe(true);
  expect((await checkIn(folder, { strict: true, rules: { CSD0901: "off" } })).hasFindings).toBe(false);
});

test("a baseline survives moved code, and lets only its own findings pass", async () => {
  const broken = (count) => `/// <summary>${'<see cref="Gone"/>'.repeat(count)}</summary>\npublic int Size;`;
  const folder = folderWith({ "A.cs": inDome(`public int Old;\npublic int Mended;\n${broken(1)}`) });
  expect((await checkIn(folder, { strict: true }, true)).hasFindings).toBe(false);
  expect(JSON.parse(readFileSync(join(folder, "csdoc-baseline.json"), "utf8")).formatVersion).toBe(1);

  writeFiles(folder, { "A.cs": "", "Moved/B.cs": `\n\n${inDome(`public int New;\n${broken(2)}\npublic int Old;`)}` });
  const { diagnostics, baseline } = await checkIn(folder);
  expect(diagnostics.map(({ symbolId }) => symbolId)).toEqual(["F:Dome.New", "F:Dome.Size"]);
  expect(baseline).toMatchObject({ known: 2, fixed: 1 });
});

test("a baseline that is missing, newer or something else stops the check, and is not overwritten", async () => {
  const folder = folderWith({ "A.cs": inDome(""), "new.json": '{ "formatVersion": 2 }', "notes.txt": "Mine." });
  await expect(checkIn(folder, { baseline: "gone.json" })).rejects.toThrow("--write-baseline");
  await expect(checkIn(folder, { baseline: "new.json" })).rejects.toThrow("Upgrade csdoc.");
  await expect(checkIn(folder, { baseline: "notes.txt" }, true)).rejects.toThrow("This is not a baseline.");
  expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("Mine.");
});

test("each part of a partial method is commented in its own names", async () => {
  const source = `/// <summary>A.</summary>
    public partial class Dome {
      public partial void Turn<T>(int angle, int speed);
      /// <summary>By <paramref name="by"/> of <typeparamref name="U"/>, <paramref name="gone"/>.</summary>
      /// <param name="by">A.</param><param name="angle">S.</param><typeparam name="U">U.</typeparam>
      public partial void Turn<U>(int by, int angle) { }
    }`;
  expect(await findingsOf(source)).toEqual([
    "stale-paramref: 'Dome.Turn<T>(int, int)' has no parameter 'gone'. Rename or remove the <paramref>.",
  ]);
});

test("a type's ID is broken if it nearly names a type of the source, and may otherwise be another package's", async () => {
  const source = `namespace Sky;
    /// <summary><see cref="T:Sky.Dmoe"/> <see cref="T:Sky.Plugin"/> <see cref="T:Sky.Domes.Slit"/> <see cref="T:System.Strng"/></summary>
    public class Dome { }`;
  expect(await findingsOf(source)).toEqual([
    "unresolved-cref: The cref 'T:Sky.Dmoe' names nothing. Did you mean 'T:Sky.Dome'?",
  ]);
});

test("the nearest .editorconfig section, or else a .globalconfig, silences a finding", async () => {
  const severity = (value) => `dotnet_diagnostic.CS1591.severity = ${value} # Why.\n`;
  const paths = ["Top", "old/deep/Quiet", "old/Loud", "old/own/Rooted", "free/Global"];
  const findings = await findingsOf({
    ...Object.fromEntries(paths.map((path) => [`${path}.cs`, `public class ${path.split("/").at(-1)} { }`])),
    ".editorconfig": `[old/**.{cs,vb}]\n${severity("None")}[Loud.cs]\n${severity("warning")}[*.vb]\n${severity("none")}`,
    "old/own/.editorconfig": "root = true",
    "free/.globalconfig": `is_global = true\n${severity("silent")}`,
  });
  expect(findings.map((finding) => finding.split("'")[1])).toEqual(["Top", "Loud", "Rooted"]);
});
