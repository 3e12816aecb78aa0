// File names that are DocFX's wherever every file system can hold them.
import { foldPath, portableStem } from "../../workspace/files/portable-names.ts";

/** The name of the page for a uid, without its extension. */
export function pageName(uid: string): string {
  return portableStem(uid.replace(/[`#]/g, "-"));
}

/** Gives out paths that stay distinct where letter case and Unicode normalization are ignored. */
export function createPathClaims(taken: readonly string[]): (stem: string) => string {
  const claimed = new Set(taken.map(foldPath));
  return (stem) => {
    let path = `${stem}.html`;
    for (let suffix = 1; claimed.has(foldPath(path)); suffix++) path = `${stem}_${suffix}.html`;
    claimed.add(foldPath(path));
    return path;
  };
}

/** A path as a URL. */
export function encodePath(path: string): string {
  return /[^\w./-]/.test(path) ? path.split("/").map(encodeURIComponent).join("/") : path;
}
