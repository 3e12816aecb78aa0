using static Minting.Weights;

namespace Minting;

public static class Weights
{
    public const int Gram = Grain * 15, Grain = 2;
}

public enum Metal : sbyte { Tin = -2, Zinc, Iron, Gold = Iron + 40, Alloy = Tin ^ Gold, Last = sbyte.MaxValue }
public enum Wide : ulong { Top = 1UL << 63, Next, All = ~0UL }
[Flags] public enum Mark : uint { None, Year = 1, Crown = Year << 4, NotYear = ~Year, Letter = 'A', Borrowed = (uint)FileAccess.ReadWrite }

public class Die
{
    protected const short Faces = 2;
    public const Metal Metal = Metal.Gold;
}

public class Coin : Die
{
    public const int Inherited = Faces + Gram, Negative = -7 / 2, Remainder = -7 % 2, Smallest = -2147483648;
    public const int Wrapped = unchecked(int.MaxValue + 1), Masked = 1 << 33, Unsigned = -8 >>> 28, Signed = -8 >> 1;
    public const int Truncated = (int)-2.9, Code = 'a' + 1, Size = sizeof(long) * 8, Chosen = Gram > 3 ? 1 : 2, Zero = default;
    public const int Distance = Metal.Gold - Metal.Tin, Rounded = (int)(0.1f * 100), Priced = (int)12.5m;
    public const uint Full = unchecked((uint)-1), Half = uint.MaxValue / 2, Flipped = ~1u;
    public const long Widened = uint.MaxValue + -1, Lowest = -9223372036854775808, Ticks = TimeSpan.TicksPerDay * 7, Negated = -4000000000;
    public const ulong Huge = ulong.MaxValue - 1;
    public const byte Low = unchecked((byte)0x1FF);
    public const char Next = (char)('a' + 1), Last = char.MaxValue, Nothing = default(char);
    public const bool Same = "a" + "b" == "ab", Less = 1.5 < 2 && !(1 != 1), Flag = (Mark.Crown & Mark.Year) == 0;
    public const string Name = nameof(Minting.Coin) + "/" + null, Motto = $"{Name}!", Empty = "";
    public const Mark Marks = Mark.Year | Mark.Crown, Others = ~Marks, Blank = 0, Stepped = Mark.Year + 1;
    public const nint Native = 5;
}
