import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { test } from "vitest";
import { saveFiles } from "../binder/rebind/editing.ts";
import { forgeFiles, mixedEdits } from "../binder/rebind/forge.ts";
import { writeFiles } from "../support/folder.ts";
import { watching } from "./watching.ts";

const SEEDS = process.env.CSDOC_SEEDS?.split(",").map(Number) ?? [1, 2];
const STEPS = 30;
/** Links to source put every line number in the pages. */
const OPTIONS = { format: ["html", "json"], sourceUrl: "https://example.com/{path}#L{line}" };
const NAMES = ["Anvil", "Bell", "Cog", "Drum"];

const name = fc.constantFrom(...NAMES);
const project = fc.constantFrom("Core", "Extra");
const sourcePath = fc.tuple(project, fc.constantFrom("", "Parts/"), name).map(([p, f, n]) => `${p}/${f}${n}.cs`);
const guidePath = fc.constantFrom("README.md", "docs/start.md", "docs/deep/more.md");

const comment = fc.oneof(
  fc.constantFrom("", "/// <inheritdoc/>\n", "/// <exclude/>\n", "/// <summary>Unclosed\n"),
  fc.constant('/// <include file="../notes.xml" path="doc/*"/>\n'),
  fc.tuple(fc.nat(99), name).map(([n, other]) => `/// <summary>\n/// No. ${n}, <see cref="${other}"/>.</summary>\n`),
);
const member = fc.constantFrom(
  "public virtual void Ring() { }",
  "public override void Ring() { }",
  "public int Size { get; set; }",
  "public const int A = 1, B = A + 1;",
  "#if FANCY\npublic void Shine() { }\n#endif",
  "public void Half(int",
);
const source = fc
  .record({
    own: name,
    base: fc.option(name),
    kind: fc.constantFrom("class", "partial class", "record"),
    above: comment,
    members: fc.array(fc.tuple(comment, member), { maxLength: 3 }),
  })
  .map(({ own, base, kind, above, members }) => {
    const header = `public ${kind} ${own}${kind === "record" ? "(int Weight)" : ""}${base ? ` : ${base}` : ""}`;
    return `namespace Forge;\n${above}${header}\n{\n${members.map((each) => each.join("")).join("\n")}\n}\n`;
  });
const guide = fc
  .tuple(fc.nat(99), name, guidePath)
  .map(([n, type, other]) => `# Guide ${n}\n\nSee <xref:Forge.${type}> and [this](/${other}).\n`);
const projectFile = fc.constantFrom(
  "",
  "<PropertyGroup><TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks></PropertyGroup>",
  '<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>',
  '<ItemGroup><Compile Remove="Parts/**" /></ItemGroup>',
);
const csproj = (inside) => `<Project Sdk="Microsoft.NET.Sdk">${inside}</Project>`;
const defining = (symbol) =>
  `<Project><PropertyGroup><DefineConstants>${symbol}</DefineConstants></PropertyGroup></Project>`;

const write = (path, text) => fc.record({ kind: fc.constant("write"), path, text });
const onExisting = (kind, more) => fc.record({ kind: fc.constant(kind), pick: fc.nat(), ...more });
const edit = fc.oneof(
  { weight: 4, arbitrary: write(sourcePath, source) },
  { weight: 5, arbitrary: onExisting("comment", { line: fc.nat(), text: comment }) },
  { weight: 2, arbitrary: write(guidePath, guide) },
  {
    weight: 2,
    arbitrary: write(
      project.map((each) => `${each}/${each}.csproj`),
      projectFile.map(csproj),
    ),
  },
  { weight: 2, arbitrary: onExisting("rename", { name }) },
  { weight: 2, arbitrary: onExisting("delete") },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("move folder"), project }) },
  {
    weight: 2,
    arbitrary: fc.oneof(
      write(fc.constant("Directory.Build.props"), fc.constantFrom("FANCY", "PLAIN").map(defining)),
      write(
        fc.constant("notes.xml"),
        fc.nat(99).map((n) => `<doc><summary>Note ${n}.</summary></doc>`),
      ),
      write(fc.constant(".gitignore"), fc.constantFrom("Extra/", "deep/", "")),
    ),
  },
);

function apply(folder, edit) {
  const inputs = readdirSync(folder, { recursive: true }).filter((path) => /\.(cs|csproj|md|props)$/.test(path));
  const choices = inputs.filter((path) => edit.kind !== "comment" || path.endsWith(".cs")).sort();
  const path = choices[edit.pick % choices.length];
  if (edit.kind === "write") return writeFiles(folder, { [edit.path]: edit.text });
  if (edit.kind === "move folder") return moveFolder(join(folder, edit.project, "Parts"), join(folder, "Core/Moved"));
  if (!path) return;

  const file = join(folder, path);
  if (edit.kind === "delete") rmSync(file);
  if (edit.kind === "rename") renameSync(file, file.replace(/\w+(\.\w+)$/, `${edit.name}$1`));
  if (edit.kind === "comment") {
    const lines = readFileSync(file, "utf8").split(/(?<=\n)/);
    const at = edit.line % lines.length;
    writeFiles(folder, { [path]: lines.toSpliced(at, lines[at].startsWith("///") ? 1 : 0, edit.text).join("") });
  }
}

function moveFolder(from, to) {
  if (!existsSync(from)) return;
  rmSync(to, { recursive: true, force: true });
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

async function expectColdEqualAfterEach(watch, edits, make) {
  await watch.expectColdEqual();
  for (const [step, each] of edits.entries()) {
    make(each);
    await watch.expectColdEqual().catch((error) => {
      error.message = `After step ${step}, ${JSON.stringify(each)}: ${error.message}`;
      throw error;
    });
  }
}

test.each(SEEDS)(
  "after each random edit, the watched site equals a cold build's (seed %i)",
  async (seed) => {
    const [anvil, bell, cog] = fc.sample(source, { seed, numRuns: 3 });
    const watch = await watching(
      {
        "Core/Core.csproj": csproj(""),
        "Core/Anvil.cs": anvil,
        "Core/Parts/Bell.cs": bell,
        "Extra/Extra.csproj": csproj('<ItemGroup><ProjectReference Include="../Core/Core.csproj" /></ItemGroup>'),
        "Extra/Cog.cs": cog,
        "docs/start.md": "# Start\n",
      },
      OPTIONS,
    );
    await expectColdEqualAfterEach(watch, fc.sample(edit, { seed, numRuns: STEPS }), (each) =>
      apply(watch.folder, each),
    );
  },
  600_000,
);

test.each(SEEDS)(
  "after each random edit across hierarchies and frameworks, the watched site equals a cold build's (seed %i)",
  async (seed) => {
    const watch = await watching(forgeFiles(seed), { ...OPTIONS, access: "private" });
    const edits = fc.sample(mixedEdits, { seed, numRuns: STEPS / 2, unbiased: true });
    await expectColdEqualAfterEach(watch, edits, (each) => saveFiles(watch.folder, each));
  },
  600_000,
);
