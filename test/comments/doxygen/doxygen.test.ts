import { expect, test } from "vitest";
import { oven, pageOf } from "../pages.ts";
import { commentOn, faultyCommentOn } from "../read.ts";

const MIX = "M:Glaze.Mix``1(System.Int32,System.Int32)";
const glaze = (comment) => `public class Glaze {\n${comment}\npublic double Mix<T>(int x, int y) => 0; }`;

test.each(["@", "\\"])("commands with %s become sections", async (mark) => {
  const comment = `/**
    * @brief Mixes a List<T> & more.
    *
    * Slowly, while x < 3.
    * @details In a bowl.
    * @tparam T The kind.
    * @param[in] x,y Dry weights,
    *   in grams.
    * @return The density.
    * @throws System::FormatException If wet.
    * @see Glaze, https://a.example/b.
    */`;
  expect(await commentOn(MIX, glaze(comment.replaceAll("@", mark)))).toEqual({
    summary: "Mixes a List<T> & more.",
    remarks: "Slowly, while x < 3. In a bowl.",
    typeParams: ["T: The kind."],
    params: ["x: Dry weights, in grams.", "y: Dry weights, in grams."],
    returns: "The density.",
    exceptions: ["FormatException: If wet."],
    seeAlso: ["Glaze: ", "https://a.example/b: "],
  });
});

test.each([
  ["//! Mixes.\n//!\n//! Slowly.", { summary: "Mixes.", remarks: "Slowly." }],
  ["/*! Mixes.\n * \\return It.\n */", { summary: "Mixes.", returns: "It." }],
  ["/// <summary>Mixes.\n/// @param x Dry.</summary>", { summary: "Mixes.", params: ["x: Dry."] }],
  ["/// <summary>Mixes.</summary>\n//! Never on a Sunday", { summary: "Mixes." }],
  ["/*!********\n\\brief\n  Mixes.\n*********/", { summary: "Mixes." }],
  ["/**\n * Mixes.\n *\n * @param x Dry\n   weight.\n */", { summary: "Mixes.", params: ["x: Dry weight."] }],
  ["//!Mix(1, 2);", undefined],
  [
    "/// <summary>Binds @param, a@see.example and\n/// @version to C:\\code \\n \\b x.</summary>",
    { summary: "Binds @param, a@see.example and @version to C:\\code \\n \\b x." },
  ],
  ["/// <summary><code>\n/// @code { }\n/// </code></summary>", { summary: "@code { }" }],
])("%j is read as its author meant", async (comment, expected) => {
  expect(await commentOn(MIX, glaze(comment))).toEqual(expected);
});

test.each([
  ["@brief A.\n@code\nvar g = new List<int>();\ng.Mix(1);\n@endcode", /language-csharp.*\ng\./s],
  ["@brief A.\n@code{.py}\npass\n@endcode", 'class="language-py"'],
  ["@brief A.\n@warning Hot.\n\nCold.", /alert-warning.*<p>Hot.<\/p><\/div>\s*<p>Cold/],
  ["@brief A.\n@deprecated Use \\ref Oven#Fire().", /Deprecated<\/p><p>Use <a class="xref" href="#Oven_Fire">/],
  ["@brief A.\n@since 2.1", /Since<\/strong><\/p>\s*<p>2.1/],
  ['@brief Is \\c null, \\b hot or \\ref Fire "lit".', /<code>null<\/code>, <b>hot<\/b> or <a [^>]*>lit<\/a>\./],
  ["Gives {@code a<b} as {@link Oven#Fire it} does.", /<code>a&lt;b<\/code> as <a [^>]*>it<\/a>/],
  ["@brief A.\n@li one\n@li two", "<li>two</li>"],
  ["@brief A.\n@see the manual of the kiln", /See also<\/strong><\/p>\s*<p>the manual of the kiln/],
  ["<summary>Is \\f$ a < \\sqrt{b} \\f$.</summary>", "<msqrt>"],
  ["@brief A.\n\n\\f{eqnarray*}{ a &=& b \\f}", "<mtable"],
  ["\\copydoc Fire", "<p>Fires.</p>"],
])("%j is shown", async (comment, html) => {
  const page = await pageOf(oven(comment, "/// <summary>Fires.</summary>\npublic void Fire() { }"));
  expect(page.html.split('<h2 id="constructors')[0]).toMatch(html);
  expect(page.warnings).toEqual([]);
});

test("a command that csdoc does not follow is reported", async () => {
  expect(await faultyCommentOn(MIX, glaze("/// @brief Mixes.\n/// @ingroup wet\n///\n/// @snippet a.cs b"))).toEqual({
    summary: "Mixes.",
    remarks: "@snippet a.cs b",
    warnings: [expect.stringMatching(/^unused-doxygen-group/), expect.stringMatching(/^unread-doxygen.*'@snippet'/)],
  });
});

test("a trailing comment documents what stands before it", async () => {
  const source = `
    public enum Finish { ///< A finish.
      Matte, ///< No shine.
      Satin = 1, //!< Some shine,
                 //!< not much.
      /// <summary>Above.</summary>
      Plain,
      Gloss /**< Full shine. */
    }
    public class Oven {
      public int A, ///< First.
        B; ///<Second.
      public int C { get; } = 1; ///< Third.
      public int D;
      public void Fire(int cone, ///< How hot.
        int hours /**< How long. */) { }
    }`;
  const summaryOf = async (id) => (await commentOn(id, source))?.summary;
  const ids = [
    "T:Finish",
    "F:Finish.Matte",
    "F:Finish.Satin",
    "F:Finish.Plain",
    "F:Finish.Gloss",
    "F:Oven.A",
    "F:Oven.B",
    "P:Oven.C",
    "F:Oven.D",
    "T:Oven",
  ];
  expect(await Promise.all(ids.map(summaryOf))).toEqual([
    "A finish.",
    "No shine.",
    "Some shine, not much.",
    "Above.",
    "Full shine.",
    "First.",
    "Second.",
    "Third.",
    undefined,
    undefined,
  ]);
  expect(await commentOn("M:Oven.Fire(System.Int32,System.Int32)", source)).toEqual({
    params: ["cone: How hot.", "hours: How long."],
  });
});
