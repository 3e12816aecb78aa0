import { expect, test } from "vitest";
import { oven, pageOf } from "./pages.ts";

const MEMBERS = "public event System.Action Done; public void Fire() { } public void Fire(int cone) { }";

test.each([
  [
    '<threadsafety static="true" instance="false"/>',
    "Thread safety Public static members are thread safe. Public instance members are not guaranteed",
  ],
  ["<threadsafety/>", "Public static members are thread safe. Public instance members are not guaranteed"],
  ['<threadSafety instance="true"/>', "Thread safety Public instance members are thread safe."],
  ['<threadsafety static="true">Lock it.</threadsafety>', "Thread safety Lock it. "],
  ["<preliminary/><summary>An oven.</summary>", "Preliminary This API is preliminary, and may change. An oven."],
  ["<preliminary>Until 2.0.</preliminary>", "Preliminary Until 2.0."],
  ['<event cref="Done">When it ends.</event>', "Events raised Done – When it ends."],
  [
    '<revisionHistory><revision version="1.1" date="2024-02-01" author="P">Vents</revision><revision version="1.0" visible="false">Secret</revision></revisionHistory><example>End</example>',
    "Revision history Version Date Change 1.1 2024-02-01 Vents Examples",
  ],
  ["<overloads><summary>Fires.</summary><example>Hot.</example></overloads>", "All overloads Fires. Example Hot."],
  ["<AttachedPropertyComments><summary>Heat.</summary></AttachedPropertyComments>", "As an attached property Heat."],
  ["<requires>cone > 0</requires><pure/>", "Precondition cone > 0 Pure It changes no visible state."],
  ["<column>nvarchar(30)</column><since>2.1</since><todo>Do it</todo>", "Column nvarchar(30) Since 2.1 Todo Do it"],
  ['<sideEffects level="2">Heat</sideEffects>', "Side effects level: 2 – Heat"],
  ["<beta/><example>Hot.</example>", "Remarks Beta Examples"],
  ['<summary>Raises <sea cref="Done"/> for <parmref name="cone"/>.</summary>', "Raises Done for cone."],
  ["<Summary>An oven.</summary>", "An oven."],
  ["Bakes <thing>bread</thing> well.", "Bakes bread well."],
  ['<SUMMARY>Uses <See CREF="Done"/>.</SUMMARY><Example>Hot.</Example>', "Uses Done."],
  ["<example><code>\n<Item><Value>1</Value></Item>\n</code></example>", "<Item><Value>1</Value></Item>"],
  [
    '<remarks><note type="Visual Basic Note">Dim.</note><note type="todo">It.</note></remarks>',
    "Visual Basic note Dim. To do It.",
  ],
  [
    '<summary><see cref="Done" qualifyHint="true"/>, <see cref="Fire(int)" autoUpgrade="true"/>.</summary>',
    "Oven.Done, Oven.Fire.",
  ],
])("%s reads as it does in Sandcastle", async (comment, words) => {
  const page = await pageOf(oven(comment, MEMBERS));
  expect(page.words).toContain(words);
  expect(page.warnings).toEqual([]);
});

test.each([
  [
    '<list type="Definition"><item><term>a</term><description>b</description></item></list>',
    "<dl><dt>a</dt><dd>b</dd></dl>",
  ],
  ['<list type="NUMBER" start="3"><item>a</item></list>', '<ol start="3">'],
  [
    '<list type="table"><listheader><who>Potter</who><when>Day</when><description>Change</description></listheader></list>',
    "<th>Potter</th><th>Day</th><th>Change</th>",
  ],
  ['<code language="VB.NET" title=" ">\nDim x\n</code>', '</h2>\n<pre tabindex="0"><code class="language-vbnet">'],
  ['<code lang="none" tabSize="2" numberLines="true">\na\n\tb\n</code>', /data-lines="1\n2".*>a\n {2}b</s],
  [
    '<code keepSeeTags="true">\nx.<see cref="Done">Done</see> += f;\n</code>',
    /<code[^>]*>x\.<a class="xref" href="#Oven_Done">Done<\/a>/,
  ],
  ['<see href="https://a.example/" alt="Tip" target="_self"/>', '<a href="https://a.example/" title="Tip">'],
  ['<see cref="R:Project_Kiln"/>', '<a class="xref" href="../index.html">API reference</a>'],
])("the attributes of %s are followed", async (comment, html) => {
  const page = await pageOf(oven(`<remarks>${comment}</remarks>`, MEMBERS));
  expect(page.html).toMatch(html);
  expect(page.warnings).toEqual([]);
});

