// What the user of a Razor component needs first: where it is served, and what its tag takes.

import { compareNames } from "../../collections/compare.ts";
import type { Rendered } from "../../markdown/prose/prose.ts";
import { widestLevel } from "../../model/access.ts";
import { type ComponentParameter, isComponent, parametersOfComponent, routesOf } from "../../model/components.ts";
import { baseChain } from "../../model/hierarchy.ts";
import { typeName } from "../../model/names.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import { typeCode } from "../symbol/code.ts";
import { shortSummary } from "../symbol/comment.ts";
import { statusOf } from "../symbol/status.ts";
import type { ComponentView, ParameterRow } from "../view.ts";

const GROUPS = [
  { role: "value", id: "component-parameters" },
  { role: "event", id: "component-events" },
  { role: "content", id: "component-content" },
] as const;

export function componentView<Text extends Rendered>(
  type: TypeSymbol,
  page: PageContext<Text>,
): ComponentView<Text> | undefined {
  if (type.kind !== "class") return undefined;
  const lastBase = baseChain(type).at(-1);
  const unknownBase = lastBase?.kind === "unresolved" ? typeName(lastBase) : undefined;
  if (!unknownBase && !isComponent(type)) return undefined;

  const parameters = parametersOfComponent(type)
    .filter(({ member }) => page.api.shows(member))
    .sort((a, b) => Number(b.isRequired) - Number(a.isRequired) || compareNames(a.member.name, b.member.name));
  const routes = routesOf(type);
  if (parameters.length === 0 && routes.length === 0) return undefined;
  const groups = GROUPS.flatMap(({ role, id }) => {
    const rows = parameters.filter((each) => each.role === role).map((each) => rowOf(each, type, page));
    return rows.length === 0 ? [] : { id, title: page.words.say(`component.${role}`), level: widestLevel(rows), rows };
  });
  return { routes, groups, unknownBase };
}

function rowOf<Text extends Rendered>(
  { member, through, type, isRequired, isTwoWay, takesOthers }: ComponentParameter,
  component: TypeSymbol,
  page: PageContext<Text>,
): ParameterRow<Text> {
  const marks = [
    isRequired && page.words.say("component.required"),
    isTwoWay && page.words.say("component.twoWay"),
    takesOthers && page.words.say("component.takesOthers"),
  ];
  return {
    name: member.name,
    href: page.links.toSymbol(member),
    type: typeCode(type, page),
    marks: marks.filter((mark) => mark !== false),
    status: statusOf(member),
    summary: shortSummary(member, page),
    from:
      through.symbol === component ? undefined : { text: typeName(through), href: page.links.toSymbol(through.symbol) },
    level: levelOf(member),
  };
}
