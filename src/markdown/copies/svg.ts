// A browser runs the script of an SVG that is opened by its own URL, and never that of one which it shows as a picture.
// So an SVG that is more than a plain drawing is published as the picture inside a second SVG.
import { parseXml, XmlDocumentType, XmlElement, type XmlNode, XmlProcessingInstruction } from "@rgrove/parse-xml";

const DRAWING_ELEMENTS = new Set(
  `a circle clipPath defs desc ellipse filter g image line linearGradient marker mask metadata path pattern polygon
  polyline radialGradient rect stop style svg switch symbol text textPath title tspan use`.split(/\s+/),
);
const SAFE_URL = /^(#|https?:|data:image\/(png|jpeg|gif|webp)[;,])/;
const RUNNING_NAMESPACE = /www\.w3\.org\/(1999\/xhtml|1998\/Math|1999\/XSL|2000\/svg)/;

export function inertSvg(bytes: Buffer): Buffer {
  if (isPlainXml(bytes, isDrawing)) return bytes;
  const root = /<svg\s[^<>]*>/.exec(bytes.toString("latin1"))?.[0] ?? "";
  const written = (name: string) => new RegExp(`\\s${name}\\s*=\\s*["']([\\w\\s.,%+-]*)["']`).exec(root)?.[1];
  const [, , boxWidth, boxHeight] =
    written("viewBox")
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const size = {
    width: written("width"),
    height: written("height"),
    viewBox: boxHeight && `0 0 ${boxWidth} ${boxHeight}`,
  };
  const attributes = Object.entries(size).map(([name, value]) => (value ? ` ${name}="${value}"` : ""));
  const picture = `<image width="100%" height="100%" href="data:image/svg+xml;base64,${bytes.toString("base64")}"/>`;
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg"${attributes.join("")}>${picture}</svg>\n`);
}

/** XML that a browser shows as its source: a sitemap, a schema or a project file. */
export function isDataXml(bytes: Buffer): boolean {
  return isPlainXml(bytes, ({ attributes }) => !Object.values(attributes).some((each) => RUNNING_NAMESPACE.test(each)));
}

function isDrawing({ name, attributes }: XmlElement): boolean {
  const isSafe = ([key, value]: [string, string]) =>
    !/^on/i.test(key) && (!key.endsWith("href") || SAFE_URL.test(value));
  return (DRAWING_ELEMENTS.has(name) || /^fe[A-Z]\w+$/.test(name)) && Object.entries(attributes).every(isSafe);
}

/** Style sheets, a document type's own declarations and other encodings could all bring in what the tree does not show. */
function isPlainXml(bytes: Buffer, accepts: (element: XmlElement) => boolean): boolean {
  function isPlain(node: XmlNode): boolean {
    if (node instanceof XmlProcessingInstruction) return false;
    if (node instanceof XmlDocumentType) return node.internalSubset === null;
    return !(node instanceof XmlElement) || (accepts(node) && node.children.every(isPlain));
  }
  const text = bytes.toString("utf8");
  if (/^[^>]*\sencoding\s*=\s*["'](?!(utf-8|us-ascii|iso-8859-1)["'])/i.test(text)) return false;
  try {
    return parseXml(text, { preserveDocumentType: true }).children.every(isPlain);
  } catch {
    return false;
  }
}
