// A doc comment, as api.json gives it: plain text, after `inheritdoc` and `include` are expanded.
import type { Api } from "../../model/api.ts";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { textNode } from "../../model/doc/nodes.ts";
import { plainText, targetName } from "../../model/doc/text.ts";
import { uidOf } from "../../model/ids.ts";
import type { ApiSymbol } from "../../model/symbols.ts";
import type { JsonComment } from "./format.ts";
import { nonEmpty, sorted } from "./values.ts";

export function describeComment(symbol: ApiSymbol, api: Api): JsonComment | undefined {
  const doc = api.docOf(symbol);
  if (!doc) return undefined;
  const comment: JsonComment = {
    summary: plainText(doc.summary) || undefined,
    remarks: plainText([...(doc.notices ?? []).flatMap(withTitle), ...(doc.remarks ?? [])]) || undefined,
    returns: plainText(doc.returns) || undefined,
    value: plainText(doc.value) || undefined,
    parameters: textsByName(doc.params),
    typeParameters: textsByName(doc.typeParams),
    exceptions: nonEmpty(doc.exceptions.flatMap((element) => describeException(element, api))),
    inheritedFrom: doc.inheritedFrom && api.shows(doc.inheritedFrom) ? doc.inheritedFrom.id : undefined,
  };
  return Object.values(comment).some(Boolean) ? comment : undefined;
}

export function describeLinks(symbol: ApiSymbol, api: Api): string[] | undefined {
  const shown = api.linksOf(symbol).filter((id) => {
    const target = api.find(id);
    return !target || api.shows(target);
  });
  return sorted(shown);
}

function withTitle(notice: DocNode): DocNode[] {
  return notice.kind === "element" ? [textNode(notice.attributes.title ?? ""), notice] : [notice];
}

function textsByName(tags: ReadonlyMap<string, readonly DocNode[]>): Record<string, string> | undefined {
  if (tags.size === 0) return undefined;
  return Object.fromEntries([...tags].map(([name, nodes]) => [name, plainText(nodes)]));
}

function describeException(element: DocElement, api: Api): { type: string; text: string }[] {
  const thrown = element.cref?.kind === "symbol" ? element.cref.symbol : undefined;
  if (thrown && !api.shows(thrown)) return [];
  return [{ type: thrown ? uidOf(thrown) : targetName(element), text: plainText(element.children) }];
}
