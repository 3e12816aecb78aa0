import { expect, onTestFinished, test, vi } from "vitest";
import { apiOf, readSources } from "../../support/api.ts";
import { folderWith } from "../../support/folder.ts";
import { commentOn, faultyCommentOn, textOf } from "../read.ts";

const STORE = `
  /// <summary>Holds <typeparamref name="T"/>.</summary><typeparam name="T">An item.</typeparam>
  public interface IStore<T> {
    /// <summary>Puts a <typeparamref name="T"/> as <paramref name="key"/> of <typeparamref name="K"/>.</summary>
    /// <typeparam name="K">A key.</typeparam><param name="key">Where.</param><param name="item">What.</param>
    /// <returns>Whether new.</returns><remarks>Slow.</remarks>
    /// <exception cref="FormatException">Bad.</exception><exception cref="IOException">Full.</exception>
    bool Put<K>(K key, T item);
  }`;
const PUT = "M:Shelf.Put``1(``0,System.String)";
const shelf = (comment) => `${STORE}
  public class Shelf : IStore<string> {
    ${comment}
    public bool Put<TKey>(TKey item, string book) => true;
  }`;

test("an undocumented implementation inherits, in its own names and types", async () => {
  expect(await commentOn(PUT, shelf(""))).toEqual({
    summary: "Puts a string as item of TKey.",
    remarks: "Slow.",
    returns: "Whether new.",
    params: ["item: Where.", "book: What."],
    typeParams: ["TKey: A key."],
    exceptions: ["FormatException: Bad.", "IOException: Full."],
    from: "M:IStore`1.Put``1(``0,`0)",
  });
});

test("local tags win, and exceptions merge by target", async () => {
  const comment = `/// <inheritdoc/><summary>Own.</summary><param name="book">A book.</param>
    /// <exception cref="System.IO.IOException">Heavy.</exception>`;
  const text = await commentOn(PUT, shelf(comment));
  expect(text).toMatchObject({ summary: "Own.", params: ["book: A book.", "item: Where."] });
  expect(text.exceptions).toEqual(["IOException: Heavy.", "FormatException: Bad."]);
  expect(text.from).toBeUndefined();
});

test("a comment without the tag inherits nothing", async () => {
  expect(await commentOn(PUT, shelf("/// <summary>Own.</summary>"))).toEqual({ summary: "Own." });
});

test("within a tag, inheritdoc takes the same tag", async () => {
  const comment = `/// <remarks><para><inheritdoc/> Very.</para></remarks><param name="book">A <inheritdoc/></param>`;
  expect(await commentOn(PUT, shelf(comment))).toEqual({ remarks: "Slow. Very.", params: ["book: A What."] });
});

test.each([
  [`<inheritdoc path="/remarks"/>`, { remarks: "Slow." }],
  [`<inheritdoc path="/returns | /remarks"/>`, { remarks: "Slow.", returns: "Whether new." }],
  [`<inheritdoc path="/*[self::param][2]"/>`, { params: ["book: What."] }],
  [`<summary><inheritdoc path="/param[@name='key']"/></summary>`, { summary: "Where." }],
  [`<summary><inheritdoc path="returns/text()"/></summary>`, { summary: "Whether new." }],
  [`<summary><inheritdoc path="//remarks/node()"/></summary>`, { summary: "Slow." }],
])("%s takes what its path selects", async (comment, expected) => {
  expect(await commentOn(PUT, shelf(`/// ${comment}`))).toEqual(expected);
});

test("a path that is no XPath warns", async () => {
  const { warnings } = await faultyCommentOn(PUT, shelf(`/// <inheritdoc path="/a[["/>`));
  expect(warnings).toEqual(["nothing-to-inherit: The path '/a[[' cannot be evaluated as XPath."]);
});

test("an overridden member comes before an interface, unless it has no comment", async () => {
  const api = await apiOf(`
    internal interface IDoor {
      /// <summary>Interface.</summary>
      void Open();
      /// <summary>Interface.</summary>
      void Shut();
    }
    public class Door {
      /// <summary>Base.</summary>
      public virtual void Open() { }
      public virtual void Shut() { }
    }
    public class Gate : Door, IDoor { public override void Open() { } public override void Shut() { } }`);
  expect(textOf(api, "M:Gate.Open").summary).toBe("Base.");
  expect(textOf(api, "M:Gate.Shut").summary).toBe("Interface.");
});

test("a constructor takes the base constructor of its signature, and a type its base or interfaces", async () => {
  const api = await apiOf(`${STORE}
    /// <summary>A base.</summary>
    public class Base<T> {
      /// <summary>Empty.</summary>
      public Base() { }
      /// <summary>Filled.</summary><param name="item">It.</param>
      public Base(T item) { }
    }
    /// <inheritdoc/>
    public class Heir : Base<int> {
      /// <inheritdoc/>
      public Heir(int number) { }
    }
    /// <inheritdoc/>
    public abstract class Bin<U> : IStore<U> { public abstract bool Put<K>(K key, U item); }`);
  expect(textOf(api, "M:Heir.#ctor(System.Int32)")).toMatchObject({ summary: "Filled.", params: ["number: It."] });
  expect(textOf(api, "T:Heir").summary).toBe("A base.");
  expect(textOf(api, "T:Bin`1")).toMatchObject({ summary: "Holds U.", typeParams: ["U: An item."] });
});

