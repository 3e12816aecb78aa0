// Markup-like text is put everywhere that a repository can put it, and each output is parsed as its reader would.
import { runInNewContext } from "node:vm";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { githubReport } from "../../src/checks/reports/github.ts";
import { sarifReport } from "../../src/checks/reports/sarif.ts";
import { formatDiagnostic } from "../../src/diagnostics/format.ts";
import { markdownParser, parseRawHtml } from "../../src/markdown/processor.ts";
import { RECEIVER } from "../../src/site/browser/format.ts";
import { folderWith, writeFiles } from "../support/folder.ts";
import { built, checked, checkout, commitAll, docfxJson, filesWith, git, isWindows, project } from "./built.ts";

const TEXT = `'"><canary x=1 canary=1>' canary=1 " canary=1 </script></title>--> [a](canary:1) \`<canary>\` {{7}}\u001b[31m`;
const NAME = isWindows ? "' canary=1 [a](b)" : `'"><canary canary=1>[a](canary:1)`;
const LITERAL = JSON.stringify(`${TEXT}\n\`\`\`\n<canary>\n::canary::`);
const xml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`).replace("\u001b", "");
const XML = xml(TEXT);
const YAML = JSON.stringify(TEXT);
const RAW = `<canary canary="1"><a href="canary:1" canary="1">a</a><img src="x" canary="1"/></canary>`;

const code = (version) => `using System;
namespace Sky;
/// <summary>${XML} ${RAW} <c>${XML}</c> <see href="canary:1">${XML}</see> <see langword="${XML}"/>
/// <see href="https://example.org/${XML}"/> <see cref="${XML}"/> <paramref name="${XML}"/> <![CDATA[${TEXT}]]></summary>
/// <remarks><code language="${XML}" title="${XML}">${XML}
/// \`\`\`
/// ${XML}</code><note type="${XML}">${XML}</note>
/// <list type="table"><item><term>${XML}</term><description>| ${XML}</description></item></list></remarks>
/// <typeparam name="${XML}">${XML}</typeparam><seealso href="canary:1">${XML}</seealso><seealso cref="${XML}"/>
[Obsolete(${LITERAL}, DiagnosticId = ${LITERAL}, UrlFormat = "canary:{0}")]
public class Dome {
  public const string Text = ${LITERAL} + "${version}";
  public string State { get; set; } = ${LITERAL};
  private readonly string field = ${LITERAL};
  public Dome(string text = ${LITERAL}) { }
  public Dome() : this(${LITERAL}) { }
  /// <param name="${XML}">${XML}</param><exception cref="${XML}">${XML}</exception>
  [System.Diagnostics.CodeAnalysis.Experimental(${LITERAL}, UrlFormat = "canary:{0}")]
  public void Open${version}([System.ComponentModel.Description(${LITERAL})] string text = ${LITERAL}) { }
#if NET8_0
  public void Newer() { }
#endif
}
public class Hatch : Dome { }`;

const LABEL = TEXT.replaceAll('"', "#quot;");
const GUIDE = `---
title: ${YAML}
description: ${YAML}
uid: ${YAML}
---
## ${TEXT.replace(/[!-/:-@[-`{-~]/g, "\\$&")}
${RAW} [a](canary:1) ![${XML}](<${XML}> "${XML}") <a id="${XML}" href="#${XML}">a</a> <xref:${encodeURI(TEXT)}>

\`\`\`${NAME}
${TEXT}
\`\`\`
\`\`\`mermaid
graph TD
a["${LABEL}"] -->|"${LABEL}"| b
\`\`\`
\`\`\`mermaid
graph TD
a --> b
style a fill:"><canary>,stroke:red" canary="1
click a "canary:1"
\`\`\`
\`\`\`mermaid
sequenceDiagram
participant A as ${NAME}
A->>B: ${NAME}
Note over A: ${NAME}
\`\`\`
`;

const FILES = {
  "Sky.csproj": project(`<PropertyGroup><AssemblyName>${XML}</AssemblyName><TargetFramework/>
    <TargetFrameworks>net8.0;${xml(NAME)}</TargetFrameworks></PropertyGroup>`),
  [`${NAME}.cs`]: code(1),
  [`docs/${NAME}/${NAME}.md`]: GUIDE,
  [`docs/${NAME}.md`]: "Untitled.",
  "docs/moved.md": `---\nredirect_url: ${JSON.stringify(`https://example.org/${TEXT}`)}\n---`,
  "docs/script.md": "---\nredirect_url: canary:1\n---",
  [`logo.${NAME}`]: "",
};

