import { expect, test } from "vitest";
import { readMainScript } from "../../src/docfx/face/main-script.ts";
import { problemsOf } from "../support/guides.ts";
import { planSources } from "../support/site.ts";

const landing = `---
_layout: landing
---
<div class="row"><a class="btn btn-primary" href="plain.md">Start</a><i class="bi bi-star"></i><b class="card">x</b></div>`;

async function build(files) {
  const docfx = { build: { content: "*.md", template: ["default", "modern", "look"] } };
  const pages = { "index.md": landing, "plain.md": "# Plain", "look/public/font.woff2": "font" };
  const site = await planSources({ "docfx.json": JSON.stringify(docfx), ...pages, ...files });
  const stylesOf = (path) => [...site.files[path].matchAll(/stylesheet" href="\.\/([^"]*)"/g)].map(([, url]) => url);
  return { ...site, stylesOf, problems: problemsOf(site.diagnostics, site.folder) };
}

test("only a page that uses Bootstrap loads it, with only the rules and icons that are used", async () => {
  const { files, stylesOf, problems } = await build();
  expect(problems).toEqual([]);
  expect(files["index.html"]).toContain('data-layout="landing"');
  expect(stylesOf("plain.html")).toHaveLength(1);
  const rules = files[stylesOf("index.html").at(-1)];
  expect(rules).toContain(":where(.guide) .btn-primary{");
  expect(rules).toContain(".bi-star { --csdoc-icon");
  expect(rules).not.toMatch(/\.navbar|\.bi-moon|[};]body\{/);
});

test("a template's files are published, and its main.css is linked with its colours carried over", async () => {
  const { files, stylesOf, problems } = await build({
    "look/public/main.css": `body { --bs-link-color-rgb: 66, 184, 131 !important; }
      [data-bs-theme="dark"] { --bs-body-bg: #000000; }
      .label, .own { color: red; }`,
  });
  expect(problems).toEqual([]);
  expect(files["public/font.woff2"]).toBe("font");
  expect(stylesOf("plain.html").at(-1)).toBe("public/main.css");
  expect(files["public/main.css"]).toContain(":root { --link: rgb(66, 184, 131); }");
  expect(files["public/main.css"]).toContain(':root[data-bs-theme="dark"] { --background: #000000; }');
  expect(files["public/main.css"]).toContain(".label:where([data-authored]), .own {");
});

test("a site with one background has one scheme", async () => {
  const { files } = await build({ "look/public/main.css": "body { background-color: #0f172b; }" });
  expect(files["public/main.css"]).toMatch(/--background: #0f172b;.*color-scheme: dark/s);
});

test("a main.css that is not CSS is not linked, and gets a warning at its line", async () => {
  const { stylesOf, problems } = await build({ "look/public/main.css": "\nh1 { color: red" });
  expect(stylesOf("plain.html")).toHaveLength(1);
  expect(problems).toEqual([expect.stringContaining("look/public/main.css:2 invalid-docfx-file")]);
});

test("the icons and the theme of main.js carry over, and all that does not gets one warning", async () => {
  const { files, problems } = await build({
    "look/public/main.js": `export default { defaultTheme: 'dark',
      iconLinks: [{ icon: 'github', href: 'https://git.example/shop', title: 'Code' }, { href: 'javascript:run()' }],
      start: () => { throw new Error() } }`,
    "look/partials/footer.tmpl.partial": "",
  });
  expect(files["plain.html"]).toMatch(/data-scheme="dark".*href="https:\/\/git.example\/shop" title="Code"[^>]*><svg/s);
  expect(files["plain.html"]).not.toMatch(/main\.js|javascript:/);
  expect(problems).toEqual([expect.stringContaining("the code in public/main.js, partials/footer.tmpl.partial.")]);
});

test("a template's own build of Bootstrap is used, and until it is built the warning says so", async () => {
  expect((await build({ "look/src/a.scss": "" })).problems).toEqual([expect.stringContaining("its Sass")]);
  const bundle = "body{margin:9px}.btn{color:teal}";
  const { files, stylesOf, problems } = await build({ "look/src/a.scss": "", "look/public/docfx.min.css": bundle });
  expect(problems).toEqual([]);
  expect(files[stylesOf("index.html").at(-1)]).toMatch(/^:where\(.guide\) .btn\{color:teal\}/);
});

test("main.js is read past its comments, with any kind of quote", () => {
  const script = `// defaultTheme: "light"\nexport default { "iconLinks": [ /* { href: "a" } */ { href: \`https://b.example/[1]\`, title: "It's" }, ], };`;
  expect(readMainScript(script)).toEqual({
    iconLinks: [{ href: "https://b.example/[1]", title: "It's" }],
    doesMore: false,
  });
});
