import { expect, test } from "vitest";
import { siteOf } from "../../support/site.ts";
import { csproj } from "../../workspace/repository.ts";
import { attributes, select, texts } from "../page.ts";

const overload = (summary, parameters, more = "") => `
  /// <summary>${summary}</summary><param name="text">What to say.</param>${more}
  /// <exception cref="System.Exception">It is closed.</exception>
  public void Write(string text${parameters}) { }`;

const LOG = `public class Log {
  ${overload("Writes.", "")}
  ${overload("Writes a fault.", ", System.Exception fault", '<param name="fault">What went wrong.</param>')}
  ${overload("Writes.", ", int a, int b", '<param name="b">Last.</param><remarks>Slow.</remarks>')}
  protected void Write() { }
  public int Count => 0;
}`;

test("overloads are one row, and a group of one has no overview", async () => {
  const page = (await siteOf(LOG))["api/Log.html"];
  expect(texts(page, ".overview dt")).toEqual(["Write(…) 3 overloads", "Write() protected"]);
  expect(texts(page, ".member h3")).toEqual(["Log()", "Count", "Write()"]);
});

test("what they share is said once, and what differs stands by its own signature", async () => {
  const [block] = select((await siteOf(LOG))["api/Log.html"], ".overloads");
  expect(texts(block, ".overload-set")).toEqual([
    "Writes. public void Write(string text)",
    "public void Write(string text, int a, int b) Parameters b Last. Slow.",
    "Writes a fault. public void Write(string text, Exception fault) Parameters fault What went wrong.",
  ]);
  expect(texts(block, ".shared dd")).toEqual(["text What to say.", "Exception It is closed."]);
});

test("every overload keeps its anchor, and the group's leads to the heading", async () => {
  const [block] = select((await siteOf(LOG))["api/Log.html"], ".overloads");
  expect(attributes(block, "*", "id")).toEqual([
    "Log_Write_",
    "Log_Write_System_String_",
    "Log_Write_System_String_System_Int32_System_Int32_",
    "Log_Write_System_String_System_Exception_",
  ]);
});

test("attributes and other frameworks' modifiers that all of them have are said once", async () => {
  const method = (type) => `[System.Diagnostics.Conditional("A")] public
    #if NET
    virtual
    #endif
    void Turn(${type} by) { }`;
  const page = (
    await siteOf({
      "A.csproj": csproj("", "<TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks>"),
      "A.cs": `public class Dial { ${method("int")}\n${method("long")} }`,
    })
  )["api/Dial.html"];
  expect(texts(page, ".overloads code")).toEqual([
    '[Conditional("A")]',
    "public void Turn(…)",
    "public virtual void Turn(int by)",
    "public virtual void Turn(long by)",
  ]);
});

test("a parameter that overloads describe differently stays with each", async () => {
  const page = (
    await siteOf(`public static class Dial {
      /// <summary>Turns.</summary><param name="by">Steps.</param>
      public static void Turn(int by) { }
      /// <summary>Turns.</summary><param name="by">Degrees.</param>
      public static void Turn(double by) { }
    }`)
  )["api/Dial.html"];
  expect(texts(page, ".member dd").sort()).toEqual(["by Degrees.", "by Steps."]);
});
