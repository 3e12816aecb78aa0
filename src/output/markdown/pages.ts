// The view data of a page, laid out as Markdown.
import type { PhrasingContent, RootContent } from "mdast";
import type { Markup } from "../../markdown/prose/markup.ts";
import { textOf } from "../../model/tokens.ts";
import type * as View from "../../site/view.ts";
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

export function referencePage(view: View.ReferenceView<Markup>): RootContent[] {
  return [heading(1, view.title), overview(view.namespaces)];
}

export function namespacePage(view: View.NamespaceView<Markup>): RootContent[] {
  return [heading(1, view.title), ...comment(view.comment), ...view.groups.flatMap(rowGroup)];
}

export function typePage(view: View.TypeView<Markup>): RootContent[] {
  return [
    heading(1, `${view.title} ${view.kind}`),
    codeBlock(view.signature),
    facts(view),
    ...notes(view),
    ...comment(view.comment),
    ...component(view.component),
    ...view.groups.flatMap((group) => [heading(2, group.title), ...group.members.flatMap(member)]),
    ...(view.nestedTypes ? rowGroup(view.nestedTypes) : []),
    ...borrowed(view.extensions),
    ...borrowed(view.inherited),
  ];
}

function facts(view: View.TypeView<Markup>): RootContent {
  const types = (each: View.TypeList | undefined) => [...(each?.first ?? []), ...(each?.rest ?? [])].map(typeUse);
  const drawn = view.diagram?.nodes.filter((node) => node.kind !== "more") ?? [];
  const self = drawn.findIndex((node) => node.kind === "self");
  const rows: [string, PhrasingContent[]][] = [
    ["Namespace", [linkTo(view.namespace)]],
    ["Package", (view.packages ?? []).map((each) => text(each.text))],
    ["Assembly", [text(view.assembly)]],
    ["Frameworks", view.frameworks ? [text(view.frameworks)] : []],
    ["Source", view.files.map(linkTo)],
    ["Inherits", view.bases ? types(view.bases) : drawn.slice(0, Math.max(self, 0)).map(linkTo)],
    ["Also implements", types(view.interfaces)],
    ["Derived", view.derived ? types(view.derived) : drawn.slice(self + 1).map(linkTo)],
    ["Implementers", types(view.implementers)],
  ];
  const given = rows.filter(([, values]) => values.length > 0);
  return list(given.map(([name, values]) => [paragraph(text(`${name}: `), ...separated(values))]));
}

function member(view: View.MemberView<Markup>): RootContent[] {
  const ids = view.overloadsId ? [view.overloadsId, view.id] : [view.id];
  return [
    paragraph(...ids.map(anchor)),
    heading(3, view.name + view.parameters),
    ...(view.extension ? [codeBlock(view.extension)] : []),
    codeBlock(view.signature),
    ...notes(view),
    ...comment(view.comment),
  ];
}

function notes(view: View.TypeView<Markup> | View.MemberView<Markup>): RootContent[] {
  const { notices, availability, differences, relations } = view;
  return [
    ...notices.map((notice) => paragraph(label(notice.title), text(notice.message ? `: ${notice.message}` : ""))),
    ...(availability ? [paragraph(label("Frameworks"), text(`: ${availability}`))] : []),
    ...differences.map(({ where, code }) => paragraph(text(`${where}: `), inlineCode(textOf(code)))),
    ...relations.map((relation) => paragraph(text(`${relation.verb} `), linkTo(relation))),
  ];
}

function comment(view: View.CommentView<Markup> | undefined): RootContent[] {
  if (!view) return [];
  const titled = (title: string, body: RootContent[]) => (body.length > 0 ? [paragraph(label(title)), ...body] : []);
  return [
    ...blocks(view.summary),
    ...titled("Type parameters", terms(view.typeParameters)),
    ...titled("Parameters", terms(view.parameters)),
    ...titled("Returns", blocks(view.returns)),
    ...titled("Value", blocks(view.value)),
    ...titled("Exceptions", terms(view.exceptions)),
    ...titled("Permissions", terms(view.permissions)),
    ...titled("Remarks", blocks(view.remarks)),
    ...titled("Examples", view.examples.flatMap(blocks)),
    ...titled("See also", view.seeAlso.length > 0 ? [list(view.seeAlso.map(blocks))] : []),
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

function rowGroup(group: View.RowGroup<Markup>): RootContent[] {
  return [heading(2, group.title), overview(group.rows)];
}

function overview(rows: View.Row<Markup>[]): RootContent {
  const cells = rows.map((row) => [[link(row.href, text(row.name))], phrases(row.summary)]);
  return table(["Name", "Summary"], cells);
}

function borrowed(view: View.BorrowedMembers | undefined): RootContent[] {
  if (!view) return [];
  const groups = view.groups.map((group) => {
    const names = new Map(group.members.toReversed().map(({ name, href }) => [name, link(href, inlineCode(name))]));
    return [paragraph(text(`From ${group.from}: `), ...separated([...names.values()].reverse()))];
  });
  const more = view.omitted > 0 ? [[paragraph(text(`And ${view.omitted} more`))]] : [];
  return [heading(2, view.title), list([...groups, ...more])];
}

function typeUse({ code }: View.TypeUse): PhrasingContent {
  return link(code.find((token) => token.href)?.href, text(textOf(code)));
}

function linkTo(target: View.Link): PhrasingContent {
  return link(target.href, text(target.text));
}
