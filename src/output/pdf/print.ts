// Has a browser print one self-contained HTML document.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../../diagnostics/system-error.ts";

const TIMEOUT_MINUTES = 30;

/** It stands before all else, so that no template or trusted HTML can run a script or load anything. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
const PROLOGUE = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">`;

/** No policy stops `<meta http-equiv="refresh">`, which would have the browser leave the book for another file. */
const META_TAG = /<meta(?=[\s/>])/gi;

const FLAGS = [
  "--headless",
  "--no-first-run",
  "--no-pdf-header-footer",
  "--generate-pdf-document-outline",
  // The browser's own requests, such as for updates, fail too.
  "--disable-background-networking",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  // Chromium refuses to start its sandbox as root, which is the usual user in a container.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

export function printToPdf(html: string, browser: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "csdoc-pdf-"));
  try {
    const [source, pdf] = [join(folder, "book.html"), join(folder, "book.pdf")];
    writeFileSync(source, PROLOGUE + html.replace(META_TAG, "<link"));
    const args = [`--user-data-dir=${join(folder, "profile")}`, `--print-to-pdf=${pdf}`, pathToFileURL(source).href];
    const { error, stderr } = spawnSync(browser, [...FLAGS, ...args], {
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
      timeout: TIMEOUT_MINUTES * 60_000,
    });
    if (!error && existsSync(pdf)) return readFileSync(pdf);
    throw failureOf(browser, error, stderr);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

function failureOf(browser: string, error: Error | undefined, stderr: string | null): UsageError {
  const smaller = "narrow the book with --include";
  if (systemErrorCode(error) === "ETIMEDOUT") {
    return new UsageError(`${browser} printed no PDF in ${TIMEOUT_MINUTES} minutes.`, `Try again, or ${smaller}.`);
  }
  const reason = error?.message ?? stderr?.trim().split("\n").at(-1);
  const message = `${browser} printed no PDF${reason ? ` (${reason})` : ""}.`;
  return new UsageError(message, `Set CSDOC_BROWSER to another Chrome, Chromium or Edge, or ${smaller}.`);
}