test("from an overload, parameters go by name, and what the heir lacks is dropped", async () => {
  const source = `public class Log {
    /// <summary>Writes.</summary><param name="level">How.</param><param name="text">What.</param><returns>It.</returns>
    public int Write(int level, string text) => 0;
    /// <inheritdoc cref="Write(int, string)"/>
    public void Write(string text) { }
  }`;
  expect(await commentOn("M:Log.Write(System.String)", source)).toEqual({
    summary: "Writes.",
    params: ["text: What."],
    from: "M:Log.Write(System.Int32,System.String)",
  });
});

const TO_STRING = "public class Dome { public override string ToString() => null; }";

function installDotnet(files) {
  vi.stubEnv("DOTNET_ROOT", folderWith(files));
  onTestFinished(() => void vi.unstubAllEnvs());
}

test("text is inherited from the platform where its XML is installed", async () => {
  installDotnet({
    "packs/Microsoft.NETCore.App.Ref/10.0.0/ref/net10.0/System.Runtime.xml": `<doc><members>
      <member name="M:System.Object.ToString"><summary>As a <see cref="T:System.String" />.</summary></member>
    </members></doc>`,
  });
  expect(await commentOn("M:Dome.ToString", TO_STRING)).toEqual({
    summary: "As a string.",
    from: "M:System.Object.ToString",
  });
});

test("where it is not, the comment only says what it inherits from", async () => {
  installDotnet({});
  expect(await commentOn("M:Dome.ToString", TO_STRING)).toEqual({ from: "M:System.Object.ToString" });
});

test("an inheritdoc without a source warns, unless a base is out of sight", async () => {
  const member = "{\n/// <inheritdoc/>\npublic void Open() { } }";
  expect((await faultyCommentOn("M:Dome.Open", `public class Dome ${member}`)).warnings).toEqual([
    "nothing-to-inherit: 'Dome.Open()' has nothing to inherit a comment from.",
  ]);
  const { warnings } = await faultyCommentOn("M:Dome.Open", `public class Dome : IUnknown ${member}`);
  expect(warnings.filter((warning) => warning.startsWith("nothing-to-inherit"))).toEqual([]);
});

test.each([["T:Dome"], ["M:Dome.Open"]])(
  "an inheritdoc on one part of %s stands for another part's comment",
  async (id) => {
    const source = `
    /// <inheritdoc/>
    public partial class Dome {
      /// <inheritdoc/>
      public partial void Open() { }
    }
    /// <summary>Said once.</summary>
    public partial class Dome {
      /// <summary>Said once.</summary>
      public partial void Open();
    }`;
    expect(await commentOn(id, source)).toEqual({ summary: "Said once." });
  },
);

test("a cycle with no text in it warns", async () => {
  const source = `/// <inheritdoc cref="B"/>\npublic class A { }\n/// <inheritdoc cref="A"/>\npublic class B { }`;
  expect((await faultyCommentOn("T:A", source)).warnings).toContain(
    "nothing-to-inherit: This <inheritdoc> leads back to itself.",
  );
});

test.each([["T:A"], ["T:B"]])("two comments may borrow from each other, if %s is read first", async (first) => {
  const api = await apiOf(`/// <summary>A.</summary><inheritdoc cref="B"/>
    public class A { }
    /// <remarks>B.</remarks><inheritdoc cref="A"/>
    public class B { }`);
  textOf(api, first);
  expect(textOf(api, "T:A")).toEqual({ summary: "A.", remarks: "B." });
  expect(textOf(api, "T:B")).toEqual({ summary: "A.", remarks: "B.", from: "T:A" });
});

const chain = (length, comment) =>
  Array.from({ length }, (_, i) => `/// ${comment(`C${i}`)}\npublic class C${i + 1} { }`).join("\n");
const ROOT = "/// <summary>Root.</summary>\npublic class C0 { }\n";

test("a chain of any depth inherits from its root", async () => {
  const source = ROOT + chain(3000, (previous) => `<inheritdoc cref="${previous}"/>`);
  expect(await commentOn("T:C3000", source)).toEqual({ summary: "Root.", from: "T:C0" });
});

test("text that doubles at each step is cut off with a warning", async () => {
  const twice = (previous) => `<summary><inheritdoc cref="${previous}"/><inheritdoc cref="${previous}"/></summary>`;
  const { api, diagnostics } = await readSources(ROOT + chain(60, twice));
  textOf(api, "T:C60");
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["comment-too-large"]);
});

test("a member's comment says the same when it is read again after many other types', and warns once", async () => {
  const { api, diagnostics } = await readSources(`public class Dome {
      /// <summary>Opens.</summary><inheritdoc cref="Pier.Stand"/>
      public void Open() { }
      /// <summary>Turns to <see cref="Nowhere"/>.</summary>
      public void Turn() { }
    }
    public class Pier {
      /// <remarks>Firmly.</remarks><inheritdoc cref="Mount.Hold"/>
      public void Stand() { }
    }
    public class Mount {
      /// <seealso cref="Dome"/><inheritdoc cref="Dome.Open"/>
      public void Hold() { }
    }
    ${Array.from({ length: 1000 }, (_, index) => `public class Star${index} { }`).join("")}`);
  const readAll = () => ["M:Dome.Open", "M:Dome.Turn", "M:Pier.Stand"].map((id) => textOf(api, id));
  const first = readAll();
  expect(first[0]).toEqual({ summary: "Opens.", remarks: "Firmly." });
  const kept = api.docOf(api.find("M:Dome.Turn"));
  for (const type of api.types) if (type.name.startsWith("Star")) api.docOf(type.members[0]);
  expect(api.docOf(api.find("M:Dome.Turn"))).not.toBe(kept);
  expect(readAll()).toEqual(first);
  expect(diagnostics.map(({ rule }) => rule.name)).toEqual(["unresolved-cref"]);
});
