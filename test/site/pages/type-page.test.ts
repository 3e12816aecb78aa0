import { expect, test } from "vitest";
import { siteOf } from "../../support/site.ts";
import { attributes, facts, rawText, select, texts } from "../page.ts";

test("members come in groups, of which the larger have an overview that links to them", async () => {
  const files = await siteOf(`public class Dome {
    public class Slit { }
    public static Dome operator +(Dome a, Dome b) => a;
    /// <summary>Opens it.</summary>
    public bool Open(int percent) => true;
    public void Close() { }
    public event System.Action Opened;
    public int this[int index] => 0;
    public int Radius { get; }
    ~Dome() { }
    public int Height;
    public const int Panels = 8;
  }`);
  const page = files["api/Dome.html"];
  expect(texts(page, ".group h2").join(", ")).toBe(
    "Constants, Fields, Constructors, Finalizer, Properties, Indexers, Events, Methods, Operators, Nested types, Inherited members",
  );
  expect(select(page, ".group .overview")).toHaveLength(2);
  expect(texts(page, ".overview div")).toContain("Open(int) bool Opens it.");
  expect(attributes(page, ".overview dt a", "href")).toContain("#Dome_Open_System_Int32_");
});

test("the types of a signature are links", async () => {
  const files = await siteOf("public class Star { } public class Dome { public Star Find() => null; }");
  expect(texts(files["api/Dome.html"], "#Dome_Find .signature")).toEqual(["public Star Find()"]);
  expect(attributes(files["api/Dome.html"], "#Dome_Find .signature a", "href")).toEqual(["Star.html"]);
});

test("a long signature has one parameter to a line", async () => {
  const files = await siteOf(`public interface IMount {
    void Slew(double rightAscensionInHours, double declinationInDegrees, double degreesPerSecond);
  }`);
  expect(rawText(select(files["api/IMount.html"], ".member .signature")[0])).toBe(
    "void Slew(\n    double rightAscensionInHours,\n    double declinationInDegrees,\n    double degreesPerSecond)",
  );
});

test("every part of a comment is shown, with parameters in the signature's order", async () => {
  const files = await siteOf(`public class Jam : System.Exception { }
  public class Dome {
    /// <summary>Turns.</summary>
    /// <param name="speed">How fast.</param>
    /// <param name="angle">How far.</param>
    /// <typeparam name="T">The unit.</typeparam>
    /// <returns>Whether it moved.</returns>
    /// <exception cref="Jam">It is stuck.</exception>
    /// <remarks>Slowly.</remarks>
    /// <example>Try it.</example>
    /// <seealso cref="Jam"/>
    public bool Turn<T>(T angle, int speed) => true;
  }`);
  expect(texts(files["api/Dome.html"], "#Dome_Turn__1___0_System_Int32_ div.prose")).toEqual([
    "Turns. Type parameters T The unit. Parameters angle How far. speed How fast. Returns Whether it moved. " +
      "Throws Jam It is stuck. Slowly. Example Try it. See also Jam",
  ]);
});

test("a type lists the files of its parts and its interfaces", async () => {
  const files = await siteOf({
    "src/A.cs": "public interface IOpens { } public class Roof : IOpens { } public partial class Dome : Roof { }",
    "src/B.cs": "partial class Dome { }",
  });
  expect(facts(files["api/Dome.html"])).toMatchObject({
    Source: ["src/A.cs", "src/B.cs"],
    "Also implements": ["IOpens"],
  });
});

test("a type links to its bases and to what derives from it", async () => {
  const files = await siteOf("public class A { } public class B : A { } public class C : B { } public class D : C { }");
  const links = attributes(files["api/C.html"], ".relations a", "href");
  expect(links).toEqual(expect.arrayContaining(["A.html", "B.html", "D.html"]));
});

test("a long list of types folds", async () => {
  const derived = Array.from({ length: 30 }, (_, index) => `public interface I${index} : IRoot { }`);
  const files = await siteOf(`public interface IRoot { } ${derived.join(" ")}`);
  expect(texts(files["api/IRoot.html"], ".facts summary")).toEqual(["20 more"]);
  expect(facts(files["api/IRoot.html"]).Derived).toHaveLength(30);
});

