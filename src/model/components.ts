// What a Razor component takes from the markup that uses it, by the Razor compiler's rules.

import { EDITOR_REQUIRED, findAttribute, PARAMETER } from "./attributes.ts";
import { selfType, substitute, substitutionOf } from "./generics.ts";
import { allInterfaces, symbolsOf, withBases } from "./hierarchy.ts";
import { uidOf } from "./ids.ts";
import type { MemberSymbol, MemberUse, Type, TypeSymbol } from "./symbols.ts";

const NAMESPACE = "Microsoft.AspNetCore.Components";

export interface ComponentParameter extends MemberUse {
  /** With the type arguments of its base filled in. */
  type: Type;
  /** An `EventCallback` is an event, and a `RenderFragment` is content. */
  role: "value" | "event" | "content";
  isRequired: boolean;
  /** Whether `@bind-` works on it, as there is a callback of its name with `Changed`. */
  isTwoWay: boolean;
  /** Whether it takes the attributes that match no other parameter. */
  takesOthers: boolean;
}

export function isComponent(type: TypeSymbol): boolean {
  if (type.kind !== "class") return false;
  // Its base may be in a package that is not on disk.
  if (type.members.some(({ synthesis }) => synthesis === "razor")) return true;
  return symbolsOf(allInterfaces(type)).some(({ id }) => id === `T:${NAMESPACE}.IComponent`);
}

/** A derived component does not inherit them. */
export function routesOf({ attributes }: TypeSymbol): string[] {
  return attributes
    .filter(({ type }) => type.kind === "named" && uidOf(type.symbol) === `${NAMESPACE}.RouteAttribute`)
    .map((route) => route.arguments[0]?.value)
    .filter((template) => typeof template === "string");
}

/** Its own and its inherited ones. */
export function parametersOfComponent(type: TypeSymbol): ComponentParameter[] {
  const uses = [...nearestProperties(type).values()].filter(({ member }) => isParameter(member));
  const callbacks = new Set(uses.filter(({ member }) => isCallback(member.type)).map(({ member }) => member.name));
  return uses.flatMap(({ member, through }) => {
    if (!member.type) return [];
    const settings = findAttribute(member, PARAMETER)?.arguments ?? [];
    return {
      member,
      through,
      type: substitute(member.type, substitutionOf(through)),
      role: roleOf(member.type),
      isRequired: findAttribute(member, EDITOR_REQUIRED) !== undefined,
      isTwoWay: callbacks.has(`${member.name}Changed`),
      takesOthers: settings.some(({ name, value }) => name === "CaptureUnmatchedValues" && value === true),
    };
  });
}

/** A property hides its bases' of the same name, unless it only overrides one without repeating `[Parameter]`. */
function nearestProperties(type: TypeSymbol): Map<string, MemberUse> {
  const properties = new Map<string, MemberUse>();
  for (const through of withBases(selfType(type)).filter((each) => each.kind === "named")) {
    for (const member of through.symbol.members) {
      if (member.kind !== "property" || member.explicitInterface || properties.has(member.name)) continue;
      const leavesItToBase = member.modifiers.includes("override") && !findAttribute(member, PARAMETER);
      if (!leavesItToBase) properties.set(member.name, { member, through });
    }
  }
  return properties;
}

function isParameter(property: MemberSymbol): boolean {
  const isSettable = property.accessors.some(({ kind, access }) => kind !== "get" && access === "public");
  return isSettable && !property.modifiers.includes("static") && findAttribute(property, PARAMETER) !== undefined;
}

function roleOf(type: Type): ComponentParameter["role"] {
  if (type.kind !== "named" || type.symbol.namespace !== NAMESPACE) return "value";
  if (type.symbol.name === "EventCallback") return "event";
  return type.symbol.name === "RenderFragment" ? "content" : "value";
}

function isCallback(type: Type | undefined): boolean {
  return type?.kind === "named" && (type.symbol.kind === "delegate" || roleOf(type) === "event");
}
