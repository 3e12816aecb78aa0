import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { zipOf } from "../../binaries/support.ts";
import { folderWith } from "../../support/folder.ts";
import { linksIn, readGuideFiles } from "../../support/guides.ts";

const mapOf = (...uids) =>
  `baseUrl: https://logs.example/\nreferences:\n${uids.map((uid) => `- uid: ${uid}\n  href: ${uid}.html\n`).join("")}`;
const redirection = (prefix, href) => `redirections:\n- uidPrefix: ${prefix}\n  href: ${href}\n`;

beforeEach(() => {
  vi.stubEnv("XDG_CACHE_HOME", folderWith());
  for (const name of Object.keys(process.env).filter((each) => /_proxy$/i.test(each))) vi.stubEnv(name, "");
});
afterEach(() => vi.unstubAllEnvs());

async function serve(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answer(request.url, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { server, requests, origin: `http://127.0.0.1:${server.address().port}` };
}

async function read(map, files = {}) {
  const site = await readGuideFiles(
    { "README.md": "<xref:Logs.Log>", ...files },
    { xrefMaps: [map], fetchXrefs: true },
  );
  return { problems: site.problems, isLinked: linksIn(site.html["index.html"]).join().endsWith("Logs.Log.html") };
}

const LINKED = { problems: [], isLinked: true };

test("a map may be in gzip, or in a ZIP archive whose main map redirects to the others", async () => {
  expect(await read("m.yml.gz", { "m.yml.gz": gzipSync(mapOf("Logs.Log")) })).toEqual(LINKED);
  const zip = zipOf({ "xrefmap.yml": redirection("Logs", "logs.yml"), "logs.yml": mapOf("Logs.Log") });
  expect(await read("m.zip", { "m.zip": zip })).toEqual(LINKED);
  expect((await read("m.gz", { "m.gz": gzipSync("x").subarray(0, 12) })).problems[0]).toContain(
    "could not be unpacked",
  );
});

test("a server's redirect, its compression and a map's redirections are followed, each map once", async () => {
  const { origin, requests } = await serve((url, response) => {
    if (url === "/latest.yml") response.writeHead(302, { location: "/main.yml" }).end();
    else if (url === "/main.yml") response.end(redirection("Logs", "logs.yml"));
    else
      response
        .writeHead(200, { "content-encoding": "gzip" })
        .end(gzipSync(redirection("L", "latest.yml") + mapOf("Logs.Log")));
  });
  expect(await read(`${origin}/latest.yml`)).toEqual(LINKED);
  expect(requests).toEqual(["/latest.yml", "/main.yml", "/logs.yml"]);
});

test("a redirection gives only the uids with its prefix, and a server's map cannot lead to a file", async () => {
  expect((await read("a.yml", { "a.yml": redirection("Other", "b.yml"), "b.yml": mapOf("Logs.Log") })).isLinked).toBe(
    false,
  );
  const { origin } = await serve((_, response) => response.end(redirection("Logs", "file:///b.yml")));
  expect((await read(`${origin}/a.yml`)).problems[0]).toContain("redirects to what is not an http or https URL");
});

test("a sign-in page is not cached", async () => {
  const answers = ["<html>Manage cookie preferences</html>", mapOf("Logs.Log")];
  const { origin } = await serve((_, response) => response.end(answers.shift()));
  expect((await read(`${origin}/a.yml`)).problems[0]).toContain("has no list of references");
  expect(await read(`${origin}/a.yml`)).toEqual(LINKED);
});

test("the environment's proxy is asked, unless NO_PROXY names the host", async () => {
  const site = await serve((_, response) => response.end(mapOf("Logs.Log")));
  const proxy = await serve((_, response) => response.end(mapOf("Logs.Log")));
  proxy.server.on("connect", (request, socket) => {
    proxy.requests.push(`CONNECT ${request.url}`);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  vi.stubEnv("HTTP_PROXY", proxy.origin);
  vi.stubEnv("HTTPS_PROXY", proxy.origin);
  expect(await read(`${site.origin}/a.yml`)).toEqual(LINKED);
  expect((await read(`${site.origin.replace("http", "https")}/b.yml`)).problems[0]).toContain("answered 403");
  expect(proxy.requests).toEqual([`${site.origin}/a.yml`, `CONNECT ${new URL(site.origin).host}`]);

  vi.stubEnv("NO_PROXY", "127.0.0.1");
  expect(await read(`${site.origin}/c.yml`)).toEqual(LINKED);
  expect(site.requests).toEqual(["/c.yml"]);
});
