// The routes and parameters of a Razor component, laid out as Markdown.
import type { PhrasingContent, RootContent } from "mdast";
import type { Markup } from "../../markdown/prose/markup.ts";
import { textOf } from "../../model/tokens.ts";
import type { ComponentView, ParameterRow } from "../../site/view.ts";
import { heading, inlineCode, label, link, paragraph, separated, table, text } from "./nodes.ts";
import { phrases } from "./prose.ts";

export function component(view: ComponentView<Markup> | undefined): RootContent[] {
  if (!view) return [];
  const { routes, groups, unknownBase } = view;
  return [
    ...(routes.length > 0 ? [paragraph(label("Routes"), text(": "), ...separated(routes.map(inlineCode)))] : []),
    ...groups.flatMap(({ title, rows }) => [
      heading(2, title),
      table(["Name", "Type", "Notes", "Summary"], rows.map(cells)),
    ]),
    ...(unknownBase
      ? [paragraph(text("It may inherit other parameters from "), inlineCode(unknownBase), text("."))]
      : []),
  ];
}

function cells({ name, href, type, marks, status, from, summary }: ParameterRow<Markup>): PhrasingContent[][] {
  const notes = [...marks, status, from && `from ${from.text}`].filter(Boolean);
  const typeHref = type.find((token) => token.kind === "type")?.href;
  return [
    [link(href, text(name))],
    [link(typeHref, inlineCode(textOf(type)))],
    [text(notes.join(", "))],
    phrases(summary),
  ];
}
