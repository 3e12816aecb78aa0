import { createHash } from "node:crypto";

/** Ties a stored verdict to the sources that it was given for. */
export function fingerprintOf({ before, after }) {
  return createHash("sha256").update(`${before}\n${after}`).digest("hex").slice(0, 12);
}
