import { plainText } from "../../src/model/doc/text.ts";
import { apiOf, readSources, symbolOf } from "../support/api.ts";

/** A comment as plain text, without the parts that it lacks. */
export function textOf(api, id) {
  const doc = api.docOf(symbolOf(api, id));
  if (!doc) return undefined;
  const named = (texts) => [...texts].map(([name, nodes]) => `${name}: ${plainText(nodes)}`);
  const targeted = (tags) =>
    tags.map((tag) => `${tag.cref?.symbol?.name ?? tag.attributes.href}: ${plainText(tag.children)}`);
  const parts = {
    summary: plainText(doc.summary),
    remarks: plainText(doc.remarks),
    returns: plainText(doc.returns),
    params: named(doc.params),
    typeParams: named(doc.typeParams),
    exceptions: targeted(doc.exceptions),
    seeAlso: targeted(doc.seeAlso),
    from: doc.inheritedFrom?.id ?? "",
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part.length > 0));
}

export async function commentOn(id, sources, options = {}) {
  return textOf(await apiOf(sources, options), id);
}

/** A comment, and what reading it warns of. */
export async function faultyCommentOn(id, sources) {
  const { api, diagnostics } = await readSources(sources);
  const text = textOf(api, id);
  return { ...text, warnings: diagnostics.map(({ rule, message }) => `${rule.name}: ${message}`) };
}