const CONFIGS = {
  "csdoc.json": {
    "csdoc.json": JSON.stringify({
      title: TEXT,
      footer: `${TEXT} ${RAW}`,
      logo: `logo.${NAME}`,
      links: [{ text: TEXT, href: `https://example.org/${TEXT}` }],
      baseUrl: `https://example.org/'"><canary>/`,
      sourceUrl: `https://example.org/${TEXT}/{path}`,
    }),
  },
  "docfx.json": {
    "docfx.json": docfxJson(
      { globalMetadata: { _appName: TEXT, _appTitle: TEXT, _appFooter: RAW }, [TEXT]: 1 },
      { src: [{ files: ["*.csproj"] }] },
    ),
    "toc.yml": `- name: ${YAML}\n  href: docs/\n- name: ${YAML}\n  href: canary:1`,
    "docs/toc.yml": `- name: ${YAML}\n  href: ${JSON.stringify(`https://example.org/${TEXT}`)}\n- uid: ${YAML}`,
    "docs/tabs.md": `# [${XML}](#tab/${encodeURI(NAME)})\na\n\n---`,
  },
};

/** The elements, attributes and URLs that the text has become. */
async function markupIn(html) {
  const found = [];
  const tree = await parseRawHtml({ type: "root", children: [{ type: "raw", value: html }] });
  visit(tree, "element", ({ tagName, properties }) => {
    const urls = [properties.href, properties.src, properties.xLinkHref, properties.content];
    const isLive =
      tagName === "canary" || "canary" in properties || urls.some((url) => /^(0; ?url=)?canary:/.test(url));
    if (isLive) found.push(`${tagName} ${JSON.stringify(properties)}`);
  });
  return found;
}

async function markupInMarkdown(markdown) {
  const nodes = [];
  visit(markdownParser.parse(markdown), (node) => void nodes.push(node));
  const html = nodes.filter(({ type }) => type === "html").map(({ value }) => value);
  return [...nodes.filter(({ url }) => url?.startsWith("canary:")), ...(await markupIn(html.join("")))];
}

const READERS = [
  [/\.(html|xml)$/, markupIn],
  [/\.md$|^llms.*\.txt$/, markupInMarkdown],
];

test.each(Object.entries(CONFIGS))("text stays text in every output of a site with a %s", async (_, config) => {
  const folder = folderWith({ ...FILES, ...config });
  const tag = isWindows ? "'canary=1" : `'"><canary>`;
  commitAll(folder, tag);
  git(folder, "remote", "add", "origin", "https://github.com/'><canary>/'canary=1.git");
  writeFiles(folder, { [`${NAME}.cs`]: code(2) });
  const { files } = await built(folder, { since: tag, access: "private" });

  expect(files["api/Sky.Dome.html"]).toContain("&lt;canary");
  expect(
    filesWith(files, /Open1/).filter((path) => path.endsWith(".html")),
    "what changed",
  ).not.toEqual([]);
  expect(filesWith(files, /<text[^>]*>[^<]*canary/).filter((path) => path.startsWith("docs/"))).not.toEqual([]);
  for (const [path, text] of Object.entries(files)) {
    const read = READERS.find(([pattern]) => pattern.test(path))?.[1];
    if (read) expect.soft(await read(text), path).toEqual([]);
    if (path.endsWith(".json")) JSON.parse(text);
  }
  expect(parseYaml(files["xrefmap.yml"]).references.map(({ uid }) => uid)).toContain(TEXT);

  // A data script only hands its data over.
  const scripts = Object.keys(files).filter((path) => path.endsWith(".js") && !/csdoc-\w+\.js$/.test(path));
  const data = [];
  for (const path of scripts) runInNewContext(files[path], { [RECEIVER]: (...args) => data.push(args) });
  expect(data).toHaveLength(scripts.length);
  expect(JSON.stringify(data)).toContain("<canary");
});

test("the same check finds the markup where the config trusts HTML", async () => {
  const { files } = await built(folderWith({ "Dome.cs": code(1), "README.md": RAW }), { trustHtml: true });
  expect(await markupIn(files["index.html"])).toHaveLength(2);
});

test("text stays text in the terminal and in reports", async () => {
  const commands = isWindows ? {} : { "::canary::\n.cs": "public class Mast { }" };
  const logged = { "Log.cs": '/// <see cref="##[canary] ##vso[canary]"/>\npublic class Log { }' };
  const folder = folderWith({ ...checkout(), ...FILES, ...CONFIGS["docfx.json"], ...commands, ...logged });
  const findings = await checked(folder);
  const lines = findings.diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, folder));
  expect(lines.join()).toContain("<canary");
  // GitHub Actions and Azure Pipelines take these in a log for commands.
  expect(lines.filter((line) => /\p{Cc}|^\s*::|##(vso)?\[/u.test(line))).toEqual([]);

  const annotations = githubReport(findings, folder).trimEnd().split("\n");
  expect(annotations).toHaveLength(lines.length);
  for (const line of annotations) expect(line).toMatch(/^::(error|warning|notice) (\w+=[^:,]*,?)+::\P{Cc}*$/u);
  expect(JSON.parse(sarifReport(findings, folder, "1.0.0")).runs[0].results).toHaveLength(lines.length);
});
