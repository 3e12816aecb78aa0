// Decides which of the binder's faults in a sample are findings, and words them.
import { once } from "../../caching/memoize.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { closestMatch } from "../../diagnostics/suggest.ts";
import { listedBriefly } from "../../diagnostics/words.ts";
import { isDocumented } from "../../markdown/samples/samples.ts";
import type { Api } from "../../model/api.ts";
import { indexExtensions, receiverOf } from "../../model/extensions/extensions.ts";
import { ancestorsOf } from "../../model/inherited/inherited.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import type { Fault } from "../../model/uses.ts";
import { mayLeaveArgumentsOut } from "./doubts.ts";
import { isMisspelling } from "./misspelling.ts";
import { sampleRules, UPDATE_OR_TURN_OFF } from "./rules.ts";

type Judge = (fault: Fault, code: string) => Diagnostic | undefined;

/** `ownNames` are those that the samples declare. Only the API's own types are judged. */
export function createFaultJudge(api: Api, ownNames: ReadonlySet<string>): Judge {
  const extensions = once(() => indexExtensions(api));
  const isJudged = (type: TypeSymbol) => isDocumented(type, api) && !ownNames.has(type.name);
  const judgedSymbol = (type: Type) => (type.kind === "named" && isJudged(type.symbol) ? type.symbol : undefined);

  function missingMember(fault: Fault & { kind: "noMember" }, code: string): Diagnostic | undefined {
    const type = judgedSymbol(fault.type);
    if (!type) return undefined;
    // In `Options.Size`, the first name is more likely a property of the code around the sample.
    if (fault.isStatic && type.kind !== "enum" && !type.members.some(isStatic)) return undefined;

    const extending = extensions()
      .extensionsOf(type)
      .map(({ member }) => member);
    // The binder finds no member where extension methods of that name exist and none of them fits.
    const overloads = extending.filter(({ name }) => name === fault.name);
    if (overloads.length > 0) return fault.isInvoked ? noOverload(fault, overloads, code) : undefined;

    const members = [type, ...ancestorsOf(type).map(({ symbol }) => symbol)].flatMap((each) => each.members);
    const names = [...members, ...extending, ...type.nestedTypes].filter(api.shows).map(({ name }) => name);
    const misspelt = names.find((name) => isMisspelling(fault.name, name));
    const suggestion =
      misspelt ?? closestMatch(fault.name, names) ?? names.find((name) => isAsyncTwin(fault.name, name));
    const remedy = suggestion ? `Did you mean '${suggestion}'?` : UPDATE_OR_TURN_OFF;

    const mayBeExtension = fault.couldBeUnseenExtension && fault.isInvoked && !fault.isStatic && !misspelt;
    if (mayBeExtension) {
      const message = `The sample calls '${fault.name}', which is no method of '${nameOf(type)}' and no known extension.`;
      return { rule: sampleRules.unknownMethod, message, remedy };
    }
    const message = `The sample uses '${fault.name}', which '${nameOf(type)}' does not have.`;
    return { rule: sampleRules.missingMember, message, remedy };
  }

  /** Other packages give many overloads to what they declare themselves, and to the platform's types. */
  function isOwnAlone(member: MemberSymbol): boolean {
    const receiver = receiverOf(member);
    if (receiver && !isOfApi(receiver.type)) return false;
    const inherited = [member.overrides ?? [], (member.implements ?? []).map((each) => each.member)].flat();
    return isJudged(member.container) && inherited.every((each) => each.assembly.origin === "source");
  }

  function isOfApi(type: Type): boolean {
    return type.kind === "parameter" ? type.parameter.constraintTypes.some(isOfApi) : judgedSymbol(type) !== undefined;
  }

  function noOverload({ name, end }: Fault, overloads: readonly MemberSymbol[], code: string): Diagnostic | undefined {
    const labels = new Set(overloads.filter(api.shows).map((each) => labelOf(each)));
    if (labels.size === 0 || !overloads.every(isOwnAlone) || mayLeaveArgumentsOut(code, end)) return undefined;
    const kind = overloads[0]?.kind === "constructor" ? "constructor" : "overload";
    return {
      rule: sampleRules.noOverload,
      message: `No ${kind} of '${name}' can take the sample's arguments.`,
      remedy: `There ${labels.size === 1 ? "is" : "are"} ${listedBriefly([...labels], 160)}.`,
    };
  }

  return (fault, code) => {
    if (ownNames.has(fault.name)) return undefined;
    return fault.kind === "noMember" ? missingMember(fault, code) : noOverload(fault, fault.overloads, code);
  };
}

function isStatic(member: MemberSymbol): boolean {
  return member.modifiers.includes("static") && member.kind !== "operator" && member.access === "public";
}

function isAsyncTwin(a: string, b: string): boolean {
  return `${a}Async` === b || `${b}Async` === a;
}
