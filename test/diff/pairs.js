// Small libraries before and after one change, with the kinds of change that csdoc must report, in order.
// apicompat.json holds what Microsoft's ApiCompat says of each; record-apicompat.js makes it again.

/** A pair in which only the members of one type differ. */
function within(declaration, before, after) {
  return [`${declaration} { ${before} }`, `${declaration} { ${after} }`];
}

const inClass = (before, after) => within("public class Box", before, after);
const inAbstract = (before, after) => within("public abstract class Box", before, after);
const inInterface = (before, after) => within("public interface IBox", before, after);
const inStatic = (before, after) => within("public static class Boxes", before, after);

/** The same, beside types that stay as they are. */
function beside(unchanged, [before, after]) {
  return [`${unchanged} ${before}`, `${unchanged} ${after}`];
}

const BASE = "public class Root { public virtual void Open() { } }";
const inDerived = (before, after) => beside(BASE, within("public class Box : Root", before, after));

/** Each is a title, the source before, the source after, and the kinds. */
export const PAIRS = [
  // Types
  [
    "a type is added",
    "public class Box { }",
    "public class Box { } public class Tin { public class Lid { } }",
    "added",
  ],
  [
    "a type is removed",
    "public class Box { } public class Tin { public class Lid { } }",
    "public class Box { }",
    "removed",
  ],
  ["a type becomes internal", "public class Box { }", "internal class Box { }", "removed"],
  ["a nested type becomes protected", ...inClass("public class Lid { }", "protected class Lid { }"), "access-narrowed"],
  ["a type gains a type parameter", "public class Box { }", "public class Box<T> { }", "removed added"],
  ["a class becomes a struct", "public class Box { }", "public struct Box { }", "kind-changed"],
  ["a class is sealed", "public class Box { }", "public sealed class Box { }", "made-sealed"],
  [
    "a class with no visible constructor is sealed",
    "public class Box { internal Box() { } }",
    "public sealed class Box { internal Box() { } }",
    "out-of-reach",
  ],
  ["a class loses its last visible constructor", ...inClass("public Box() { }", "internal Box() { }"), "removed"],
  ["a class is unsealed", "public sealed class Box { }", "public class Box { }", "relaxed"],
  ["a class becomes abstract", "public class Box { }", "public abstract class Box { }", "made-abstract"],
  [
    "a class becomes static",
    "public class Box { }",
    "public static class Box { }",
    "made-static default-constructor-lost",
  ],
  ["a struct becomes a ref struct", "public struct Box { }", "public ref struct Box { }", "ref-struct-changed"],
  [
    "a struct is no longer readonly",
    "public readonly struct Box { }",
    "public struct Box { }",
    "readonly-struct-removed",
  ],
  ["a struct becomes readonly", "public struct Box { }", "public readonly struct Box { }", "relaxed"],
  [
    "an enum's underlying type changes",
    "public enum Side { Left }",
    "public enum Side : long { Left }",
    "type-changed",
  ],
  ["an enum gains a last value", "public enum Side { Left }", "public enum Side { Left, Right }", "added"],
  [
    "an enum gains a first value",
    "public enum Side { Right }",
    "public enum Side { Left, Right }",
    "value-changed added",
  ],
  ["an enum loses a value", "public enum Side { Left, Right }", "public enum Side { Left }", "removed"],
  [
    "a delegate's parameters change",
    "public delegate void Opened(int at);",
    "public delegate void Opened(long at);",
    "signature-changed",
  ],
  [
    "a delegate's return type changes",
    "public delegate void Opened();",
    "public delegate bool Opened();",
    "type-changed",
  ],
  [
    "a positional record gains a parameter",
    "public record Box(int Width);",
    "public record Box(int Width, int Depth = 0);",
    "optional-parameter-added signature-changed added",
  ],

  // Bases and interfaces
  [
    "a base class is removed",
    `${BASE} public class Box : Root { }`,
    `${BASE} public class Box { }`,
    "supertype-removed",
  ],
  [
    "a base class is inserted",
    `${BASE} public class Box : Root { }`,
    `${BASE} public class Mid : Root { } public class Box : Mid { }`,
    "supertype-added added",
  ],
  [
    "a platform base becomes a more derived one",
    "public class Spill : Exception { }",
    "public class Spill : InvalidOperationException { }",
    "supertype-added supertype-added",
  ],
  [
    "a base's type argument changes",
    "public class Root<T> { } public class Box : Root<int> { }",
    "public class Root<T> { } public class Box : Root<long> { }",
    "supertype-removed supertype-added",
  ],
  [
    "an interface is no longer implemented",
    "public class Box : IDisposable { public void Dispose() { } }",
    "public class Box { public void Dispose() { } }",
    "supertype-removed",
  ],
  [
    "an interface is implemented explicitly",
    "public class Box { }",
    "public class Box : IDisposable { void IDisposable.Dispose() { } }",
    "supertype-added",
  ],
  [
    "an interface moves to the base class",
    "public interface IMark { } public class Root { } public class Box : Root, IMark { }",
    "public interface IMark { } public class Root : IMark { } public class Box : Root { }",
    "supertype-added",
  ],
  [
    "an internal interface is no longer implemented",
    "interface IMark { } public class Box : IMark { }",
    "public class Box { }",
    "",
  ],
  [
    "an interface gains a base with members",
    "public interface IBox { }",
    "public interface IBox : IDisposable { }",
    "base-interface-added",
  ],
  [
    "an interface gains an empty base",
    ...beside("public interface IMark { }", ["public interface IBox { }", "public interface IBox : IMark { }"]),
    "supertype-added",
  ],
  [
    "an interface loses a base",
    "public interface IBox : IDisposable { }",
    "public interface IBox { }",
    "supertype-removed",
  ],
  [
    "an abstract class gains a base with abstract members",
    "public abstract class Box { }",
    "public abstract class Root { public abstract void Open(); } public abstract class Box : Root { }",
    "must-be-implemented supertype-added added",
  ],

  // Members that come and go
  ["a method is added", ...inClass("", "public void Open() { }"), "added"],
  ["a method is removed", ...inClass("public void Open() { }", ""), "removed"],
  ["a method becomes internal", ...inClass("public void Open() { }", "internal void Open() { }"), "removed"],
  ["a protected method is removed", ...inClass("protected void Open() { }", ""), "removed"],
  [
    "a protected method that nobody can inherit is removed",
    ...inClass("internal Box() { } protected void Open() { }", "internal Box() { }"),
    "out-of-reach",
  ],
  [
    "a protected method that a subclass passes on is removed",
    ...beside(
      "public class Tin : Box { }",
      inClass("internal Box() { } protected void Open() { }", "internal Box() { }"),
    ),
    "removed",
  ],
  ["an event is removed", ...inClass("public event Action Opened;", ""), "removed"],
  ["an operator is removed", ...inClass("public static implicit operator int(Box box) => 0;", ""), "removed"],
  [
    "an implicit conversion becomes explicit",
    ...inClass(
      "public static implicit operator int(Box box) => 0;",
      "public static explicit operator int(Box box) => 0;",
    ),
    "removed added",
  ],
  ["private members change", ...inClass("int size; void Open() { }", "long size; static Box() { }"), ""],
  ["a finalizer is removed", ...inClass("~Box() { }", ""), "override-removed"],
  [
    "adding a constructor loses the default one",
    ...inClass("", "public Box(int size) { }"),
    "default-constructor-lost added",
  ],
  ["the default constructor is written out", ...inClass("", "public Box() { }"), ""],
  ["an interface gains a member", ...inInterface("", "void Open();"), "interface-member-added"],
  [
    "an interface gains a static abstract member",
    ...inInterface("", "static abstract void Make();"),
    "interface-member-added",
  ],
  ["an interface gains a member with a default", ...inInterface("", "void Open() { }"), "added"],
  ["an interface gains a static member", ...inInterface("", "static void Make() { }"), "rejected-by-apicompat"],
  [
    "an abstract class gains an abstract member",
    ...inAbstract("", "public abstract void Open();"),
    "abstract-member-added",
  ],
  [
    "a class that nobody can derive from gains an abstract member",
    ...inAbstract("internal Box() { }", "internal Box() { } public abstract void Open();"),
    "added",
  ],
  [
    "an abstract member reaches subclasses through another class",
    ...beside(
      "public abstract class Tin : Box { }",
      inAbstract("internal Box() { }", "internal Box() { } public abstract void Open();"),
    ),
    "abstract-member-added",
  ],
  ["a required property is added", ...inClass("", "public required int Size { get; init; }"), "required-member-added"],
  ["an override is added", ...inDerived("", "public override void Open() { }"), "override-added"],
  ["a sealed override is added", ...inDerived("", "public sealed override void Open() { }"), "no-longer-overridable"],
  ["an override is removed", ...inDerived("public override void Open() { }", ""), "override-removed"],
  [
    "an override of a platform member is removed",
    ...inClass('public override string ToString() => "";', ""),
    "override-removed",
  ],
  [
    "the override of an abstract member is removed",
    ...beside(
      "public abstract class Root { public abstract void Open(); }",
      within("public abstract class Box : Root", "public override void Open() { }", ""),
    ),
    "must-be-implemented override-removed",
  ],
  [
    "an implementation becomes explicit",
    ...within("public class Box : IDisposable", "public void Dispose() { }", "void IDisposable.Dispose() { }"),
    "removed",
  ],
  [
    "an implementation becomes implicit",
    ...within("public class Box : IDisposable", "void IDisposable.Dispose() { }", "public void Dispose() { }"),
    "added",
  ],

  // Members that move
  [
    "a method moves to the base class",
    "public class Root { } public class Box : Root { public void Open() { } }",
    "public class Root { public void Open() { } } public class Box : Root { }",
    "moved-to-base added",
  ],
  [
    "a method moves to a generic base class",
    "public class Root<T> { } public class Box : Root<int> { public void Put(int item) { } }",
    "public class Root<T> { public void Put(T item) { } } public class Box : Root<int> { }",
    "moved-to-base added",
  ],
  [
    "a property moves to the base class and loses its setter",
    "public class Root { } public class Box : Root { public int Size { get; set; } }",
    "public class Root { public int Size { get; } } public class Box : Root { }",
    "accessor-removed moved-to-base added",
  ],
  [
    "a field moves to the base class",
    "public class Root { } public class Box : Root { public int Size; }",
    "public class Root { public int Size; } public class Box : Root { }",
    "moved-out-of-reach added",
  ],
  [
    "a method moves to a base interface",
    "public interface IRoot { } public interface IBox : IRoot { void Open(); }",
    "public interface IRoot { void Open(); } public interface IBox : IRoot { }",
    "moved-out-of-reach interface-member-added",
  ],
  [
    "a method moves to a derived class",
    "public class Root { public void Open() { } } public class Box : Root { }",
    "public class Root { } public class Box : Root { public void Open() { } }",
    "removed added",
  ],

  // Signatures
  ["a field becomes a property", ...inClass("public int Size;", "public int Size { get; set; }"), "kind-changed"],
  ["a property becomes a field", ...inClass("public int Size { get; set; }", "public int Size;"), "kind-changed"],
  ["a field's type changes", ...inClass("public int Size;", "public long Size;"), "type-changed"],
  [
    "a return type changes",
    ...inClass("public IEnumerable<int> All() => null;", "public List<int> All() => null;"),
    "type-changed",
  ],
  [
    "a method returns by reference",
    ...inClass("int size; public int Size() => size;", "int size; public ref int Size() => ref size;"),
    "type-changed",
  ],
  [
    "a parameter's type changes",
    ...inClass("public void Put(int item) { }", "public void Put(long item) { }"),
    "signature-changed",
  ],
  [
    "a parameter is added with a default",
    ...inClass(
      "public void Put(int item) { } public void Put(string item) { }",
      "public void Put(int item, bool top = true) { } public void Put(string item) { }",
    ),
    "optional-parameter-added",
  ],
  [
    "an overload is added with a default",
    ...inClass("public void Put() { }", "public void Put() { } public void Put(bool top = true) { }"),
    "added",
  ],
  [
    "a parameter is renamed",
    ...inClass("public void Put(int item) { }", "public void Put(int thing) { }"),
    "parameter-renamed",
  ],
  [
    "an operand is renamed",
    ...inClass("public static Box operator -(Box a) => a;", "public static Box operator -(Box box) => box;"),
    "rejected-by-apicompat",
  ],
  [
    "a parameter's default changes",
    ...inClass("public void Put(int count = 1) { }", "public void Put(int count = 2) { }"),
    "default-changed",
  ],
  [
    "a parameter loses its default",
    ...inClass("public void Put(int count = 1) { }", "public void Put(int count) { }"),
    "call-syntax-changed",
  ],
  [
    "a parameter gains a default",
    ...inClass("public void Put(int count) { }", "public void Put(int count = 1) { }"),
    "relaxed",
  ],
  [
    "defaults are respelled",
    ...inClass(
      "public void Put(int a = 16, int b = 0, string c = null, Guid d = default(Guid)) { }",
      "public void Put(int a = 0x10, int b = default, string c = default, Guid d = default) { }",
    ),
    "",
  ],
  [
    "a parameter becomes by-reference",
    ...inClass("public void Put(int item) { }", "public void Put(in int item) { }"),
    "signature-changed",
  ],
  [
    "ref becomes out",
    ...inClass("public void Take(ref int item) { }", "public void Take(out int item) => item = 0;"),
    "call-syntax-changed",
  ],
  [
    "ref becomes ref readonly",
    ...inClass("public void Put(ref int item) { }", "public void Put(ref readonly int item) { }"),
    "annotation-changed",
  ],
  [
    "ref becomes ref readonly on a virtual method",
    ...inClass("public virtual void Put(ref int item) { }", "public virtual void Put(ref readonly int item) { }"),
    "signature-changed",
  ],
  [
    "params is removed",
    ...inClass("public void Put(params int[] items) { }", "public void Put(int[] items) { }"),
    "call-syntax-changed",
  ],
  [
    "params is added",
    ...inClass("public void Put(int[] items) { }", "public void Put(params int[] items) { }"),
    "relaxed",
  ],
  [
    "scoped is removed",
    ...inClass(
      "public Span<int> Cut(scoped Span<int> items) => default;",
      "public Span<int> Cut(Span<int> items) => default;",
    ),
    "call-syntax-changed",
  ],
  [
    "an extension method becomes a plain one",
    ...inStatic("public static void Pack(this string item) { }", "public static void Pack(string item) { }"),
    "call-syntax-changed",
  ],
  [
    "an extension method moves into an extension block",
    ...inStatic(
      "public static void Pack<T>(this List<T> items, int size) { }",
      "extension<T>(List<T> items) { public void Pack(int size) { } }",
    ),
    "",
  ],
  [
    "types are respelled",
    ...inClass(
      "public System.Int32 Put(Nullable<long> a, ValueTuple<int, int> b, System.Collections.Generic.List<String> c) => 0;",
      "public int Put(long? a, (int, int) b, List<string> c) => 0;",
    ),
    "",
  ],
  [
    "type parameters are renamed",
    "public class Box<T> { public U Map<U>(T item) => default; }",
    "public class Box<TItem> { public TOut Map<TOut>(TItem item) => default; }",
    "rejected-by-apicompat rejected-by-apicompat",
  ],
  [
    "how a member is implemented changes",
    ...inClass(
      "public Task Open() => null; public int Size { get; set; }",
      "public async Task Open() { } public int Size { get => 0; set { } }",
    ),
    "",
  ],
  [
    "a return type becomes nullable",
    ...inClass('public string Label() => "";', "public string? Label() => null;"),
    "annotation-changed",
  ],
  [
    "tuple elements are renamed",
    ...inClass("public (int Width, int Depth) Size() => default;", "public (int X, int Y) Size() => default;"),
    "tuple-names-changed",
  ],
  [
    "tuple elements get names",
    ...inClass("public (int, int) Size() => default;", "public (int X, int Y) Size() => default;"),
    "rejected-by-apicompat",
  ],
  [
    "dynamic becomes object",
    ...inClass("public dynamic Take() => null;", "public object Take() => null;"),
    "no-longer-dynamic",
  ],
  [
    "an indexer is renamed in metadata",
    ...inClass(
      "public int this[int at] => 0;",
      '[System.Runtime.CompilerServices.IndexerName("Slot")] public int this[int at] => 0;',
    ),
    "removed added",
  ],

  // Modifiers and accessors
  ["a method becomes static", ...inClass("public void Open() { }", "public static void Open() { }"), "static-changed"],
  ["a method becomes protected", ...inClass("public void Open() { }", "protected void Open() { }"), "access-narrowed"],
  ["a protected method becomes public", ...inClass("protected void Open() { }", "public void Open() { }"), "relaxed"],
  [
    "a protected virtual method becomes public",
    ...inClass("protected virtual void Open() { }", "public virtual void Open() { }"),
    "virtual-access-widened",
  ],
  [
    "protected internal becomes protected",
    ...inClass("protected internal void Open() { }", "protected void Open() { }"),
    "",
  ],
  [
    "an abstract class's constructor becomes protected",
    ...inAbstract("public Box() { }", "protected Box() { }"),
    "rejected-by-apicompat",
  ],
  [
    "virtual is removed",
    ...inClass("public virtual void Open() { }", "public void Open() { }"),
    "no-longer-overridable",
  ],
  ["virtual is added", ...inClass("public void Open() { }", "public virtual void Open() { }"), "made-virtual"],
  [
    "virtual becomes abstract",
    ...inAbstract("public virtual void Open() { }", "public abstract void Open();"),
    "must-be-implemented",
  ],
  [
    "abstract becomes virtual",
    ...inAbstract("public abstract void Open();", "public virtual void Open() { }"),
    "relaxed",
  ],
  [
    "an override is sealed",
    ...inDerived("public override void Open() { }", "public sealed override void Open() { }"),
    "no-longer-overridable",
  ],
  ["an interface's member loses its default", ...inInterface("void Open() { }", "void Open();"), "must-be-implemented"],
  ["an interface's member gains a default", ...inInterface("void Open();", "void Open() { }"), "relaxed"],
  [
    "an interface's member is sealed",
    ...inInterface("void Open() { }", "sealed void Open() { }"),
    "no-longer-overridable",
  ],
  [
    "an interface stops giving its base a default",
    ...within("public interface IBox : IDisposable", "void IDisposable.Dispose() { }", ""),
    "must-be-implemented",
  ],
  [
    "a setter is removed",
    ...inClass("public int Size { get; set; }", "public int Size { get; private set; }"),
    "accessor-removed",
  ],
  [
    "a setter becomes protected",
    ...inClass("public int Size { get; set; }", "public int Size { get; protected set; }"),
    "access-narrowed",
  ],
  [
    "set becomes init",
    ...inClass("public int Size { get; set; }", "public int Size { get; init; }"),
    "accessor-removed relaxed",
  ],
  ["a setter is added", ...inClass("public int Size { get; }", "public int Size { get; set; }"), "relaxed"],
  [
    "an interface's property gains a setter",
    ...inInterface("int Size { get; }", "int Size { get; set; }"),
    "must-be-implemented",
  ],
  [
    "a property becomes required",
    ...inClass("public int Size { get; set; }", "public required int Size { get; set; }"),
    "made-required",
  ],
  ["a field becomes readonly", ...inClass("public int Size;", "public readonly int Size;"), "made-readonly"],
  ["a field becomes volatile", ...inClass("public int Size;", "public volatile int Size;"), "signature-changed"],
  [
    "a constant's value changes",
    ...inClass("public const int Size = 1;", "public const int Size = 2;"),
    "value-changed",
  ],
  [
    "a constant changes through a private one",
    ...inClass(
      "const int Unit = 1; public const int Size = Unit * 2;",
      "const int Unit = 2; public const int Size = Unit * 2;",
    ),
    "value-changed",
  ],
  ["a constant is respelled", ...inClass("public const int Size = 1024;", "public const int Size = 1 << 10;"), ""],
  [
    "a constant becomes static readonly",
    ...inClass("public const int Size = 1;", "public static readonly int Size = 1;"),
    "no-longer-const",
  ],
  [
    "a static readonly field becomes a constant",
    ...inClass("public static readonly int Size = 1;", "public const int Size = 1;"),
    "made-const",
  ],

  // Generics
  [
    "a type's constraint is tightened",
    "public class Box<T> { }",
    "public class Box<T> where T : class { }",
    "constraint-tightened",
  ],
  [
    "a method's constraint is tightened",
    ...inClass("public void Put<T>() where T : struct { }", "public void Put<T>() where T : unmanaged { }"),
    "constraint-tightened",
  ],
  [
    "a method's constraint is dropped",
    ...inClass("public void Put<T>() where T : IDisposable, new() { }", "public void Put<T>() { }"),
    "relaxed",
  ],
  [
    "a type's constraint is dropped",
    "public class Box<T> where T : class { }",
    "public class Box<T> { }",
    "rejected-by-apicompat relaxed",
  ],
  [
    "a constraint is loosened to a base class",
    ...beside(
      `${BASE} public class Tin : Root { }`,
      inClass("public void Put<T>() where T : Tin { }", "public void Put<T>() where T : Root { }"),
    ),
    "rejected-by-apicompat relaxed",
  ],
  [
    "an interface method's constraint is dropped",
    ...inInterface("void Put<T>() where T : class;", "void Put<T>();"),
    "virtual-constraint-loosened",
  ],
  [
    "notnull is added",
    "public class Box<T> { }",
    "public class Box<T> where T : notnull { }",
    "rejected-by-apicompat annotation-changed",
  ],
  [
    "allows ref struct is removed",
    ...inClass("public void Put<T>() where T : allows ref struct { }", "public void Put<T>() { }"),
    "constraint-tightened",
  ],
  ["variance is removed", "public interface IBox<out T> { }", "public interface IBox<T> { }", "variance-removed"],
  ["variance is added", "public interface IBox<T> { }", "public interface IBox<out T> { }", "relaxed"],

  // Attributes
  [
    "a method becomes obsolete",
    ...inClass("public void Open() { }", '[Obsolete("Use Lift.")] public void Open() { }'),
    "obsolete",
  ],
  [
    "an obsolete method becomes an error",
    ...inClass(
      '[Obsolete("Use Lift.")] public void Open() { }',
      '[Obsolete("Use Lift.", true)] public void Open() { }',
    ),
    "obsolete-error",
  ],
  [
    "a method becomes experimental",
    ...inClass(
      "public void Open() { }",
      '[System.Diagnostics.CodeAnalysis.Experimental("BOX1")] public void Open() { }',
    ),
    "made-experimental",
  ],
  [
    "an attribute's targets are narrowed",
    "public class TagAttribute : Attribute { }",
    "[AttributeUsage(AttributeTargets.Class)] public class TagAttribute : Attribute { }",
    "attribute-usage-narrowed",
  ],
  [
    "an attribute's targets are widened",
    "[AttributeUsage(AttributeTargets.Class)] public class TagAttribute : Attribute { }",
    "[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)] public class TagAttribute : Attribute { }",
    "annotation-changed",
  ],
  [
    "a constructor no longer sets the required members",
    ...inClass(
      "public required int Size; [System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public Box() { }",
      "public required int Size; public Box() { }",
    ),
    "made-required",
  ],
  [
    "a method is hidden from editors",
    ...inClass(
      "public void Open() { }",
      "[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)] public void Open() { }",
    ),
    "hidden",
  ],

  // Where ApiCompat's rules have edges
  [
    "a method's type parameter is renamed",
    ...inClass("public U Map<U>(U item) => item;", "public TOut Map<TOut>(TOut item) => item;"),
    "rejected-by-apicompat",
  ],
  [
    "a parameter's tuple elements get names",
    ...inClass("public void Put((int, int) size) { }", "public void Put((int X, int Y) size) { }"),
    "rejected-by-apicompat",
  ],
  [
    "an interface method's tuple elements get names",
    ...inInterface("(int, int) Size();", "(int X, int Y) Size();"),
    "tuple-names-changed",
  ],
  [
    "object becomes dynamic",
    ...inClass("public object Take() => null;", "public dynamic Take() => null;"),
    "rejected-by-apicompat",
  ],
  [
    "a dynamic parameter becomes object",
    ...inClass("public void Put(dynamic item) { }", "public void Put(object item) { }"),
    "rejected-by-apicompat",
  ],
  [
    "IntPtr is respelled nint",
    ...inClass("public IntPtr Put(IntPtr at) => at;", "public nint Put(nint at) => at;"),
    "",
  ],
  [
    "a parameter is no longer nullable",
    ...inClass("public void Put(List<string?>? items) { }", "public void Put(List<string> items) { }"),
    "annotation-changed",
  ],
  [
    "a plain method becomes an extension method",
    ...inStatic("public static void Pack(string item) { }", "public static void Pack(this string item) { }"),
    "rejected-by-apicompat relaxed",
  ],
  [
    "an extension method moves out of an extension block",
    ...inStatic("extension(string item) { public void Pack() { } }", "public static void Pack(this string item) { }"),
    "rejected-by-apicompat",
  ],
  [
    "an extension property is removed",
    ...inStatic(
      "extension(string item) { public int Size => 0; public void Pack() { } }",
      "extension(string item) { public void Pack() { } }",
    ),
    "removed",
  ],
  [
    "a class becomes a record",
    "public class Box { }",
    "public record Box { }",
    "made-record supertype-added added added added override-added override-added added override-added added added",
  ],
  ["a class is no longer static", "public static class Box { }", "public class Box { }", "relaxed added"],
  ["a class is no longer abstract", "public abstract class Box { }", "public class Box { }", "relaxed relaxed"],
  [
    "a class that nobody can create becomes abstract",
    "public class Box { protected Box() { } }",
    "public abstract class Box { protected Box() { } }",
    "annotation-changed",
  ],
  [
    "virtual is removed where nobody can derive",
    ...inClass("internal Box() { } public virtual void Open() { }", "internal Box() { } public void Open() { }"),
    "out-of-reach",
  ],
  [
    "virtual becomes abstract where nobody can derive",
    ...inAbstract(
      "internal Box() { } public virtual void Open() { }",
      "internal Box() { } public abstract void Open();",
    ),
    "out-of-reach",
  ],
  [
    "an abstract method becomes a plain one",
    ...inAbstract("public abstract void Open();", "public void Open() { }"),
    "no-longer-overridable",
  ],
  [
    "a virtual method becomes an override",
    "public class Root { } public class Box : Root { public virtual void Open() { } }",
    `${BASE} public class Box : Root { public override void Open() { } }`,
    "rejected-by-apicompat added",
  ],
  [
    "an override becomes abstract",
    ...beside(
      BASE,
      within(
        "public abstract class Box : Root",
        "public override void Open() { }",
        "public abstract override void Open();",
      ),
    ),
    "must-be-implemented",
  ],
  [
    "an abstract override is added",
    ...beside(BASE, within("public abstract class Box : Root", "", "public abstract override void Open();")),
    "abstract-member-added",
  ],
  [
    "an abstract override is removed",
    ...beside(BASE, within("public abstract class Box : Root", "public abstract override void Open();", "")),
    "override-removed",
  ],
  [
    "an override with a narrower return type is removed",
    ...beside(
      "public class Root { public virtual Root Copy() => this; }",
      within("public class Box : Root", "public override Box Copy() => this;", ""),
    ),
    "type-changed moved-to-base",
  ],
  [
    "an override narrows its return type",
    ...beside(
      "public class Root { public virtual Root Copy() => this; }",
      within("public class Box : Root", "public override Root Copy() => this;", "public override Box Copy() => this;"),
    ),
    "type-changed",
  ],
  [
    "an override of a property is removed",
    ...beside(
      "public class Root { public virtual int Size { get; set; } }",
      within("public class Box : Root", "public override int Size { get; set; }", ""),
    ),
    "override-removed",
  ],
  [
    "an override drops an accessor",
    ...beside(
      "public class Root { public virtual int Size { get; set; } }",
      within("public class Box : Root", "public override int Size { get; set; }", "public override int Size => 0;"),
    ),
    "",
  ],
  [
    "a property moves to the base class",
    "public class Root { } public class Box : Root { public int Size { get; set; } }",
    "public class Root { public int Size { get; set; } } public class Box : Root { }",
    "moved-to-base added",
  ],
  [
    "an event moves to the base class",
    "public class Root { } public class Box : Root { public event Action Opened; }",
    "public class Root { public event Action Opened; } public class Box : Root { }",
    "moved-to-base added",
  ],
  [
    "a static method moves to the base class",
    "public class Root { } public class Box : Root { public static void Make() { } }",
    "public class Root { public static void Make() { } } public class Box : Root { }",
    "moved-to-base added",
  ],
  [
    "a generic method moves to the base class",
    "public class Root { } public class Box : Root { public T Make<T>(T like) => like; }",
    "public class Root { public T Make<T>(T like) => like; } public class Box : Root { }",
    "moved-to-base added",
  ],
  [
    "a method moves between generic classes",
    "public class Root<T> { } public class Box<U> : Root<U> { public U Take(U like) => like; }",
    "public class Root<T> { public T Take(T like) => like; } public class Box<U> : Root<U> { }",
    "moved-to-base added",
  ],
  [
    "a nested type moves to the base class",
    "public class Root { } public class Box : Root { public class Lid { } }",
    "public class Root { public class Lid { } } public class Box : Root { }",
    "removed added",
  ],
  ["an interface gains a constant", ...inInterface("", "const int Size = 1;"), "added"],
  ["an interface gains a nested type", ...inInterface("", "class Lid { }"), "added"],
  ["an interface gains a sealed member", ...inInterface("", "sealed void Open() { }"), "rejected-by-apicompat"],
  ["an interface gains a static virtual member", ...inInterface("", "static virtual void Make() { }"), "added"],
  ["an interface gains a property with a default", ...inInterface("", "int Size => 0;"), "added"],
  ["an interface gains a protected member with a default", ...inInterface("", "protected void Open() { }"), "added"],
  [
    "an interface gives its base a default",
    ...within("public interface IBox : IDisposable", "", "void IDisposable.Dispose() { }"),
    "",
  ],
  [
    "a struct's parameterless constructor is removed",
    ...within("public struct Box", "public Box() { }", ""),
    "removed",
  ],
  ["a struct gains a constructor", ...within("public struct Box", "", "public Box() { }"), "added"],
  [
    "a struct's method is no longer readonly",
    ...within("public struct Box", "public readonly void Open() { }", "public void Open() { }"),
    "",
  ],
  [
    "an explicit implementation moves to the base class",
    "public class Root { } public class Box : Root, IDisposable { void IDisposable.Dispose() { } }",
    "public class Root : IDisposable { void IDisposable.Dispose() { } } public class Box : Root { }",
    "supertype-added",
  ],
  [
    "a delegate's parameter is renamed",
    "public delegate void Opened(int at);",
    "public delegate void Opened(int time);",
    "parameter-renamed",
  ],
  [
    "a sealed type's constraint is dropped",
    "public sealed class Box<T> where T : class { }",
    "public sealed class Box<T> { }",
    "relaxed",
  ],
  [
    "a struct's constraint is dropped",
    "public struct Box<T> where T : class { }",
    "public struct Box<T> { }",
    "relaxed",
  ],
  [
    "a constraint is dropped where nobody can derive",
    "public class Box<T> where T : class { internal Box() { } }",
    "public class Box<T> { internal Box() { } }",
    "rejected-by-apicompat relaxed",
  ],
  [
    "class becomes class?",
    "public class Box<T> where T : class { }",
    "public class Box<T> where T : class? { }",
    "annotation-changed",
  ],
  [
    "notnull is removed from a method",
    ...inClass("public void Put<T>() where T : notnull { }", "public void Put<T>() { }"),
    "annotation-changed",
  ],
  [
    "unmanaged becomes struct",
    ...inClass("public void Put<T>() where T : unmanaged { }", "public void Put<T>() where T : struct { }"),
    "rejected-by-apicompat relaxed",
  ],
  [
    "struct becomes new()",
    ...inClass("public void Put<T>() where T : struct { }", "public void Put<T>() where T : new() { }"),
    "rejected-by-apicompat relaxed",
  ],
  [
    "allows ref struct is added",
    ...inClass("public void Put<T>() { }", "public void Put<T>() where T : allows ref struct { }"),
    "relaxed",
  ],
].map(([title, before, after, kinds]) => ({ title, before, after, kinds: kinds.split(" ").filter(Boolean) }));
