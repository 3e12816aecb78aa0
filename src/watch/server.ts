// Serves a site from memory to this machine alone. A URL is only ever a key into the site's files, never a path on disk.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { posix } from "node:path";
import { lookup } from "mrmime";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { systemErrorCode } from "../diagnostics/system-error.ts";
import { bytesOf, type OutputFile } from "../output/output-file.ts";
import { packageFile } from "../package-files.ts";
import { encodePath } from "../site/links/page-names.ts";
import type { Build } from "./builder.ts";
import { failureOf } from "./failure.ts";
import type { Live } from "./live.ts";

const ADDRESS = "127.0.0.1";
const DEFAULT_PORT = 8080;
const PORTS_TO_TRY = 100;
/** Any other name is a stranger's, pointed at this machine to read the site. The port differs behind a tunnel. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const EVENTS_PATH = "/.csdoc/events";
const CLIENT_FILES = new Map([
  ["/.csdoc/client.js", "templates/watch/client.js"],
  ["/.csdoc/client.css", "templates/watch/client.css"],
]);
/** Stands in for a page that cannot be made. The client shows why. */
const BLANK_PAGE = '<!doctype html><html lang="en"><head><title>csdoc</title></head><body></body></html>';

export interface SiteServer {
  url: string;
  close(): Promise<void>;
}

/** Without a port, it takes the first free one from 8080 on. */
export async function startServer(live: Live, port: number | undefined): Promise<SiteServer> {
  const server = createServer((request, response) => respond(request, response, live));
  // After a long build, the timer for an idle connection would fire ahead of a request that has come on it meanwhile.
  server.keepAliveTimeout = 0;
  await listen(server, port);
  const address = server.address();
  async function close(): Promise<void> {
    server.close().closeAllConnections();
    await once(server, "close");
  }
  return { url: `http://${ADDRESS}:${typeof address === "object" ? address?.port : port}/`, close };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  const ports = port === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, step) => DEFAULT_PORT + step) : [port];
  let problem = "";
  for (const each of ports) {
    try {
      await once(server.listen(each, ADDRESS), "listening");
      return;
    } catch (error) {
      const code = systemErrorCode(error);
      if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
      problem = code === "EACCES" ? "is reserved" : "is in use";
    }
  }
  throw new UsageError(`Port ${ports[0]} ${problem}.`, "Choose another with --port, or any free one with --port 0.");
}

async function respond(request: IncomingMessage, response: ServerResponse, live: Live): Promise<void> {
  response.setHeader("Cache-Control", "no-store").setHeader("X-Content-Type-Options", "nosniff");
  // The search index is a script, which another site's page could otherwise load and read.
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  const path = pathOf(request);
  const clientFile = CLIENT_FILES.get(path ?? "");
  if (!OWN_HOST.test(request.headers.host ?? "")) {
    send(response, 403, ".txt", `csdoc answers only to ${ADDRESS} and localhost.\n`);
  } else if (request.method !== "GET" && request.method !== "HEAD") {
    send(response.setHeader("Allow", "GET, HEAD"), 405, ".txt", "The site can only be read.\n");
  } else if (path === undefined) {
    send(response, 400, ".txt", "This is not a valid address.\n");
  } else if (path === EVENTS_PATH) {
    live.listen(response);
  } else if (clientFile) {
    send(response, 200, clientFile, readFileSync(packageFile(clientFile)));
  } else {
    while (live.next) await live.next;
    serveSite(path, response, live);
    live.lastUsed = performance.now();
  }
}

function pathOf({ url = "" }: IncomingMessage): string | undefined {
  try {
    return url.startsWith("/") ? decodeURIComponent(url.replace(/\?.*/s, "")) : undefined;
  } catch {
    return undefined;
  }
}

function serveSite(path: string, response: ServerResponse, live: Live): void {
  const { build } = live;
  const sendPage = (status: number, html: string) => send(response, status, ".html", withClient(html, live.buildId));
  try {
    const file = build && findFile(path.endsWith("/") ? `${path}index.html` : path, build);
    const moved = build && !file && (findFile(`${path}/index.html`, build) ?? findFile(`${path}.html`, build));
    if (!build) sendPage(503, BLANK_PAGE);
    else if (file?.path.endsWith(".html")) sendPage(200, textOf(file));
    else if (file) send(response, 200, file.path, bytesOf(file));
    else if (moved) response.writeHead(302, { Location: `/${encodePath(moved.path)}` }).end();
    else sendPage(404, notFoundPage(build));
  } catch (error) {
    live.fail(failureOf(error));
    sendPage(500, BLANK_PAGE);
  }
}

/** The site is at the root. Its 404 page links through the path that it is published under, so that works too. */
function findFile(path: string, { files, run }: Build): OutputFile | undefined {
  const { baseUrl, siteVersion = "" } = run.settings;
  const published = posix.join(URL.parse(baseUrl ?? "")?.pathname ?? "/", siteVersion, "/");
  return files.get(path.slice(1)) ?? (path.startsWith(published) ? files.get(path.slice(published.length)) : undefined);
}

/** It is shown at any depth, and its links start from the root. */
function notFoundPage({ files }: Build): string {
  const file = files.get("404.html");
  return file ? textOf(file).replace(/<head>/i, '$&<base href="/">') : BLANK_PAGE;
}

function textOf(file: OutputFile): string {
  return Buffer.from(bytesOf(file)).toString();
}

function withClient(html: string, buildId: string): string {
  const script = `<script type="module" src="/.csdoc/client.js" data-csdoc-build="${buildId}"></script>`;
  const end = html.lastIndexOf("</body>");
  return end < 0 ? html + script : html.slice(0, end) + script + html.slice(end);
}

function send(response: ServerResponse, status: number, name: string, body: string | Uint8Array): void {
  const type = lookup(name) ?? "application/octet-stream";
  response.writeHead(status, { "Content-Type": type.startsWith("text/") ? `${type}; charset=utf-8` : type }).end(body);
}
