// Turns a file's bytes into text, by their byte order mark or else by what they look like.
import { isUtf8 } from "node:buffer";

export interface Decoded {
  text: string;
  /** The encoding that was assumed where neither the bytes nor the settings gave one. */
  guess?: "UTF-8" | "Windows-1252";
}

/** Windows' numbers for the code pages whose names do not hold them. */
const CODE_PAGE_NAMES = new Map([
  ["866", "ibm866"],
  ["932", "shift_jis"],
  ["936", "gbk"],
  ["949", "euc-kr"],
  ["950", "big5"],
  ["65001", "utf-8"],
]);

/** Whether the `encoding` setting may have this value: a name such as `shift_jis`, or a code page such as `1251`. */
export function isKnownEncoding(encoding: string): boolean {
  try {
    decodeAs(encoding, new Uint8Array());
    return true;
  } catch {
    return false;
  }
}

/** Undefined where the bytes are not text. `encoding` is for files that are not Unicode. */
export function decode(bytes: Buffer, encoding: string | undefined): Decoded | undefined {
  const utf16 = utf16Order(bytes);
  if (utf16) return asText({ text: decodeAs(utf16, bytes) });
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return asText({ text: bytes.toString("utf8", 3) });
  if (isUtf8(bytes)) return asText({ text: bytes.toString("utf8") });
  const codePage = declaredCodePage(bytes) ?? encoding;
  if (codePage) return asText({ text: decodeAs(codePage, bytes) });
  const damaged = bytes.toString("utf8");
  if (isMostlyUtf8(damaged)) return asText({ text: damaged, guess: "UTF-8" });
  return asText({ text: decodeAs("windows-1252", bytes), guess: "Windows-1252" });
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const codePage = /^(?:cp|windows-)?(\d+)$/i.exec(encoding)?.[1];
  const decoder = new TextDecoder(codePage ? (CODE_PAGE_NAMES.get(codePage) ?? `windows-${codePage}`) : encoding);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses its quotes and dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** What an XML file's declaration names. One that claims to be Unicode here has already been shown wrong. */
function declaredCodePage(bytes: Buffer): string | undefined {
  const name = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
  return name && !/^utf/i.test(name) && isKnownEncoding(name) ? name : undefined;
}

/** Without a mark, UTF-16 shows by the zero that accompanies each ASCII character, always on the same side. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 2048);
  if (!sample.includes(0)) return undefined;
  const zerosFirst = sample.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const zerosSecond = sample.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.abs(zerosFirst - zerosSecond) < sample.length / 8) return undefined;
  return zerosSecond > zerosFirst ? "utf-16le" : "utf-16be";
}

/** Text in a code page seldom forms UTF-8 sequences, so more good ones than bad means UTF-8 with some damage. */
function isMostlyUtf8(text: string): boolean {
  const good = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  const bad = text.match(/\ufffd/g)?.length ?? 0;
  return good > 2 * bad;
}

/** A stray control character in a literal is legal C#; binary data is full of them, from its start. */
function asText(decoded: Decoded): Decoded | undefined {
  const sample = decoded.text.slice(0, 4096);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being counted.
  const controls = sample.match(/[\x00-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > sample.length / 25 ? undefined : decoded;
}
