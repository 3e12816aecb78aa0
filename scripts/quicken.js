// Rewrites three forms that V8 runs slowly until it has optimized them, which in a small build it never does.
// Doing that to the bundle lets the source stay plain.
//
// Two things differ afterwards, and no bundled code may rely on either. An array is read by index, whatever iterator it
// has been given. And a loop that is left early does not close its iterator, so a generator could go on from there.
import { parse } from "acorn";
import { ancestor, simple } from "acorn-walk";
import MagicString from "magic-string";

const HELPERS = `const $isArray = Array.isArray;
const $firstOf = (items, count) => {
  if ($isArray(items)) return items;
  const first = [];
  for (const item of items) if (first.push(item) === count) break;
  return first;
};`;

/** The script keeps its value. It is put in a block, so a "use strict" must be inside a function. */
export function quicken(script) {
  return `{${HELPERS}\n${[indexLoops, indexPatterns, partLiterals].reduce(rewrite, script)}}`;
}

function rewrite(script, change) {
  const text = new MagicString(script);
  change(parse(script, { ecmaVersion: "latest" }), text);
  return text.toString();
}

/** `for … of` makes an object for each item. Over an array it now counts, and over the rest it calls `next` itself. */
function indexLoops(program, text) {
  ancestor(program, { TryStatement: refuseCleanUpInGenerator });
  simple(program, {
    ForOfStatement({ start, left, right, body, await: awaits }) {
      if (awaits || left.type !== "VariableDeclaration") return;
      const setUp = "$at=$isArray($all)?0:($all=$all[Symbol.iterator](),-1),$step";
      const goesOn = "$at<0?!($step=$all.next()).done:$at<$all.length";
      const item = `${text.original.slice(left.start, left.end)}=$at<0?$step.value:$all[$at++]`;
      text.update(start, right.start, "for(let $all=(");
      text.update(right.end, body.start, `),${setUp};${goesOn};){${item};`);
      text.appendLeft(body.end, ";}");
    },
  });
}

/** Its `finally` would not run when a loop over it is left early. */
function refuseCleanUpInGenerator({ finalizer }, _state, ancestors) {
  const owner = ancestors.findLast(({ type }) => type.includes("Function"));
  if (finalizer && owner?.generator) throw new Error(`The generator ${owner.id?.name} cannot have a 'finally'.`);
}

/** `[a, b] = pair` goes through an iterator too, and `{ 0: a, 1: b } = pair` does not. */
function indexPatterns(program, text) {
  simple(program, {
    VariableDeclarator({ id, init }) {
      const names = init && id.type === "ArrayPattern" ? id.elements : [];
      if (names.length === 0 || names.some((name) => name?.type === "RestElement")) return;
      const keys = names.flatMap((name, at) => (name ? `${at}:${text.original.slice(name.start, name.end)}` : []));
      text.update(id.start, id.end, `{${keys.join()}}`);
      text.prependRight(init.start, "$firstOf((").appendLeft(init.end, `),${names.length})`);
    },
  });
}

/** A literal that holds another is copied by a call into V8's runtime. In `(0, [])` V8 sees no literal. */
function partLiterals(program, text) {
  function part(literal) {
    if (isConstant(literal)) return;
    for (const inner of valuesOf(literal).filter(valuesOf)) {
      text.prependRight(inner.start, "(0,").appendLeft(inner.end, ")");
    }
  }
  simple(program, { ObjectExpression: part, ArrayExpression: part });
}

/** A table of data is made once, and is cheaper whole. */
function isConstant(node) {
  const values = valuesOf(node);
  return values ? values.length > 0 && values.every(isConstant) : node?.type === "Literal";
}

/** Nothing for what is not an object or an array. */
function valuesOf(node) {
  if (node?.type === "ArrayExpression") return node.elements;
  return node?.type === "ObjectExpression" ? node.properties.map(({ value }) => value) : undefined;
}
