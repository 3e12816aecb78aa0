// Cuts XML into tags and text. Whatever is not well-formed comes out as the text that was typed, with a fault.

export type Token =
  | { kind: "text"; text: string; end: number }
  | { kind: "ignored"; end: number }
  | { kind: "start"; name: string; attributes?: Record<string, string>; isEmpty: boolean; start: number; end: number }
  | { kind: "end"; name: string; start: number; end: number };

export interface Fault {
  offset: number;
  message: string;
  remedy: string;
}

/** Much as XML defines it, by ranges. Unicode's classes of letters would take milliseconds to compile. */
const NAME_START = String.raw`A-Za-z_\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u2c00-\u2fef\u3041-\udfff\uf900-\ufdcf`;
const NAME = String.raw`[${NAME_START}][${NAME_START}\d:.-]*`;
const TAG_START = new RegExp(`<(${NAME})`, "y");
const END_TAG = new RegExp(String.raw`</(${NAME})\s*>`, "y");
const ATTRIBUTE = new RegExp(String.raw`\s*(${NAME})\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]*[^\s"'<>/]))`, "y");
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

export interface Scan {
  xml: string;
  /** Where the next token starts. */
  offset: number;
  faults: Fault[];
  /** Delimiters that the rest of the text is known to lack, so that it is searched for each only once. */
  absent: string[];
}

export function nextToken(scan: Scan): Token {
  const { xml, offset } = scan;
  const bracket = xml.indexOf("<", offset);
  const token = bracket === offset ? readMarkup(scan, offset) : readText(scan, bracket < 0 ? xml.length : bracket);
  scan.offset = token.end;
  return token;
}

function readText({ xml, offset, faults }: Scan, end: number): Token {
  return { kind: "text", text: decode(xml.slice(offset, end), offset, faults), end };
}

/** Each reader gives nothing if the text there is not its kind of markup. */
function readMarkup(scan: Scan, start: number): Token {
  const token =
    scan.xml[start + 1] === "/" ? readEndTag(scan, start) : (readStartTag(scan, start) ?? readSpan(scan, start));
  if (token) return token;
  scan.faults.push({ offset: start, message: "This '<' starts no tag.", remedy: "Write it as '&lt;'." });
  return { kind: "text", text: "<", end: start + 1 };
}

function readStartTag({ xml, faults }: Scan, start: number): Token | undefined {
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
  return { kind: "start", name, attributes, isEmpty, start, end: TAG_END.lastIndex };
}

function readEndTag({ xml }: Scan, start: number): Token | undefined {
  const name = matchAt(END_TAG, xml, start)?.[1];
  return name === undefined ? undefined : { kind: "end", name, start, end: END_TAG.lastIndex };
}

function readSpan({ xml, absent }: Scan, start: number): Token | undefined {
  const span = SPANS.find(({ open }) => xml.startsWith(open, start));
  if (!span || absent.includes(span.close)) return undefined;
  const close = xml.indexOf(span.close, start + span.open.length);
  if (close < 0) {
    absent.push(span.close);
    return undefined;
  }
  const end = close + span.close.length;
  if (span.open !== CDATA) return { kind: "ignored", end };
  return { kind: "text", text: xml.slice(start + CDATA.length, close), end };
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
