// The one gate for a repository's files on their way into the site. A browser gives the script of a page, an SVG or
// other XML the rights of the whole site, so without `trustHtml` such a file is made unable to run, or is left out.
import { basename } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../../workspace/context.ts";
import { hasExtension } from "../../workspace/files/paths.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { markdownRules } from "../rules.ts";
import { inertHtml } from "./html.ts";
import { isMedia } from "./media.ts";
import { inertSvg, isDataXml } from "./svg.ts";

const PAGES = [".htm", ".html"];
/** These run whatever they start with: in the browser, once it has unpacked them, or on the server. */
const PROGRAMS = [".asp", ".aspx", ".eml", ".jsp", ".mht", ".mhtml", ".php", ".phtml", ".shtml", ".svgz"];
/** Every host gives these a type that no browser takes for markup. */
const TEXTS = [".css", ".csv", ".js", ".json", ".md", ".txt"];
/** XML starts so in any encoding, and so does all that a browser takes for HTML when a host names no type. */
const MARKUP_START = /^[\s\0\xef\xbb\xbf\xfe\xff]*(<|$)/;
const SNIFFED_BYTES = 1024;
const SCRIPT = /<(\w+:)?script\b|\son[a-z]+\s*=\s*["']/i;

/** What to publish for a file. Undefined after a warning. */
export function copyOf(file: string, { settings, reader, report }: Context): (() => Uint8Array) | undefined {
  if (!reader.canCopy(file, report)) return undefined;
  if (settings.trustHtml || !couldRun(file, reader)) return () => reader.copy(file);
  const bytes = reader.bytes(file, report);
  if (!bytes) return undefined;
  const inert = inertForm(file, bytes);
  if (!inert) warn(file, "was left out, because a browser could run it", report);
  else if (SCRIPT.test(bytes.toString("latin1"))) warn(file, "has script, which its copy will not run", report);
  return inert && (() => inert);
}

/** For a file that is readable. */
export function couldRun(file: string, reader: Reader): boolean {
  if (hasExtension(file, ".svg", ...PAGES, ...PROGRAMS)) return true;
  if (isMedia(file) || hasExtension(file, ...TEXTS) || !reader.canCopy(file, () => {})) return false;
  const parts = reader.open(file);
  try {
    const start = MARKUP_START.exec(parts.read(0, SNIFFED_BYTES).toString("latin1"));
    return start !== null && (start[1] === "<" || parts.size > SNIFFED_BYTES);
  } finally {
    parts.close();
  }
}

function inertForm(file: string, bytes: Buffer): Buffer | undefined {
  if (hasExtension(file, ".svg")) return inertSvg(bytes);
  if (hasExtension(file, ...PAGES)) return inertHtml(bytes);
  // Under a name that a host does not know, the same XML could be read as HTML.
  return hasExtension(file, ".xml") && isDataXml(bytes) ? bytes : undefined;
}

function warn(file: string, problem: string, report: Report): void {
  report({
    rule: markdownRules.activeContent,
    message: `'${basename(file)}' ${problem}.`,
    remedy: 'Set "trustHtml" in csdoc.json to publish it as it is.',
    place: { file },
  });
}
