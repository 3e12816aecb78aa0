// The `wrappable` helper of the templates, which lets a long name break between its words.
import Handlebars from "handlebars/runtime.js";
import { wordsOfName } from "../../site/browser/format.ts";

/** A name this long fits a phone's line, even as a title. */
const SHORT_NAME = 20;

export function wrappableHelper(value: unknown): Handlebars.SafeString {
  const name = String(value ?? "");
  const words = name.length <= SHORT_NAME ? [name] : wordsOfName(name);
  return new Handlebars.SafeString(words.map((word) => Handlebars.escapeExpression(word)).join("<wbr>"));
}
