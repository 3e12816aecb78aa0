// Libraries of extreme sizes and shapes, on which time that is more than linear would show.
import { block, generateLibrary, several, writeProject } from "./generate.js";

/** Each writes its library into a folder. */
export const SIZES = {
  "5,000 types": (folder) => generateLibrary(folder, 5000),
  "50,000 types": (folder) => generateLibrary(folder, 50_000),
};

export const SHAPES = {
  "One class of 20,000 members": (folder) => writeTypes(folder, [block("public class Wide", several(20_000, member))]),
  "A chain 500 classes deep": (folder) => writeTypes(folder, [root("Level0"), ...several(499, level)]),
  "5,000 subclasses of one base": (folder) => writeTypes(folder, [root("Root"), ...several(5000, leaf)]),
};

function writeTypes(folder, declarations) {
  writeProject(folder, [["Types.cs", `namespace Generated;\n\n${declarations.join("\n\n")}\n`]]);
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
