// Cuts a sample out of a source file's text, by region or by lines, for guides and for `<code source region>`.
import { closestMatch } from "../../diagnostics/suggest.ts";

/** Lines count from 1, and `last` is included. Without `last` the range runs to the end of the file. */
export interface LineRange {
  first: number;
  last?: number;
}

/** With neither, the sample is the whole file. */
export interface SampleSelector {
  region?: string;
  /** As written: `3-7,12`. */
  lines?: string;
  /** Whether a `#region` keeps the tags in it, and a tag the `#region`s. */
  keepsOtherKind?: boolean;
  /** Whether the markers of regions within the sample stay. By default they do, except in a region. */
  keepsMarkers?: boolean;
}

/** `lines` has the number in the file of each line of the code. `problem` completes the sentence "The file …". */
export type Sample = { code: string; lines: number[] } | { problem: string; remedy: string };

interface Line {
  text: string;
  number: number;
}

/** A language that has no regions has them in its comments. C++ writes `#pragma region`. */
const COMMENT_START = String.raw`^\s*(?:(?:\/\/|\/\*|<!--|\(\*|@\*|<%--|--|'|#|;|::|rem\b)\s*)?#\s*(?:pragma\s+)?`;
const REGION_START = new RegExp(String.raw`${COMMENT_START}region\b\s*"?(.*?)"?(?: ?(?:-->|\*[/)@]|--%>))?$`, "i");
const REGION_END = new RegExp(String.raw`${COMMENT_START}end\s?region\b`, "i");
/** `// <name>` and `// </name>`, in the comments of C#, XML, shells, Visual Basic and SQL. */
const TAG = /^\s*(?:\/\/|<!--|#|'|--)\s*<(\/?)([\w.-]+)>\s*(?:-->)?$/;

/** The selected lines without their common indent, and without the markers of regions inside a region. */
export function cutSample(text: string, selector: SampleSelector): Sample {
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());
  if (selector.region !== undefined) return cutRegion(lines, selector.region, selector);
  if (selector.lines !== undefined) return cutLines(lines, selector.lines);
  return sampleOf(numbered(lines).filter(({ text }) => selector.keepsMarkers !== false || !isMarker(text)));
}

/** Reads `12`, `12-16`, `L12-L16`, `9-` and lists of them with commas. */
export function parseLineRanges(text: string): LineRange[] | undefined {
  const ranges: LineRange[] = [];
  for (const part of text.split(",")) {
    const [, first, dash, last] = /^L?(\d+)(?:(-)(?:L?(\d+))?)?$/i.exec(part.trim()) ?? [];
    if (first === undefined) return undefined;
    ranges.push(dash && !last ? { first: Number(first) } : { first: Number(first), last: Number(last ?? first) });
  }
  return ranges;
}

function cutLines(lines: string[], written: string): Sample {
  const ranges = parseLineRanges(written);
  if (!ranges) return { problem: `has no lines '${written}'`, remedy: "Write them as 3-7,12." };
  const outside = ranges.find(({ first, last = lines.length }) => first < 1 || first > last || last > lines.length);
  if (outside) {
    const range = `${outside.first}-${outside.last ?? ""}`;
    return { problem: `has no lines ${range}`, remedy: `Choose lines from 1 to ${lines.length}, or use a #region.` };
  }
  return sampleOf(ranges.flatMap(({ first, last }) => numbered(lines.slice(first - 1, last), first)));
}

function cutRegion(lines: string[], region: string, { keepsMarkers, keepsOtherKind }: SampleSelector): Sample {
  const names = lines.map(openedName);
  const lowerNames = names.map((name) => name?.toLowerCase());
  let start = lowerNames.indexOf(region.toLowerCase());
  if (start < 0) start = lowerNames.indexOf(`snippet${region.toLowerCase()}`);
  if (start < 0) {
    const suggestion = closestMatch(
      region,
      names.filter((name) => name !== undefined),
    );
    const remedy = suggestion
      ? `Did you mean '${suggestion}'?`
      : `Put the sample between '#region ${region}' and '#endregion'.`;
    return { problem: `has no region '${region}'`, remedy };
  }

  const rest = lines.slice(start + 1);
  const length = REGION_START.test(lines[start] ?? "") ? regionLength(rest) : tagLength(rest, lowerNames[start]);
  if (length < 0) return { problem: `does not end its region '${region}'`, remedy: "Add the marker that ends it." };
  const isOtherKind = (line: string) => TAG.test(line) !== TAG.test(lines[start] ?? "");
  const isKept = (line: string) => keepsMarkers || !isMarker(line) || (keepsOtherKind && isOtherKind(line));
  return sampleOf(numbered(rest.slice(0, length), start + 2).filter(({ text }) => isKept(text)));
}

function openedName(line: string): string | undefined {
  const tag = TAG.exec(line);
  return tag?.[1] === "" ? tag[2] : REGION_START.exec(line)?.[1]?.trim();
}

function regionLength(lines: string[]): number {
  let depth = 1;
  for (const [index, line] of lines.entries()) {
    if (REGION_START.test(line)) depth++;
    if (REGION_END.test(line)) depth--;
    if (depth === 0) return index;
  }
  return -1;
}

function tagLength(lines: string[], lowerName: string | undefined): number {
  return lines.findIndex((line) => {
    const tag = TAG.exec(line);
    return tag?.[1] === "/" && tag[2]?.toLowerCase() === lowerName;
  });
}

function isMarker(line: string): boolean {
  return REGION_START.test(line) || REGION_END.test(line) || TAG.test(line);
}

function numbered(lines: string[], first = 1): Line[] {
  return lines.map((text, index) => ({ text, number: first + index }));
}

/** Without the common indent, and without empty lines at the start and the end. */
function sampleOf(lines: Line[]): Sample {
  const hasText = ({ text }: Line) => text !== "";
  const kept = lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1);
  const indent = kept.filter(hasText).reduce((least, { text }) => Math.min(least, text.search(/\S/)), Infinity);
  return { code: kept.map(({ text }) => text.slice(indent)).join("\n"), lines: kept.map(({ number }) => number) };
}
