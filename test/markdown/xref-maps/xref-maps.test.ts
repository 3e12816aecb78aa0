import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith } from "../../support/folder.ts";
import { linksIn, readGuideFiles } from "../../support/guides.ts";
import { planSources } from "../../support/site.ts";

const references = `references:
- uid: Logs.ILog
  name: ILog
  href: api/Logs.ILog.html
  commentId: T:Logs.ILog
- uid: Logs.Sink\`1
  name: 'Sink<T>'
  href: api/Logs.Sink-1.html
- uid: Other.Level
  href: api/Other.Level.html
- uid: Logs.Run
  href: javascript:alert(1)
`;
const map = `### YamlMime:XRefMap\nbaseUrl: https://logs.example/v1\n${references}`;

test("a guide links through a map in YAML of any layout or in JSON, and only to http", async () => {
  const json = JSON.stringify({ references: [{ uid: "Json.Node", name: "Node", href: "https://json.example/node" }] });
  const flow = "references: [{ uid: Flow.Pipe, href: 'https://flow.example/pipe' }]";
  const { html, problems } = await readGuideFiles(
    {
      "a.yml": map,
      "b.json": json,
      "c.yml": flow,
      "README.md": "<xref:Logs.Sink`1> <xref:Json.Node> <xref:Flow.Pipe> <xref:Logs.Run>",
    },
    { xrefMaps: ["a.yml", "b.json", "c.yml"] },
  );
  expect(linksIn(html["index.html"])).toEqual([
    "Sink<T> -> https://logs.example/v1/api/Logs.Sink-1.html",
    "Node -> https://json.example/node",
    "Flow.Pipe -> https://flow.example/pipe",
  ]);
  expect(problems).toEqual([expect.stringContaining("'Logs.Run' names no documented symbol")]);
});

test("a missing package's type links out only where a using makes it certain", async () => {
  const code = "using Logs; public class Dome { public void Open(ILog log, Sink<int> sink, Level level) { } }";
  const { files } = await planSources({ "a.yml": map, "Dome.cs": code }, { xrefMaps: ["a.yml"] });
  expect(files["api/Dome.html"]).toContain('href="https://logs.example/v1/api/Logs.ILog.html"');
  expect(files["api/Dome.html"]).toContain('href="https://logs.example/v1/api/Logs.Sink-1.html"');
  expect(files["api/Dome.html"]).not.toContain("Other.Level");
});

test("a local map that does not say where its site is gets one warning", async () => {
  const { problems } = await readGuideFiles({ "a.yml": references }, { xrefMaps: ["a.yml"] });
  expect(problems).toEqual([
    expect.stringContaining("a.yml unread-xref-map: This xref map does not say where its site is."),
  ]);
});

test("a map at a URL is fetched only when asked, and then comes from the cache", async () => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(request.url === "/site/xrefmap.yml" ? 200 : 404).end(references);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  vi.stubEnv("XDG_CACHE_HOME", folderWith());
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close().closeAllConnections();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  const read = (fetchXrefs, path = "/site/xrefmap.yml") =>
    readGuideFiles({ "README.md": "<xref:Logs.ILog>" }, { xrefMaps: [origin + path], fetchXrefs });

  expect((await read(false)).problems[0]).toContain("was not fetched. Pass --fetch-xrefs");
  expect(requests).toEqual([]);
  for (const fetchXrefs of [true, true, false]) {
    expect(linksIn((await read(fetchXrefs)).html["index.html"])).toEqual([`ILog -> ${origin}/site/api/Logs.ILog.html`]);
  }
  expect(requests).toEqual(["/site/xrefmap.yml"]);
  expect((await read(true, "/gone?key=secret")).problems[0]).toContain(
    "/gone could not be fetched (the server answered 404)",
  );
});
