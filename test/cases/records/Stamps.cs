using System.Text;

namespace Stamps;

public record Stamp<TValue>(TValue Value, params string[] Marks)
{
    public sealed override string ToString() => "";
}

public record Definitive(int Value) : Stamp<int>(Value);
public sealed record Coil(int Value, in long Length) : Definitive(Value);
public abstract record Sheet<T> : Stamp<List<T>>
{
    protected Sheet() : base([]) { }
}

public sealed record Hinge;
public record Mount();

public record Album
{
    protected Album(Album original) { }
    protected virtual Type EqualityContract => typeof(Album);
    public virtual bool Equals(Album? other) => true;
    public override int GetHashCode() => 0;
    protected virtual bool PrintMembers(StringBuilder builder) => true;
}

public record Stockbook : Album, IEquatable<Stockbook>;

public record Cover(string From, string To)
{
    public void Deconstruct(out string From, out string To) => From = To = "";
    public void Deconstruct(out string From) => From = "";
    public record Flap<T>(T Seal);
}

public record struct Perforation
{
    public readonly bool Equals(Perforation other) => true;
    public override readonly int GetHashCode() => 0;
}

public partial record Postmark(DateOnly Day);
public partial record Postmark : IComparable<Postmark>
{
    public int CompareTo(Postmark? other) => 0;
}

public abstract class Dealer;
public static class Catalogue;
public class Auction { static Auction() { } }
public class Lot { protected Lot(int number = 0) { } }
public class Bundle : Lot;
