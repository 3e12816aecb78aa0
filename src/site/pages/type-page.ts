// The page of a class, struct, interface, enum or delegate.

import { groupBy } from "../../collections/group.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import { widestLevel } from "../../model/access.ts";
import { asSeenBy, frameworksOf } from "../../model/frameworks.ts";
import { nameOf } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { anatomyOf } from "../anatomy/anatomy.ts";
import { catalogOf, namespaceTitle, sortTypes } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { realUsesOf } from "../examples/real-uses.ts";
import { docfxAnchors } from "../links/docfx-anchors.ts";
import { fileNameOf } from "../links/file-names.ts";
import { packageLink, packageNameOf } from "../packages/packages.ts";
import { isNew } from "../symbol/changed.ts";
import { signatureCode } from "../symbol/code.ts";
import { commentView, descriptionOf } from "../symbol/comment.ts";
import { differencesOf } from "../symbol/differences.ts";
import { relationsOf } from "../symbol/lineage.ts";
import { availabilityOf, noticesOf } from "../symbol/status.ts";
import { extensionsView, inheritedView } from "../type/borrowed-members.ts";
import { componentView } from "../type/component.ts";
import { diagramOf } from "../type/diagram.ts";
import { derivedTypes, implementers, shownBases, shownInterfaces, symbolList, typeList } from "../type/inheritance.ts";
import { memberGroups } from "../type/member-groups.ts";
import { usageView } from "../type/usage.ts";
import type { CommentView, Link, MemberGroupView, MemberView, OutlineItem, TypeView } from "../view.ts";
import { outlineItem, referenceLink, rowGroup, typeRows } from "./rows.ts";

/** With more members than this, the outline names only their groups, and the browser lays out only those in view. */
const MANY_MEMBERS = 400;

export function typeView<Text extends Rendered>(type: TypeSymbol, page: PageContext<Text>): TypeView<Text> {
  const namespace = namespaceLink(type, page);
  const seen = asSeenBy(page.api.access, type);
  const comment = commentView(type, page);
  const component = componentView(type, page);
  const groups = memberGroups(type, page);
  const nested = sortTypes(type.nestedTypes.filter(page.api.shows));
  const nestedTypes = rowGroup("nested-types", page.words.say("members.nestedTypes"), typeRows(nested, page));
  const extensions = extensionsView(type, page);
  const inherited = inheritedView(type, page);
  const realUses = realUsesOf([type], page);
  const usage = usageView(type, page);
  const { diagram, bases, interfaces, derived, implementers } = inheritanceView(type, page);
  const isLarge = groups.reduce((count, group) => count + group.members.length, 0) > MANY_MEMBERS;
  return {
    title: nameOf(type),
    description: descriptionOf(type, page),
    breadcrumbs: [referenceLink(page), namespace, ...containerLinks(type, page)],
    outline: [
      ...(component?.groups.map(outlineItem) ?? []),
      ...discussionOutline(comment, page),
      ...(realUses ? [{ text: page.words.say("uses.title"), href: "#real-uses" }] : []),
      ...groups.map((group) => (isLarge ? outlineItem(group) : groupOutline(group, page))),
      ...[nestedTypes, extensions, inherited, usage].flatMap((section) => (section ? [outlineItem(section)] : [])),
    ],
    kind: kindOf(type),
    anchors: docfxAnchors(type, page),
    level: levelOf(type),
    isLarge,
    isNew: isNew(type, page),
    signature: signatureCode(type, page),
    notices: noticesOf(type, page.words),
    availability: availabilityOf(seen, page.words),
    differences: differencesOf(type, page),
    comment,
    relations: relationsOf(type, page),
    namespace,
    packages: type.assembly.packages?.map(({ id }) => packageLink(id, page)),
    assembly: type.assembly.name,
    isAssemblyImplied: packageNameOf(type) === type.assembly.name && type.assembly.packages?.length === 1,
    frameworks: frameworksOf(seen).join(", "),
    files: fileLinks(type, page),
    diagram,
    bases,
    interfaces,
    derived,
    implementers,
    component,
    anatomy: anatomyOf(type, page),
    realUses,
    groups,
    nestedTypes,
    extensions,
    inherited,
    usage,
  };
}

/** What the diagram or the declaration shows is not listed as well. */
function inheritanceView(type: TypeSymbol, page: PageContext) {
  const diagram = diagramOf(type, page);
  const inherited = shownInterfaces(type, page).filter((each) => !type.interfaces.includes(each));
  return {
    diagram,
    bases: diagram && !diagram.hasAllBases ? typeList(shownBases(type, page).reverse(), page) : undefined,
    interfaces: typeList(inherited, page),
    derived: diagram?.hasAllDerived ? undefined : symbolList(derivedTypes(type, page), page),
    implementers: symbolList(implementers(type, page), page),
  };
}

function discussionOutline(comment: CommentView<Rendered> | undefined, { words }: PageContext): OutlineItem[] {
  return [
    ...(comment?.remarks ? [{ text: words.say("comment.remarks"), href: "#remarks" }] : []),
    ...(comment?.examples.length ? [{ text: words.say("comment.examples"), href: "#examples" }] : []),
  ];
}

/** Overloads are one entry, for their heading. Explicit implementations, which few readers look for, are none. */
function groupOutline(group: MemberGroupView<Rendered>, page: PageContext): OutlineItem {
  const listed = group.id === "constructors" ? [] : group.members.filter((member) => !member.isExplicit);
  const named = [...groupBy(listed, (member) => outlineName(member, page))];
  const children = named.map(([text, members]) => ({
    text,
    href: `#${members[0]?.overloadsId ?? members[0]?.id}`,
    level: widestLevel(members),
  }));
  return { children: listed.length > 1 ? children : [], ...outlineItem(group) };
}

function outlineName({ name, parameters }: MemberView<Rendered>, { words }: PageContext): string {
  if (parameters.startsWith("[")) return name + parameters;
  if (name.startsWith("implicit operator ")) return words.say("members.implicitConversions");
  return name.startsWith("explicit operator ") ? words.say("members.explicitConversions") : name;
}

function kindOf({ kind, modifiers }: TypeSymbol): string {
  if (!modifiers.includes("record")) return kind;
  return kind === "class" ? "record" : "record struct";
}

function namespaceLink(type: TypeSymbol, page: PageContext): Link {
  const namespace = catalogOf(page).get(type.namespace)?.namespace;
  return namespace
    ? { text: namespaceTitle(namespace, page.words), href: page.links.toSymbol(namespace) }
    : { text: type.namespace };
}

function containerLinks({ container }: TypeSymbol, page: PageContext): Link[] {
  if (!container) return [];
  return [...containerLinks(container, page), { text: container.name, href: page.links.toSymbol(container) }];
}

function fileLinks(type: TypeSymbol, page: PageContext): Link[] {
  const { repository } = page.settings;
  const links = new Map<string, Link>();
  for (const { place } of type.declarations) {
    const text = fileNameOf(place.file, repository);
    if (!links.has(text)) links.set(text, { text, href: page.links.toSource(place.file, place.line) });
  }
  return [...links.values()];
}
