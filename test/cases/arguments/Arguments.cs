// Chains whose arguments are lambdas, conditional accesses, patterns and tuples' elements.
namespace Arguments;

public class Gate
{
    public Gate(string name) { }
    public Gate(int width) { }
    public Gate(int? width) { }
    public Gate(bool isOpen) { }
    public Gate(Func<int, int> widen) { }
    public Gate(Func<int, int, int> combine) { }
    public Gate(double height) { }
    public Gate(in double height) { }
    public Gate(object anything) { }
}

public class Wicket : Gate
{
    public Wicket(Uri address) : base(address?.Host) { }
    public Wicket(Version version) : base(version?.Major) { }
    public Wicket(string name) : base(name?.Trim().Length) { }
    public Wicket(string name, int width) : base(name?.Length ?? width) { }
    public Wicket(Guid? id) : base(id?.ToString()) { }
    public Wicket(DateTime? time) : base(time?.TimeOfDay.Days) { }
    public Wicket(object anything) : base(anything is string) { }
    public Wicket(int width) : base(width is > 1) { }
    public Wicket((int Width, string Name) both) : base(both.Name) { }
    public Wicket(byte step) : base(width => width + step) { }
    public Wicket(short step) : base((width, height) => width + step) { }
    public Wicket(double height) : base(height) { }
    public Wicket(double height, bool byReference) : base(in height) { }
}

public class WrappedException(Exception cause) : ArgumentException("Wrapped.", cause?.InnerException);

public class NamedException(Exception cause) : ArgumentException("Named.", cause?.Source);

public static class Nothing
{
    public const string None = null;
    public const string Empty = None + None;
    public const bool IsNone = None == null;
}
