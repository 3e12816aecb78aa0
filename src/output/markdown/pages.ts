// The view data of a page, laid out as Markdown.

import type { PhrasingContent, RootContent } from "mdast";
import type { Markup } from "../../markdown/prose/markup.ts";
import { textOf } from "../../model/tokens.ts";
import type { RealUses } from "../../site/examples/view.ts";
import type * as View from "../../site/view.ts";
import type { PlainKey } from "../../wording/catalogue.ts";
import type { Words } from "../../wording/words.ts";
import { component } from "./component.ts";
import {
  anchor,
  codeBlock,
  heading,
  inlineCode,
  label,
  link,
  list,
  paragraph,
  separated,
  table,
  text,
} from "./nodes.ts";
import { blocks, phrases } from "./prose.ts";

export function referencePage(view: View.ReferenceView<Markup>, words: Words): RootContent[] {
  const packages =
    view.packages.length > 0
      ? [heading(2, words.say("package.all")), overview(view.packages, words), heading(2, words.say("list.namespaces"))]
      : [];
  return [heading(1, view.title), ...packages, overview(view.namespaces, words)];
}

export function namespacePage(view: View.NamespaceView<Markup>, words: Words): RootContent[] {
  return [
    heading(1, view.title),
    ...comment(view.comment, words),
    ...view.groups.flatMap((group) => rowGroup(group, words)),
  ];
}

export function typePage(view: View.TypeView<Markup>, words: Words): RootContent[] {
  return [
    heading(1, `${view.title} ${view.kind}`),
    codeBlock(view.signature),
    facts(view, words),
    ...notes(view, words),
    ...comment(view.comment, words),
    ...realUses(view.realUses, words),
    ...component(view.component, words),
    ...view.groups.flatMap((group) => [
      heading(2, group.title),
      ...group.members.flatMap((each) => member(each, words)),
    ]),
    ...(view.nestedTypes ? rowGroup(view.nestedTypes, words) : []),
    ...borrowed(view.extensions, words),
    ...borrowed(view.inherited, words),
  ];
}

function facts(view: View.TypeView<Markup>, words: Words): RootContent {
  const types = (each: View.TypeList | undefined) => [...(each?.first ?? []), ...(each?.rest ?? [])].map(typeUse);
  const drawn = view.diagram?.nodes.filter((node) => node.kind !== "more") ?? [];
  const self = drawn.findIndex((node) => node.kind === "self");
  return factList(words, [
    ["facts.namespace", [linkTo(view.namespace)]],
    ["package.label", (view.packages ?? []).map(linkTo)],
    ["facts.assembly", [text(view.assembly)]],
    ["facts.frameworks", view.frameworks ? [text(view.frameworks)] : []],
    ["facts.source", view.files.map(linkTo)],
    ["facts.inherits", view.bases ? types(view.bases) : drawn.slice(0, Math.max(self, 0)).map(linkTo)],
    ["facts.alsoImplements", types(view.interfaces)],
    ["facts.derived", view.derived ? types(view.derived) : drawn.slice(self + 1).map(linkTo)],
    ["facts.implementers", types(view.implementers)],
  ]);
}

/** A fact without values is left out. */
export function factList(words: Words, rows: [PlainKey, PhrasingContent[]][]): RootContent {
  const given = rows.filter(([, values]) => values.length > 0);
  return list(given.map(([name, values]) => [paragraph(text(`${words.say(name)}: `), ...separated(values))]));
}

function member(view: View.MemberView<Markup>, words: Words): RootContent[] {
  const ids = view.overloadsId ? [view.overloadsId, view.id] : [view.id];
  return [
    paragraph(...ids.map(anchor)),
    heading(3, view.name + view.parameters),
    ...(view.extension ? [codeBlock(view.extension)] : []),
    codeBlock(view.signature),
    ...notes(view, words),
    ...comment(view.comment, words),
    ...realUses(view.realUses, words),
  ];
}

/** Markdown cannot fold, so it has only the clearest. */
function realUses(view: RealUses | undefined, words: Words): RootContent[] {
  if (!view) return [];
  const { source, text: code } = view.first;
  const title = paragraph(label(words.say("uses.title")), text(": "), linkTo(source));
  return [title, codeBlock([{ kind: "text", text: code }])];
}

function notes(view: View.TypeView<Markup> | View.MemberView<Markup>, words: Words): RootContent[] {
  const { notices, availability, differences, relations } = view;
  return [
    ...notices.map((notice) => paragraph(label(notice.title), text(notice.message ? `: ${notice.message}` : ""))),
    ...(availability ? [paragraph(label(words.say("facts.frameworks")), text(`: ${availability}`))] : []),
    ...differences.map(({ where, code }) => paragraph(text(`${where}: `), inlineCode(textOf(code)))),
    ...relations.map((relation) => paragraph(text(`${relation.verb} `), linkTo(relation))),
  ];
}

function comment(view: View.CommentView<Markup> | undefined, words: Words): RootContent[] {
  if (!view) return [];
  const titled = (title: PlainKey, body: RootContent[]) =>
    body.length > 0 ? [paragraph(label(words.say(title))), ...body] : [];
  return [
    ...blocks(view.summary),
    ...titled("comment.typeParameters", terms(view.typeParameters)),
    ...titled("comment.parameters", terms(view.parameters)),
    ...titled("comment.returns", blocks(view.returns)),
    ...titled("comment.value", blocks(view.value)),
    ...titled("markdown.exceptions", terms(view.exceptions)),
    ...titled("comment.permissions", terms(view.permissions)),
    ...titled("comment.remarks", blocks(view.remarks)),
    ...titled("comment.examples", view.examples.flatMap(blocks)),
    ...titled("comment.seeAlso", view.seeAlso.length > 0 ? [list(view.seeAlso.map(blocks))] : []),
  ];
}

function terms(items: View.Term<Markup>[]): RootContent[] {
  const entries = items.map((term) => {
    const name = term.name === undefined ? phrases(term.link) : [inlineCode(term.name)];
    const description = blocks(term.description);
    const [first, ...rest] = description;
    if (first?.type !== "paragraph") return [paragraph(...name), ...description];
    return [paragraph(...name, text(": "), ...first.children), ...rest];
  });
  return entries.length > 0 ? [list(entries)] : [];
}

export function rowGroup(group: View.RowGroup<Markup>, words: Words): RootContent[] {
  return [heading(2, group.title), overview(group.rows, words)];
}

function overview(rows: View.Row<Markup>[], words: Words): RootContent {
  const cells = rows.map((row) => [
    [link(row.href, text(row.name))],
    row.description ? [text(row.description)] : phrases(row.summary),
  ]);
  return table([words.say("markdown.name"), words.say("markdown.summary")], cells);
}

function borrowed(view: View.BorrowedMembers | undefined, words: Words): RootContent[] {
  if (!view) return [];
  const groups = view.groups.map((group) => {
    const names = new Map(group.members.toReversed().map(({ name, href }) => [name, link(href, inlineCode(name))]));
    return [
      paragraph(
        text(`${words.say("members.from", { subject: group.from })}: `),
        ...separated([...names.values()].reverse()),
      ),
    ];
  });
  const more = view.omitted > 0 ? [[paragraph(text(words.say("markdown.more", { count: view.omitted })))]] : [];
  return [heading(2, view.title), list([...groups, ...more])];
}

function typeUse({ code }: View.TypeUse): PhrasingContent {
  return link(code.find((token) => token.href)?.href, text(textOf(code)));
}

export function linkTo(target: View.Link): PhrasingContent {
  return link(target.href, text(target.text));
}
