// Generates a library that is shaped like a real one: a file to a type, doc comments with references, method bodies,
// generics, interfaces and shallow inheritance. The same seed gives the same library.
// Usage: node bench/generate.js FOLDER [TYPES] [SEED]
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { createWords } from "./words.js";

const TYPES_PER_NAMESPACE = 50;
const KINDS = ["interface", "class", "enum", "class", "record", "class", "static class", "class", "class", "class"];
const PLATFORM_TYPES = ["int", "string", "bool", "double", "string?", "TimeSpan", "Guid", "byte[]"];
const USINGS = ["System", "System.Collections.Generic", "System.Threading", "System.Threading.Tasks"];
const PROJECT = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net8.0</TargetFramework>
    <Nullable>enable</Nullable>
  </PropertyGroup>
</Project>
`;

export function generateLibrary(folder, typeCount, seed = 1) {
  writeProject(folder, filesOf(typeCount, createWords(seed)));
}

/** `files` are pairs of a path and its text. */
export function writeProject(folder, files) {
  for (const [path, text] of [["Generated.csproj", PROJECT], ...files]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

function* filesOf(typeCount, words) {
  for (let first = 0; first < typeCount; first += TYPES_PER_NAMESPACE) {
    const area = `${words.noun()}s${first / TYPES_PER_NAMESPACE}`;
    const header = `${USINGS.map((name) => `using ${name};\n`).join("")}\nnamespace Generated.${area};\n\n`;
    const earlier = [];
    for (let index = first; index < Math.min(typeCount, first + TYPES_PER_NAMESPACE); index++) {
      const kind = KINDS[index % KINDS.length];
      const type = { kind, name: `${kind === "interface" ? "I" : ""}${words.noun()}${words.noun()}${index}` };
      const scope = { ...words, earlier, self: type.name };
      yield [`${area}/${type.name}.cs`, `${header}${summary(scope)}\n${DECLARATIONS[kind](scope)}\n`];
      earlier.push(type);
    }
  }
}

const DECLARATIONS = {
  interface: (scope) => block(`public interface ${scope.self}`, [`${summary(scope)}\nint Count${scope.self}();`]),
  enum: (scope) =>
    block(
      `public enum ${scope.self}`,
      several(3 + scope.below(5), (index) => `${summary(scope)}\n${scope.noun()}${index} = 1 << ${index},`),
    ),
  record: (scope) => `public sealed record ${scope.self}(${typeName(scope)} Key, ${typeName(scope)} Value);`,
  "static class": (scope) =>
    block(
      `public static class ${scope.self}`,
      several(3, (index) => method(scope, index, "static", `this ${earlierName(scope, "class")} `)),
    ),
  class: classDeclaration,
};

function classDeclaration(scope) {
  const contract = earlierName(scope, "interface");
  const base = scope.below(3) === 0 ? earlierName(scope, "class") : undefined;
  return block(`public class ${scope.self} : ${base ? `${base}, ` : ""}${contract}`, [
    "private readonly List<string> log = new();",
    `${summary(scope)}\npublic ${scope.self}() : this(16) { }`,
    `${summary(scope)}\n${block(`protected ${scope.self}(int capacity)`, ["log.Capacity = capacity;"])}`,
    ...several(1 + scope.below(4), (index) => property(scope, index)),
    ...several(1 + scope.below(5), (index) => method(scope, index, "virtual")),
    `int ${contract}.Count${contract}() => log.Count;`,
    "/// <inheritdoc/>\npublic override string ToString() => string.Join(',', log);",
  ]);
}

function property(scope, index) {
  const accessors = scope.pick(["{ get; set; }", "{ get; init; }", "{ get; protected set; }"]);
  return `${summary(scope)}\npublic ${typeName(scope)} ${scope.noun()}${index} ${accessors} = default!;`;
}

function method(scope, index, modifier, firstType = `${typeName(scope)} `) {
  const result = scope.pick([typeName(scope), `Task<${typeName(scope)}>`, `IReadOnlyList<${typeName(scope)}>`]);
  const name = `${scope.verb()}${scope.noun()}${index}`;
  const body = [
    'if (limit < 0) throw new ArgumentOutOfRangeException(nameof(limit), $"{limit} is negative.");',
    block("for (var step = 0; step < limit; step++)", ["Console.WriteLine(source);"]),
    "return default!;",
  ];
  return [
    summary(scope),
    `/// <param name="source">What holds ${scope.thing()}.</param>`,
    `/// <param name="limit">How often to try ${scope.thing()}, or <c>0</c> for never.</param>`,
    `/// <returns>A copy of ${scope.thing()}.</returns>`,
    '/// <exception cref="ArgumentOutOfRangeException"><paramref name="limit"/> is negative.</exception>',
    block(`public ${modifier} ${result} ${name}(${firstType}source, int limit = 10)`, body),
  ].join("\n");
}

function summary(scope) {
  const other = scope.below(2) === 0 ? scope.pick(scope.earlier) : undefined;
  return `/// <summary>\n/// ${scope.sentence()}${other ? ` See <see cref="${other.name}"/>.` : ""}\n/// </summary>`;
}

function typeName(scope) {
  const own = scope.below(3) === 0 ? earlierName(scope, scope.pick(["class", "enum", "interface"])) : undefined;
  return own ?? scope.pick(PLATFORM_TYPES);
}

function earlierName(scope, kind) {
  return scope.pick(scope.earlier.filter((type) => type.kind === kind))?.name;
}

export function block(header, parts) {
  return `${header}\n{\n${parts.join("\n\n").replace(/^(?=.)/gm, "    ")}\n}`;
}

export function several(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [folder, types = "500", seed = "1"] = process.argv.slice(2);
  if (!folder) throw new Error("Usage: node bench/generate.js FOLDER [TYPES] [SEED]");
  generateLibrary(folder, Number(types), Number(seed));
}
