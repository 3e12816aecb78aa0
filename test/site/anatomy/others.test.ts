import { describe, expect, test } from "vitest";
import { anatomies } from "./panels.ts";

describe("what the compiler adds", () => {
  test("a record's members are listed by reason, without those that it declares", async () => {
    const of = await anatomies('public record Star(string Name) { public override string ToString() => ""; }');
    expect(of("Star").compiler.rows).toEqual({
      "Properties from the record's parameters": ["Name"],
      "Equality as records compare by value": [
        ...["Equals(Star?)", "Equals(object?)", "GetHashCode", "operator ==", "operator !=", "EqualityContract"],
      ],
      "Printing as records print their members": ["PrintMembers"],
      "Deconstruction from the record's parameters": ["Deconstruct"],
      "Copying for with expressions": ["Star(Star)"],
    });
    expect(of("Star", "public").compiler.gist).toBe(
      "Positional properties, value equality and deconstruction, as it is a record.",
    );
  });

  test("the default constructor is explained beside other panels", async () => {
    const of = await anatomies("public class Dome { public virtual void Open() { } }");
    expect(of("Dome").compiler.gist).toBe("A parameterless constructor, as it declares no constructor.");
  });
});

describe("lifetime", () => {
  test("disposal and a finalizer are inherited, and a static constructor is not", async () => {
    const of = await anatomies(`
      public class Run : System.IDisposable, System.IAsyncDisposable {
        static Run() { }
        ~Run() { }
        public void Dispose() { }
        public System.Threading.Tasks.ValueTask DisposeAsync() => default;
      }
      public sealed class Night : Run { }
      public interface ILease : System.IDisposable { }`);
    expect(of("Run").lifetime.gist).toBe(
      "Dispose of it with using or await using; it has a finalizer; it has a static constructor, which runs once before first use.",
    );
    expect(Object.values(of("Run").lifetime.rows).flat()).toEqual(["Dispose()", "DisposeAsync()", "~Run()"]);
    expect(of("Night").lifetime.gist).toBe("Dispose of it with using or await using; it inherits a finalizer.");
    expect(of("ILease").lifetime.gist).toBe("Dispose of it with using.");
  });

  test("a Dispose method alone serves only a ref struct", async () => {
    const of = await anatomies(
      "public ref struct Lock { public void Dispose() { } } public class Pen { public void Dispose() { } }",
    );
    expect(of("Lock").lifetime.gist).toBe("Dispose of it with using; it lives only on the stack.");
    expect(of("Pen")).toEqual({});
  });

  test("a disposal that only some frameworks have says which", async () => {
    const of = await anatomies({
      "A.csproj":
        '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFrameworks>net8.0;netstandard2.0</TargetFrameworks></PropertyGroup></Project>',
      "Run.cs": `public partial class Run { }
        #if NET
        partial class Run : System.IAsyncDisposable { public System.Threading.Tasks.ValueTask DisposeAsync() => default; }
        #endif`,
    });
    expect(of("Run").lifetime.gist).toBe("Dispose of it with await using (only on net8.0).");
  });
});

describe("parts", () => {
  const DOME = {
    "Dome.cs":
      "public partial class Dome { public void Open() { } partial void OnOpen(); public partial void Shut(); }",
    "Dome.Motor.cs": "partial class Dome { public partial void Shut() { } public class Motor { } }",
  };

  test("each file lists its members, and a partial member is in both", async () => {
    const { parts } = (await anatomies(DOME))("Dome");
    expect(parts.gist).toBe("It is written in Dome.Motor.cs and Dome.cs.");
    expect(parts.rows).toEqual({ "Dome.cs": ["Open", "Shut"], "Dome.Motor.cs": ["Shut", "Motor"] });
  });

  test("a hook that nothing implements is named to those who see it", async () => {
    const of = await anatomies(DOME, { access: "private" });
    expect(of("Dome").parts.gist).toContain("no part implements OnOpen()");
    expect(of("Dome", "internal").parts.gist).not.toContain("OnOpen");
  });

  test("files of one name are told apart by their folders", async () => {
    const of = await anatomies({
      "a/Dome.cs": "public partial class Dome { public void Open() { } }",
      "b/Dome.cs": "partial class Dome { public void Shut() { } }",
    });
    expect(of("Dome").parts.rows).toEqual({ "a/Dome.cs": ["Open"], "b/Dome.cs": ["Shut"] });
  });
});

describe("has-a", () => {
  const SITE = `
    using System.Collections.Generic;
    public class Dome { } public class Pier { } public class Log { } public class Tag<T> { } public class Vault { }
    public enum Climate { Dry }
    public class Site {
      Pier pier; Vault vault;
      public Climate Climate { get; }
      public Dictionary<string, Dome[]> Domes { get; }
      public Pier Pier => pier;
      public Tag<Log> Tag;
      public Log Report => new Log();
      public static Log Shared;
    }`;

  test("a type holds what its instances store, also in collections", async () => {
    const of = await anatomies(SITE);
    expect(of("Site").holding.rows).toEqual({
      Holds: ["Dome as Domes", "Pier as Pier", "Tag<T> as Tag", "Climate as Climate"],
    });
    expect(of("Dome").holding.gist).toBe("Held by Site.");
    expect([of("Log"), of("Vault"), of("Climate")]).toEqual([{}, {}, {}]);
  });

  test("a private field counts only for a maintainer", async () => {
    const of = await anatomies(SITE, { access: "private" });
    expect(of("Vault").holding.rows).toEqual({ "Held by": ["Site as vault"] });
    expect(of("Vault", "internal")).toEqual({});
  });
});
