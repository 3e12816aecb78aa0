// Keeps a browser from running the script of a copied page, by a policy that comes before all else in it.

const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'">`;
/** UTF-8's byte order mark and the document type, which must stay first. */
const PROLOGUE = /^(\xef\xbb\xbf)?([ \t\r\n]*<!doctype[ -=?-~\t\r\n]*>)?/i;

/** Undefined for UTF-16, in which the policy would not be read. */
export function inertHtml(bytes: Buffer): Buffer | undefined {
  const text = bytes.toString("latin1");
  if (text.includes("\0")) return undefined;
  // Such as the file by which a search engine verifies a site's owner.
  if (!text.includes("<")) return bytes;
  return Buffer.from(text.replace(PROLOGUE, `$&${POLICY}`), "latin1");
}
