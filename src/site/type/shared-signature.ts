// Takes out of overloads' signatures what they all have: their attributes, and how other frameworks' modifiers differ.
import { dequal } from "dequal";
import type { Code, Difference, MemberView } from "../view.ts";

type Signed = Pick<MemberView<unknown>, "signature" | "differences">;

export interface FactoredSignatures {
  attributes: Code | undefined;
  differences: Difference[];
  own: Signed[];
}

export function factorSignatures(members: readonly Signed[]): FactoredSignatures {
  const attributes = commonTo(members.map(({ signature }) => signature.filter(isAttribute)));
  const differences = commonTo(members.map(differencesOfHead)) ?? [];
  return {
    // The last token of the attributes is the line break after them.
    attributes: attributes?.length ? attributes.slice(0, -1) : undefined,
    differences,
    own: members.map((member) => ({
      signature: unbroken(attributes ? member.signature.filter((token) => !isAttribute(token)) : member.signature),
      differences: differences.length > 0 ? [] : member.differences,
    })),
  };
}

function commonTo<Value>([first, ...others]: readonly Value[]): Value | undefined {
  return others.every((other) => dequal(other, first)) ? first : undefined;
}

function isAttribute({ kind }: Code[number]): boolean {
  return kind === "attribute";
}

/** Each as `void Write(…)`. Undefined if a framework's declaration also differs after the name. */
function differencesOfHead({ signature, differences }: Signed): Difference[] | undefined {
  const afterName = (code: Code) => code.findIndex(({ kind }) => kind === "name") + 1;
  const tailOf = (code: Code) => code.slice(afterName(code)).reduce((tail, { text }) => tail + text, "");
  const ownTail = tailOf(unbroken(signature));
  if (differences.some(({ code }) => tailOf(code) !== ownTail)) return undefined;
  return differences.map(({ where, code }) => ({
    where,
    code: [...code.slice(0, afterName(code)), { kind: "text", text: "(…)" }],
  }));
}

/** Signatures are easier to compare with one to a line. */
function unbroken(code: Code): Code {
  return code.map((token) =>
    token.kind === "text" && token.text.includes("\n")
      ? { ...token, text: token.text.replace(/(?<=[([])\n */, "").replace(/\n */, " ") }
      : token,
  );
}
