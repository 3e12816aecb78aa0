import { expect, test, vi } from "vitest";

/** A highlighter that has seen nothing yet, as in a new process. */
async function freshHighlight() {
  vi.resetModules();
  return (await import("../../src/markdown/highlight.ts")).highlight;
}

const EMBEDDING = [
  ["dockerfile", 'RUN echo "rung"', "hljs-built_in"],
  ["html", "<style>b { color: red }</style>", "hljs-attribute"],
  ["html", "<script>let bell = 1;</script>", "hljs-keyword"],
  ["md", "Ring <b>twice</b>.", "hljs-tag"],
  ["ts", "const bell = <Bell size={1} />;", "hljs-tag"],
  ["http", 'HTTP/1.1 200 OK\nAge: 1\n\n{ "rung": true }', "hljs-literal"],
];

test.each(EMBEDDING)("code inside %s is highlighted alike whatever came before: %s", async (language, code, name) => {
  const highlight = await freshHighlight();
  const first = highlight(code, language);
  for (const other of ["bash", "css", "js", "xml", "json", "yaml", "python"]) highlight("x", other);
  expect(highlight(code, language)).toEqual(first);
  expect(JSON.stringify(first)).toContain(name);
});
