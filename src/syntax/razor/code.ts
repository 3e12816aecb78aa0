// The members of a component's `@code` blocks.

import type { TypeDeclaration } from "../declarations.ts";
import type { Island, RazorScan, Span } from "./scan.ts";

/** Stands for a template. It is a letter, and so a name to C#, from a script that keeps it out of real names. */
const TEMPLATE = "\u1438";

const STAND_INS: Record<Island["kind"], string> = { statement: ";", template: TEMPLATE, comment: " " };

/** The file with all but the C# of its blocks blanked out, so that what is left keeps its lines and columns. */
export function codeOf(text: string, { blocks, islands }: RazorScan): string {
  const inMarkup = [{ end: 0 }, ...blocks].map(({ end }, index) => ({
    start: end,
    end: blocks[index]?.start ?? text.length,
  }));
  const blanks: (Span & Partial<Island>)[] = [...inMarkup, ...islands];
  let code = "";
  for (const { start, end, kind } of blanks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < code.length) continue;
    const blank = text.slice(start, end).replace(/[^\n]/g, " ");
    code += text.slice(code.length, start) + (kind ? STAND_INS[kind] + blank.slice(1) : blank);
  }
  return code;
}

/** An initializer that holds markup is shown as a long one is. */
export function withoutTemplates(type: TypeDeclaration): TypeDeclaration {
  return {
    ...type,
    members: type.members.map((each) => (each.initializer?.includes(TEMPLATE) ? { ...each, initializer: "…" } : each)),
    nestedTypes: type.nestedTypes.map(withoutTemplates),
  };
}
