// Names that the file systems of Windows, macOS and Linux can all hold.
import { createHash } from "node:crypto";
import { posix } from "node:path";

/** File systems allow 255 bytes. The rest is for a suffix, the extension and a temporary name. */
const MAX_BYTES = 200;
const HASH_LENGTH = 10;

/** Windows takes these for devices, whatever follows their first dot. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A name without its extension. One that is safe already stays as it is. */
export function portableStem(stem: string): string {
  const name = stem.replace(/[<>:"/\\|?*\p{Cc}]/gu, "-").replace(DEVICE_NAME, "$1_");
  return Buffer.byteLength(name) <= MAX_BYTES ? name : shorten(name);
}

/** A relative path with forward slashes. */
export function portablePath(path: string): string {
  return path.split("/").map(portableName).join("/");
}

/** The same for all paths that are one file where letter case and Unicode normalization are ignored. */
export function foldPath(path: string): string {
  return path.normalize().toUpperCase();
}

function portableName(name: string): string {
  const extension = /^\.\w{1,20}$/.exec(posix.extname(name))?.[0] ?? "";
  const portable = portableStem(name.slice(0, name.length - extension.length)) + extension;
  // Windows drops a dot or a space from the end of a name.
  return portable.replace(/[. ]$/, "_");
}

function shorten(name: string): string {
  const hash = createHash("sha256").update(name).digest("hex").slice(0, HASH_LENGTH);
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES - HASH_LENGTH - 1));
  return `${name.slice(0, read)}-${hash}`;
}
