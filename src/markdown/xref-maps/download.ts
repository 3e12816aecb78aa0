// Fetches a URL through the proxy that the environment names, which Node's own `fetch` would ignore.

import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { HttpProxyAgent } from "http-proxy-agent";
import { HttpsProxyAgent } from "https-proxy-agent";
import { getProxyForUrl } from "proxy-from-env";

const TIMEOUT_MS = 120_000;
const MOST_REDIRECTS = 10;

/** The body as it was sent, which may be gzip. The errors' messages are causes, worded for users. */
export async function download(start: URL, maxMegabytes: number): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let url = start;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await request(url, signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return bodyOf(response, maxMegabytes);
    response.destroy();
    const next = statusCode >= 300 && statusCode < 400 && headers.location && URL.parse(headers.location, url.href);
    if (!next || !/^https?:$/.test(next.protocol)) throw new Error(`the server answered ${statusCode}`);
    url = next;
  }
  throw new Error("it redirects too often");
}

async function request(url: URL, signal: AbortSignal): Promise<IncomingMessage> {
  const isSecure = url.protocol === "https:";
  const proxy = getProxyForUrl(url.href);
  const Agent = isSecure ? HttpsProxyAgent : HttpProxyAgent;
  const headers = { "accept-encoding": "gzip", "user-agent": "csdoc" };
  const sent = (isSecure ? https : http).get(url, { agent: proxy ? new Agent(proxy) : false, headers, signal });
  const [response] = await once(sent, "response");
  // From here on, a failure comes out of the response.
  sent.on("error", () => {});
  return response;
}

async function bodyOf(response: IncomingMessage, maxMegabytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > maxMegabytes * 2 ** 20) throw new Error(`it is larger than ${maxMegabytes} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
