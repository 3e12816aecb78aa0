// Cuts XML into tags and text. Whatever is not well-formed comes out as the text that was typed, with a fault.

export type Token =
  | { kind: "text"; text: string }
  | { kind: "start"; name: string; attributes?: Record<string, string>; isEmpty: boolean; start: number; end: number }
  | { kind: "end"; name: string; start: number; end: number };

export interface Fault {
  offset: number;
  message: string;
  remedy: string;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_:.-]*`;
const TAG_START = new RegExp(`<(${NAME})`, "uy");
const END_TAG = new RegExp(String.raw`</(${NAME})\s*>`, "uy");
const ATTRIBUTE = new RegExp(String.raw`\s*(${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]*[^\s"'<>/]))`, "uy");
const TAG_END = /\s*(\/?)>/y;
const ENTITY = /&(?:(lt|gt|amp|quot|apos);|#(\d{1,7});|#x([\da-fA-F]{1,6});)?/g;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const CDATA = "<![CDATA[";

/** Markup that runs from one delimiter to another, whatever is between them. */
const SPANS = [
  { open: CDATA, close: "]]>" },
  { open: "<!--", close: "-->" },
  { open: "<?", close: "?>" },
  { open: "<!DOCTYPE", close: ">" },
];

interface Scan {
  xml: string;
  tokens: Token[];
  faults: Fault[];
  /** Delimiters that the rest of the text is known to lack, so that it is searched for each only once. */
  absent: string[];
}

export function tokenize(xml: string, faults: Fault[]): Token[] {
  const scan: Scan = { xml, tokens: [], faults, absent: [] };
  let offset = 0;
  while (offset < xml.length) {
    const bracket = xml.indexOf("<", offset);
    const end = bracket < 0 ? xml.length : bracket;
    if (end > offset) scan.tokens.push({ kind: "text", text: decode(xml.slice(offset, end), offset, faults) });
    offset = bracket < 0 ? end : readMarkup(scan, bracket);
  }
  return scan.tokens;
}

/** Each reader gives the offset after what it read, or nothing if the text there is not its kind of markup. */
function readMarkup(scan: Scan, start: number): number {
  const end =
    scan.xml[start + 1] === "/" ? readEndTag(scan, start) : (readStartTag(scan, start) ?? readSpan(scan, start));
  if (end !== undefined) return end;
  scan.faults.push({ offset: start, message: "This '<' starts no tag.", remedy: "Write it as '&lt;'." });
  scan.tokens.push({ kind: "text", text: "<" });
  return start + 1;
}

function readStartTag({ xml, tokens, faults }: Scan, start: number): number | undefined {
  const name = matchAt(TAG_START, xml, start)?.[1];
  if (name === undefined) return undefined;

  let attributes: Record<string, string> | undefined;
  let offset = TAG_START.lastIndex;
  for (let match = matchAt(ATTRIBUTE, xml, offset); match; match = matchAt(ATTRIBUTE, xml, offset)) {
    const [, key = "", doubleQuoted, singleQuoted, bare] = match;
    const value = doubleQuoted ?? singleQuoted ?? bare ?? "";
    if (bare !== undefined) {
      faults.push({ offset: start, message: `The value of '${key}' has no quotes.`, remedy: "Put it in quotes." });
    }
    offset = ATTRIBUTE.lastIndex;
    attributes ??= {};
    attributes[key] = decode(value, offset - value.length - 1, faults);
  }

  const close = matchAt(TAG_END, xml, offset);
  if (!close) return undefined;
  const isEmpty = close[1] === "/";
  tokens.push({ kind: "start", name, attributes, isEmpty, start, end: TAG_END.lastIndex });
  return TAG_END.lastIndex;
}

function readEndTag({ xml, tokens }: Scan, start: number): number | undefined {
  const name = matchAt(END_TAG, xml, start)?.[1];
  if (name === undefined) return undefined;
  tokens.push({ kind: "end", name, start, end: END_TAG.lastIndex });
  return END_TAG.lastIndex;
}

function readSpan({ xml, tokens, absent }: Scan, start: number): number | undefined {
  const span = SPANS.find(({ open }) => xml.startsWith(open, start));
  if (!span || absent.includes(span.close)) return undefined;
  const end = xml.indexOf(span.close, start + span.open.length);
  if (end < 0) {
    absent.push(span.close);
    return undefined;
  }
  if (span.open === CDATA) tokens.push({ kind: "text", text: xml.slice(start + CDATA.length, end) });
  return end + span.close.length;
}

/** Only XML's own entities are expanded: a declared one could read a file or grow without bound. */
function decode(text: string, start: number, faults: Fault[]): string {
  if (!text.includes("&")) return text;
  return text.replace(ENTITY, (typed, name?: string, decimal?: string, hex?: string, index = 0) => {
    if (name) return ENTITIES[name] ?? typed;
    const code = decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
    if (isXmlCharacter(code)) return String.fromCodePoint(code);
    faults.push({
      offset: start + index,
      message: "This '&' starts no entity that XML defines.",
      remedy: "Write it as '&amp;', or write the character itself.",
    });
    return typed;
  });
}

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0x10ffff);
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
