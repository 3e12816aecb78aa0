using Ledger = System.Collections.Generic.Dictionary<string, int>;
using Text = System.Text;
using static System.Math;

namespace Lending;

public class Volume { }

public class Shelf<T>
{
    public Shelf() { }
    public Shelf(T first) { }
    public void Volume() { }
    public void Put(T item) { }
    public void Put<U>(U item, T beside) { }
    public class Label { }

    /// <summary><see cref="Put(T)"/> <see cref="Shelf{T}"/></summary>
    public void OwnTypeParameter() { }
    /// <summary><see cref="Shelf{X}.Put{Y}(Y, X)"/></summary>
    public void RenamedTypeParameters() { }
    /// <summary><see cref="Shelf{T}(T)"/> <see cref="Shelf{T}.Shelf()"/></summary>
    public void GenericConstructors() { }
    /// <summary><see cref="Shelf(T)"/></summary>
    public void ConstructorWithoutArity() { }
    /// <summary><see cref="Put"/></summary>
    public void PlainMethodWinsOverGeneric() { }
}

public class Case : Shelf<string>
{
    /// <summary><see cref="Volume"/></summary>
    public void InheritedNamesake() { }
    /// <summary><see cref="Case.Put(string)"/></summary>
    public void InheritedQualified() { }
    /// <summary><see cref="Label"/></summary>
    public void InheritedNested() { }
    /// <summary><see cref="Tag(Label)"/></summary>
    public void Tag(Label label) { }
}

public struct Card
{
    public Card(int number) { }
    public static Card operator -(Card card) => card;
    public static Card operator -(Card card, int days) => card;
    public static Card operator checked -(Card card, int days) => card;
    public static implicit operator int(Card card) => 0;
    public static implicit operator long(Card card) => 0;
    public static explicit operator string(Card card) => "";
    [System.Runtime.CompilerServices.IndexerName("Stamp")]
    public int this[int index] => 0;
}

public class Desk
{
    private int fines;
    public void Renew(in int days, out string receipt, ref long total) => receipt = "";
    public void Peek(ref readonly int page) { }
    public void Sort(int[,] grid, string?[]? titles, (int Row, int Bay) spot, dynamic key, nint handle) { }
    public void Lend<T>(T? item) where T : struct { }
    public void Keep<T>(T? item) where T : class { }
    public void Only<T>(int count) { }
    public void Count(Ledger ledger) { }

    /// <summary><see cref="fines"/> <see cref="Desk.Desk"/></summary>
    public void PrivateAndImplicit() { }
    /// <summary><see cref="Renew(in int, out string, ref long)"/> <see cref="Peek(ref readonly int)"/></summary>
    public void RefKinds() { }
    /// <summary><see cref="Sort(int[,], string?[], ValueTuple{int, int}, object, IntPtr)"/></summary>
    public void SameTypesSpelledOtherwise() { }
    /// <summary><see cref="Lend{T}(T?)"/></summary>
    public void NullableValue() { }
    /// <summary><see cref="Keep{T}(T)"/> <see cref="Only(int)"/></summary>
    public void GenericMethods() { }
    /// <summary><see cref="Ledger"/> <see cref="Ledger.Add"/> <see cref="Count(Ledger)"/> <see cref="Text.StringBuilder"/> <see cref="Text::Rune"/> <see cref="Text"/></summary>
    public void Aliases() { }
    /// <summary><see cref="PI"/> <see cref="Abs(int)"/></summary>
    public void StaticImports() { }
    /// <summary><see cref="Card.operator -(Card)"/> <see cref="Card.operator checked -(Card, int)"/> <see cref="Card.op_Subtraction"/></summary>
    public void Operators() { }
    /// <summary><see cref="Card.operator -"/></summary>
    public void OperatorWithoutParameters() { }
    /// <summary><see cref="Card.implicit operator long(Card)"/> <see cref="Card.explicit operator string"/></summary>
    public void Conversions() { }
    /// <summary><see cref="Card.this[int]"/> <see cref="string.this"/> <see cref="List{T}.this[int]"/></summary>
    public void Indexers() { }
    /// <summary><see cref="nint"/> <see cref="object.ToString"/> <see cref="string(char, int)"/> <see cref="void"/> <see cref="System.IO"/></summary>
    public void Keywords() { }
    /// <summary><see cref="Task{String}"/> <see cref="Nullable{T}.Value"/> <see cref="Dictionary{K, V}.Enumerator.Current"/></summary>
    public void PlatformGenerics() { }
    /// <summary><see cref="Reading.extension{T}(List{T}).Last"/> <see cref="Reading.extension{T}(List{T}).Skim(int)"/></summary>
    public void ExtensionMembers() { }
    /// <summary><see cref="Reading.Skim{T}(List{T}, int)"/></summary>
    public void ExtensionImplementation() { }
    /// <summary><see cref="Loan.Days"/> <see cref="Loan(int)"/> <see cref="Loan.Deconstruct"/></summary>
    public void RecordMembers() { }
}

public record Loan(int Days);

public static class Reading
{
    extension<T>(List<T> pages)
    {
        public T Last => pages[^1];
        public void Skim(int count) { }
    }
}