test("what the reader may not see appears in no file", async () => {
  const source = `using System.ComponentModel;
    internal interface ISecret { void SecretCall(); }
    public class NoteAttribute : System.Attribute { public NoteAttribute(object value) { } }
    [EditorBrowsable(EditorBrowsableState.Never)] public class SecretBase { public void SecretInherited() { } }
    [Note(typeof(SecretChild))]
    public class Dome : SecretBase, ISecret {
      public int Radius { get; private set; }
      void ISecret.SecretCall() { }
      private int secretField;
      private class SecretNested { }
    }
    internal class SecretChild : Dome { public Dome SecretFactory(Dome other) => other; }
    internal static class SecretExtensions { public static void SecretPolish(this Dome dome) { } }
    namespace SecretSpace { class SecretType { } }`;
  for (const [path, text] of Object.entries(await siteOf(source)))
    expect(path + text).not.toMatch(/secret|private set/i);
  const maintainers = await siteOf(source, { access: "private" });
  expect(maintainers["api/Dome.html"]).toMatch(/ISecret.*SecretChild.*secretField.*private set/s);
});

test("members, rows and groups say who first sees them", async () => {
  const files = await siteOf("public class Dome { protected int Radius; private int height; }", { access: "private" });
  const [fields] = select(files["api/Dome.html"], ".members");
  expect(attributes(files["api/Dome.html"], ".members", "data-level")[0]).toBe("protected");
  expect(attributes(fields, ".overview div", "data-level")).toEqual(["protected", "private"]);
  expect(attributes(fields, ".member", "data-level")).toEqual(["protected", "private"]);
});

test("a constant's value and the site's title stay text", async () => {
  const files = await siteOf(`public class Dome { public const string Tag = "</pre><img src=x>"; }`, {
    title: "<img>",
  });
  expect(select(files["api/Dome.html"], "img")).toEqual([]);
  expect(texts(files["api/Dome.html"], "#Dome_Tag .signature")[0]).toContain('"</pre><img src=x>"');
});

test("an unresolved name that reads as an interface's is not drawn as a base class", async () => {
  const files = await siteOf("public class Click : IPointerHandler { } public class Host : IPAddressBook { }");
  expect(select(files["api/Click.html"], ".diagram")).toEqual([]);
  expect(texts(files["api/Host.html"], ".diagram .node-unknown")).toEqual(["IPAddressBook"]);
});

test("a type is marked by its obsolete container, and by its experimental assembly", async () => {
  const files = await siteOf(`[assembly: System.Diagnostics.CodeAnalysis.Experimental("SKY1")]
    [Obsolete("Use Roof.")] public class Dome { public class Slit { public void Open() { } } }`);
  expect(texts(files["api/Dome.Slit.html"], ".notice")).toEqual(["Obsolete. Use Roof.", "Experimental. (SKY1)"]);
});

test("a shown accessor has the attributes that matter to a caller", async () => {
  const files = await siteOf(`public partial class Dome {
    public int Angle { [System.Diagnostics.DebuggerStepThrough] get; [Obsolete("Use Turn.")] set; }
    public int Size { get; [Obsolete("Secret.")] private set; }
    public partial int Speed { get => 0; [Obsolete] set { } }
    public partial int Speed { [Obsolete] get; set; }
  }`);
  expect(texts(files["api/Dome.html"], ".member .signature")).toEqual([
    "public Dome()",
    'public int Angle { get; [Obsolete("Use Turn.")] set; }',
    "public int Size { get; }",
    "public int Speed { [Obsolete] get; [Obsolete] set; }",
  ]);
});

test("a link to a member names its type on other pages, and where the author did", async () => {
  const files = await siteOf(`namespace Sky;
    /// <summary>Call <see cref="Open(System.TimeSpan)"/>, then <see cref="Dome.Close"/>.</summary>
    public class Dome { public void Open(TimeSpan time) { } public void Close() { } }`);
  expect(texts(files["api/Sky.Dome.html"], "a.xref")).toEqual(["Open(TimeSpan)", "Dome.Close()"]);
  expect(texts(files["api/Sky.html"], "a.xref")).toEqual(["Dome.Open(TimeSpan)", "Dome.Close()"]);
});
