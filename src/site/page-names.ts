// File names that are DocFX's wherever every file system can hold them.
import { createHash } from "node:crypto";

/** File systems allow 255 bytes. The rest is for a suffix, the extension and a temporary name. */
const MAX_BYTES = 200;
const HASH_LENGTH = 10;

/** Windows takes these for devices, whatever follows their first dot. */
const DEVICE_NAME = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** The name of the page for a uid, without its extension. */
export function pageName(uid: string): string {
  const name = uid.replace(/[`#<>:"/\\|?*\p{Cc}]/gu, "-").replace(DEVICE_NAME, "$1_");
  return Buffer.byteLength(name) <= MAX_BYTES ? name : shorten(name);
}

/** Gives out paths that stay distinct where letter case and Unicode normalization are ignored. */
export function createPathClaims(taken: readonly string[]): (stem: string) => string {
  const claimed = new Set(taken.map(fold));
  return (stem) => {
    let path = `${stem}.html`;
    for (let suffix = 1; claimed.has(fold(path)); suffix++) path = `${stem}_${suffix}.html`;
    claimed.add(fold(path));
    return path;
  };
}

/** A path as a URL. */
export function encodePath(path: string): string {
  return /[^\w./-]/.test(path) ? path.split("/").map(encodeURIComponent).join("/") : path;
}

function fold(path: string): string {
  return path.normalize().toUpperCase();
}

function shorten(name: string): string {
  const hash = createHash("sha256").update(name).digest("hex").slice(0, HASH_LENGTH);
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MAX_BYTES - HASH_LENGTH - 1));
  return `${name.slice(0, read)}-${hash}`;
}
