// The routes and parameters of a Razor component, laid out as Markdown.

import type { PhrasingContent, RootContent } from "mdast";
import type { Markup } from "../../markdown/prose/markup.ts";
import { textOf } from "../../model/tokens.ts";
import { asCode, phraseOf } from "../../site/symbol/phrase.ts";
import type { ComponentView, ParameterRow } from "../../site/view.ts";
import type { Words } from "../../wording/words.ts";
import { heading, inlineCode, label, link, paragraph, separated, table, text } from "./nodes.ts";
import { phrases } from "./prose.ts";

export function component(view: ComponentView<Markup> | undefined, words: Words): RootContent[] {
  if (!view) return [];
  const { routes, groups, unknownBase } = view;
  const titles = (["name", "type", "notes", "summary"] as const).map((column) => words.say(`markdown.${column}`));
  return [
    ...(routes.length > 0
      ? [paragraph(label(words.say("component.routes")), text(": "), ...separated(routes.map(inlineCode)))]
      : []),
    ...groups.flatMap(({ title, rows }) => [
      heading(2, title),
      table(
        titles,
        rows.map((row) => cells(row, words)),
      ),
    ]),
    ...(unknownBase ? [sentence(words.say("component.unknownBase", { subject: asCode(unknownBase) }))] : []),
  ];
}

function sentence(written: string): RootContent {
  return paragraph(...phraseOf(written).map((part) => (part.isCode ? inlineCode(part.text) : text(part.text))));
}

function cells(row: ParameterRow<Markup>, words: Words): PhrasingContent[][] {
  const { name, href, type, marks, status, from, summary } = row;
  const notes = [
    ...marks,
    status && words.say(`status.${status}`),
    from && words.say("markdown.from", { type: from.text }),
  ].filter(Boolean);
  const typeHref = type.find((token) => token.kind === "type")?.href;
  return [
    [link(href, text(name))],
    [link(typeHref, inlineCode(textOf(type)))],
    [text(notes.join(", "))],
    phrases(summary),
  ];
}
