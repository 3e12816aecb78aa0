// Draws TeX as MathML, which browsers show without a script or a font of csdoc's.
import { createRequire } from "node:module";
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import type { Element, ElementContent, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type Temml from "temml";
import type { Diagnostic, Place } from "../../diagnostics/diagnostic.ts";
import { attributeOf, codeIn, element, text, visitElements } from "../elements.ts";
import { markdownRules } from "../rules.ts";
import { type Formula, readFormula } from "./delimiters.ts";
import { FORMULA_CLASS } from "./syntax.ts";

/** Comments are rendered synchronously, so Temml is loaded on first use with `require` and not `import()`. */
const require = createRequire(import.meta.url);

const MAX_LENGTH = 20_000;

/** The `math` element has its TeX as `alttext`. It needs no sanitizing: commands that add links or styles are refused. */
export function drawFormula({ tex, isDisplay }: Formula): { math: Element } | { problem: string } {
  if (tex.length > MAX_LENGTH) return { problem: `it is longer than ${MAX_LENGTH} characters` };
  const temml: typeof Temml = require("temml");
  try {
    const { root } = parseXml(temml.renderToString(tex, { displayMode: isDisplay, throwOnError: true, trust: false }));
    const math = root ? elementOf(root) : element("math", {});
    math.properties.alttext = tex;
    return { math };
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    return { problem: error.message.split(/ at (?:position|end of input)|\n/)[0]?.trim() ?? "" };
  }
}

/** Draws the formulas and `math` blocks of a sanitized tree. One that cannot be drawn stays as code. */
export function drawFormulas(tree: Root, onProblem: (problem: string, node: Element) => void): void {
  const drawings = new Map<Element, Element>();
  visitElements(tree, (node) => {
    const formula = formulaIn(node);
    const drawing = formula && drawFormula(formula);
    if (drawing && "math" in drawing) drawings.set(node, drawing.math);
    else if (drawing) onProblem(drawing.problem, node);
  });
  for (const [node, math] of drawings) {
    Object.assign(
      node,
      node.tagName === "pre" ? element("div", { className: ["formula"], tabIndex: 0 }, [math]) : math,
    );
  }
}

export function undrawnFormula(problem: string, place: Place | undefined): Diagnostic {
  return {
    rule: markdownRules.undrawnFormula,
    message: `This formula was not drawn: ${problem.replace(/\.$/, "")}.`,
    remedy: "Its source is shown instead. Correct it, or make it code if it is no formula.",
    place,
  };
}

function formulaIn(node: Element): Formula | undefined {
  if (codeIn(node)?.language === "math") return { tex: textOf(node).trim(), isDisplay: true };
  const isFormula = node.tagName === "code" && attributeOf(node, "className") === FORMULA_CLASS;
  return isFormula ? readFormula(textOf(node)) : undefined;
}

function elementOf({ name, attributes, children }: XmlElement): Element {
  const content = children.flatMap((child): ElementContent[] => {
    if (child instanceof XmlElement) return [elementOf(child)];
    return child instanceof XmlText ? [text(child.text)] : [];
  });
  const { class: classes, ...others } = attributes;
  return element(name, classes ? { ...others, className: classes.split(" ") } : others, content);
}