test("the ID of an attached property leads to its field", async () => {
  const { html, warnings } = await pageOf(oven('<see cref="P:Oven.Heat"/>', "public static int HeatProperty;"));
  expect(html).toContain('<a class="xref" href="#Oven_HeatProperty">');
  expect(warnings).toEqual([]);
});

test("the key `tags` gives a tag a heading, or hides it wherever it stands", async () => {
  const comment = "<summary>An oven.<TODO>Secret</TODO></summary><todo>Secret</todo><column>text</column>";
  const { words, files } = await pageOf(oven(comment), "Oven", { tags: { todo: false, Column: "In the database" } });
  expect(words).toContain("In the database text");
  expect(Object.values(files).join()).not.toContain("Secret");
});

test.each([
  ["a.vb", "' #Region \"Heat\"\nkept\n' #End Region"],
  ["a.xaml", "<!-- #region Heat -->\nkept\n<!-- #endregion -->"],
  ["a.sql", "-- #region Heat\nkept\n-- #endregion"],
  ["b.sql", "/* #region Heat */\nkept\n/* #endregion */"],
  ["a.cpp", "#pragma region Heat\nkept\n#pragma endregion"],
  ["a.js", "//#region Heat\nkept\n//#endregion"],
  ["a.fs", "(* #region Heat *)\nkept\n(* #endregion *)"],
  ["a.py", "# #region Heat\nkept\n# #endregion"],
])("a region of %s is found", async (file, text) => {
  const source = oven(`<example><code source="${file}" region="Heat"/></example>`);
  const { words, warnings } = await pageOf({ "Oven.cs": source, [file]: `before\n${text}\nafter` });
  expect(words).toContain("Examples kept ");
  expect(words).not.toMatch(/before|after/);
  expect(warnings).toEqual([]);
});

test("nested code joins samples, and `removeRegionMarkers` says whether markers stay", async () => {
  const code =
    '<code>\n<code source="a.txt" removeRegionMarkers="true"/>\n<code source="a.txt" region="B" removeRegionMarkers="false"/></code>';
  const sample = "#region B\n#region C\nx\n#endregion\n#endregion";
  const { words } = await pageOf({ "Oven.cs": oven(`<example>${code}</example>`), "a.txt": sample });
  expect(words).toContain("Examples x #region C x #endregion ");
});

test("`select` is `path`, starts within its section, and `overloads` is not inherited", async () => {
  const members = `
    /// <summary>Not this. <span id="a">Hot.</span></summary><overloads>Once.</overloads>
    public void A() { }
    /// <summary>Very <InheritDoc cref="A" select="span[@id='a']"/></summary>
    public void B() { }
    /// <inheritdoc cref="A"/>
    public void C() { }`;
  const { words, warnings } = await pageOf(oven("An oven.", members));
  expect(words).toContain("Very Hot.");
  expect(words.match(/Once\./g)).toHaveLength(1);
  expect(warnings).toEqual([]);
});

test("tokens and citations come from Sandcastle's files, and an unknown token is reported", async () => {
  const { words, html, warnings } = await pageOf({
    "Oven.cs": oven(
      "<summary>By <token>Maker</token><cite>KILNS</cite>, <token>Gone</token>, <cite>Other</cite>.</summary>",
    ),
    "doc/Names.tokens": '<content><item id="Maker">the <b>studio</b></item></content>',
    "Grammar.tokens": "'<'=1",
    "doc/bibliography.xml":
      '<bibliography><reference name="kilns"><title>Kilns</title><author>A Potter</author><link>https://a.example/</link></reference></bibliography>',
  });
  expect(words).toContain("By the studio[1], Gone, Other.");
  expect(words).toContain("Bibliography Kilns, A Potter");
  expect(html).toContain('<a href="https://a.example/"><i>Kilns</i></a>');
  expect(warnings).toEqual([expect.stringMatching(/^Oven.cs:1 unknown-token.*'Gone'/)]);
});

test("a conceptual link leads to the guide with that uid, or is reported", async () => {
  const comment =
    '<summary>See <conceptualLink target="a1"/> and <conceptualLink target="firing"/>.</summary>\n<conceptualLink target="a1">More</conceptualLink>';
  const { html, words, warnings } = await pageOf({
    "Oven.cs": oven(comment),
    "docs/a.md": "---\nuid: a1\n---\n# Glazes",
  });
  expect(html).toContain('<a href="../docs/a.html">Glazes</a> and firing.');
  expect(words).toContain("See also More");
  expect(warnings).toEqual([expect.stringMatching(/^Oven.cs:1 unresolved-xref: 'firing'/)]);
});
