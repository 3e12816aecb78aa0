// Signs in a sample's text that it means something other than what the binder took it for.
import type { Api } from "../../model/api.ts";
import { isComponent } from "../../model/components.ts";
import { isMember } from "../../model/kinds.ts";
import type { Use } from "../../model/uses.ts";

const DECLARED_TYPE = /\b(?:class|struct|interface|enum|record)[ \t]+(?!class\b|struct\b)(\w+)/g;
const DECLARED_EXTENSION = /\b(\w+)\s*(?:<[\w\s,]{1,200}>\s*)?\(\s*this\s+\w/g;
const IMPORTED_NAMESPACE = /^[ \t]*(?:global[ \t]+)?using[ \t]+([\w.]+)[ \t]*;/gm;
const ARGUMENTS_START = /^\s*(?:<[^();]*>\s*)?\(/;
/** Strings and characters come first, so that what is in them is passed over. */
const ARGUMENT_PARTS = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/[/*]|[()[\]{}]/g;

/** The types and extension methods that a sample declares, which another sample may use. */
export function namesDeclaredIn(code: string): string[] {
  return [...code.matchAll(DECLARED_TYPE), ...code.matchAll(DECLARED_EXTENSION)].map(([, name = ""]) => name);
}

/** In `new Observer()`, the name is not that of the API's interface: it stands for a class of the reader's own. */
export function placeholdersIn(code: string, uses: readonly Use[]): string[] {
  const isCreated = ({ start, end }: Use) =>
    /\bnew\s+$/.test(code.slice(Math.max(0, start - 20), start)) && ARGUMENTS_START.test(code.slice(end));
  return uses.filter((use) => use.symbol.kind === "interface" && isCreated(use)).map(({ symbol }) => symbol.name);
}

/** A Razor page is often named after the data that it shows, and the data is what a block of C# means. */
export function namesComponent(uses: readonly Use[]): boolean {
  return uses.some(({ symbol }) => isComponent(isMember(symbol) ? symbol.container : symbol));
}

/** Any type or member of the code could then come from there. */
export function importsUnknownNamespace(code: string, api: Api): boolean {
  return [...code.matchAll(IMPORTED_NAMESPACE)].some(([, name]) => !api.find(`N:${name}`));
}

/** Whether a comment may stand for arguments of the call whose name ends at an offset, or its list is never closed. */
export function mayLeaveArgumentsOut(code: string, nameEnd: number): boolean {
  const rest = code.slice(nameEnd);
  const start = ARGUMENTS_START.exec(rest)?.[0];
  if (start === undefined) return true;
  let depth = 1;
  for (const [part] of rest.slice(start.length).matchAll(ARGUMENT_PARTS)) {
    if (part.startsWith("/") && depth === 1) return true;
    if ("([{".includes(part)) depth++;
    if (")]}".includes(part) && --depth === 0) return false;
  }
  return true;
}
