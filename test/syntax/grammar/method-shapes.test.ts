import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loadGrammar, parseShape } from "../../../src/syntax/grammar/grammar.ts";
import { METHOD_FRAME, parseMethodShape } from "../../../src/syntax/grammar/method-shapes.ts";

beforeAll(() => loadGrammar());

const wordsOf = (text) => text.match(/\w+|::|\S/g).map((word) => (/\w/.test(word) ? `${word} ` : word));

const type = fc.constantFrom(
  ...["a", "int", "a?", "a.a", "a::a", "a<a,int?>", "a[,]", "a<a>[]?", "(a,a a)", "int*", "delegate*<a,int>"],
);
const slip = fc.constantFrom("", "a", "a a a", "a<a a", "a> a", "(a a", "a a)", "where a", "a a:a");
const parameter = fc.oneof({ weight: 12, arbitrary: type.map((each) => `${each} a`) }, { weight: 1, arbitrary: slip });
const head = fc.tuple(
  type,
  fc.constantFrom("T a", "T a<a,a>", "T a.a", "a", "~a", "T operator+", "implicit operator T"),
);
const tail = fc.constantFrom("", "", " where a:a,new()", " where a:(a,a) where a:class", " a");

test("a method's tree is the same whether it is parsed in parts or whole, and so is its fault", () => {
  fc.assert(
    fc.property(head, fc.array(parameter, { maxLength: 4 }), tail, ([result, start], parameters, end) => {
      const words = wordsOf(`${start.replace("T", result)}(${parameters.join(",")})${end}`);
      expect(parseMethodShape(words)).toEqual(parseShape(words, METHOD_FRAME));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
