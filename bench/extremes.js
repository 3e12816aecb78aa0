// Libraries of extreme sizes and shapes, on which time that is more than linear would show.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { block, generateLibrary, several, writeProject } from "./generate.js";

/** Each is timed at `count` and at ten times that. `write` puts a library with so many into a folder. */
export const SIZES = [
  { what: "types", count: 5000, write: generateLibrary },
  { what: "broken crefs in a class", count: 300, write: writeBrokenCrefs },
  { what: "guides", count: 200, write: writeGuides },
];

/** Each writes its library into a folder. */
export const SHAPES = {
  "One class of 20,000 members": (folder) => writeTypes(folder, [block("public class Wide", several(20_000, member))]),
  "A chain 500 classes deep": (folder) => writeTypes(folder, [root("Level0"), ...several(499, level)]),
  "5,000 subclasses of one base": (folder) => writeTypes(folder, [root("Root"), ...several(5000, leaf)]),
};

function writeTypes(folder, declarations) {
  writeProject(folder, [["Types.cs", `namespace Generated;\n\n${declarations.join("\n\n")}\n`]]);
}

function writeBrokenCrefs(folder, count) {
  const method = (index) =>
    `/// <summary>Like <see cref="Missing${index}"/>.</summary>\npublic void Step${index}() { }`;
  writeTypes(folder, [block("public class Steps", several(count, method))]);
}

function writeGuides(folder, count) {
  writeTypes(folder, [root("Root")]);
  mkdirSync(join(folder, "docs"));
  for (let index = 0; index < count; index++) {
    const text = `# Guide ${index}\n\nIt follows [the first](guide-0.md).\n\n## Details\n\nSome more words.\n`;
    writeFileSync(join(folder, `docs/guide-${index}.md`), text);
  }
}

function member(index) {
  const forms = [
    `public int Value${index} { get; set; }`,
    `public string Read${index}(int offset, string name) => name;`,
    `public const int Code${index} = ${index};`,
    `public virtual void Write${index}(double amount) { }`,
  ];
  return `/// <summary>Member number ${index}.</summary>\n${forms[index % forms.length]}`;
}

function root(name) {
  return block(`/// <summary>The base.</summary>\npublic class ${name}`, [
    "/// <summary>Runs one step.</summary>\npublic virtual void Run() { }",
  ]);
}

function level(index) {
  return subclass(`Level${index + 1}`, `Level${index}`, index);
}

function leaf(index) {
  return subclass(`Leaf${index}`, "Root", index);
}

function subclass(name, base, index) {
  return block(`/// <summary>A kind of <see cref="${base}"/>.</summary>\npublic class ${name} : ${base}`, [
    "/// <inheritdoc/>\npublic override void Run() => base.Run();",
    member(index),
  ]);
}
