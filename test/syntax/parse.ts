// Parses inline source, and prints what was found compactly enough to compare.
import { expect } from "vitest";
import { loadGrammar } from "../../src/syntax/grammar/grammar.ts";
import { parseFile } from "../../src/syntax/parse-file.ts";

await loadGrammar();

/** Each argument after the source is one target's symbols. */
export function variantsOf(source, ...symbols) {
  const targets = symbols.map((defines) => ({ files: [], defines, usings: [] }));
  return parseFile("A.cs", source, targets).variants;
}

export function faultyUnitOf(source) {
  return variantsOf(source, [])[0].unit;
}

export function unitOf(source, defines = []) {
  const { unit } = variantsOf(source, defines)[0];
  expect(unit.diagnostics).toEqual([]);
  return unit;
}

export const typeOf = (source) => unitOf(source).types[0];
export const membersOf = (source) => typeOf(`class C {\n${source}\n}`).members;
export const memberOf = (source) => membersOf(source)[0];

/** Every type and member, dotted. */
export function namesIn(body, prefix = "") {
  return [
    ...(body.members ?? []).map((member) => prefix + member.name),
    ...(body.types ?? body.nestedTypes).flatMap((type) => [
      prefix + type.name,
      ...namesIn(type, `${prefix}${type.name}.`),
    ]),
    ...(body.namespaces ?? []).flatMap((namespace) => namesIn(namespace, `${prefix}${namespace.name.join(".")}.`)),
  ];
}

const list = (nodes) => nodes.map(print).join(", ");

/** A type or an expression, with its structure made explicit. */
export function print(node) {
  switch (node.kind) {
    case "name": {
      const alias = node.alias ? `${node.alias}::` : "";
      const prefix = node.qualifier ? `${print(node.qualifier)}.` : alias;
      return prefix + node.name + (node.args.length > 0 ? `<${list(node.args)}>` : "");
    }
    case "predefined":
      return node.keyword;
    case "array":
      return `array${node.rank}(${print(node.element)})`;
    case "pointer":
    case "nullable":
      return `${node.kind}(${print(node.element)})`;
    case "tuple":
      return `(${node.elements.map(({ type, name }) => print(type) + (name ? ` ${name}` : "")).join(", ")})`;
    case "literal":
      return String(node.value);
    case "unary":
      return `(${node.operator.replace(/\w$/, "$& ")}${print(node.operand)})`;
    case "binary":
      return `(${print(node.left)} ${node.operator} ${print(node.right)})`;
    case "conditional":
      return `if(${list([node.condition, node.whenTrue, node.whenFalse])})`;
    case "cast":
      return `cast(${list([node.type, node.operand])})`;
    case "member":
      return `${print(node.target)}.${print(node.name)}`;
    case "nameof":
      return `nameof(${node.name})`;
    case "interpolated":
      return `interpolated(${list(node.parts)})`;
    case "newArray":
      return `new[](${list(node.initializer.elements)})`;
    case "call":
      return `${print(node.target)}(${list(node.arguments.map((argument) => argument.value))})`;
    case "lambda":
      return `lambda${node.parameters.length}`;
    default:
      return node.type ? `${node.kind}(${print(node.type)})` : node.kind;
  }
}
