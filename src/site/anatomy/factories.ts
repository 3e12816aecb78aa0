// The members that give an instance of a type, other than its constructors.
import { hasParameterList } from "../../model/kinds.ts";
import { nameOf, typeName } from "../../model/names.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import { usersOf } from "../type/usage.ts";
import { type Entry, entriesByName } from "./panel.ts";

/** A member that returns one of these counts as giving its type argument. */
const WRAPPERS = new Set([
  "T:System.Nullable`1",
  "T:System.Threading.Tasks.Task`1",
  "T:System.Threading.Tasks.ValueTask`1",
]);

export interface Factories {
  methods: Entry[];
  /** Static fields and properties. */
  values: Entry[];
  /** Each is named for the type that it converts from. */
  conversions: Entry[];
}

/** The plain ones first, and then in written order, as authors put the usual way first. */
export function factoriesOf(type: TypeSymbol, page: PageContext): Factories {
  const statics = type.members.filter((member) => member.modifiers.includes("static") && !member.explicitInterface);
  const sources = statics.filter((member) => supplies(member, type) && page.api.shows(member));
  sources.sort((a, b) => Number(returnsItself(b)) - Number(returnsItself(a)));
  const conversions = sources.filter((member) => member.name === "op_Implicit");
  return {
    methods: entriesByName(sources.filter((member) => member.kind === "method")),
    values: entriesByName(sources.filter((member) => member.kind === "field" || member.kind === "property")),
    conversions: entriesByName(conversions, ({ parameters }) => parameters.map((each) => typeName(each.type)).join()),
  };
}

/** The shown members of other types that give one, those that take arguments before properties. */
export function suppliersOf(type: TypeSymbol, page: PageContext): Entry[] {
  const users = usersOf(page)(type).returning;
  const suppliers = users.filter((member) => supplies(member, type) && !onlyGivesBack(member));
  suppliers.sort((a, b) => Number(hasParameterList(b)) - Number(hasParameterList(a)));
  return entriesByName(suppliers, supplierName);
}

function supplierName(member: MemberSymbol): string {
  return nameOf(member.container) + (member.kind === "indexer" ? "[…]" : `.${nameOf(member)}`);
}

function returnsItself({ type, container }: MemberSymbol): boolean {
  return type?.kind === "named" && type.symbol === container;
}

/** Whether its caller most likely had the instance already. */
function onlyGivesBack({ name, accessors }: MemberSymbol): boolean {
  return name === "Deconstruct" || accessors.some(({ kind, access }) => kind !== "get" && access === "public");
}

/** Whether it gives an instance without taking one. `Max(a, b)` does not. */
function supplies(member: MemberSymbol, type: TypeSymbol): boolean {
  const outputs = member.parameters.filter((each) => each.refKind === "out").map((each) => each.type);
  const gives = [member.type, ...outputs].some((each) => each && isInstance(each, type));
  return gives && !member.parameters.some((each) => each.refKind !== "out" && isInstance(each.type, type));
}

function isInstance(used: Type, type: TypeSymbol): boolean {
  if (used.kind !== "named") return false;
  return used.symbol === type || (WRAPPERS.has(used.symbol.id) && used.args.some((arg) => isInstance(arg, type)));
}
