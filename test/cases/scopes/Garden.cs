using Bed = Garden.Plots.Plot<int>;
using unsafe Root = int*;
using Rows = int[];
using Tools;
using static Garden.Shed;

namespace Tools { public class Rake { } }

namespace System.Collections.Generic
{
    class Queue<T> { }
}

namespace Garden
{
    public class Greenhouse : Frame.Pane, Frame.IVent { }
    public class Frame : Structure { }
    public class Structure
    {
        public class Pane { }
        public interface IVent { }
        class Seed { }
        protected internal class Gutter<T> { }
    }

    public class Seed { }
    public class Cloche : Structure
    {
        public Seed PrivateNestedTypeIsPassedOver;
        internal Gutter<Pane> Inherited;
        internal Queue<int> Polyfill;
    }

    public class Trellis<Pane> : Structure { public Pane TypeParameterWinsOverInherited; }
    public class Shed : Store { public class Hook { } }
    public class Store { public class Rake { } }

    public unsafe class Border : Bed
    {
        public void Plant(Bed.Stake stake, Stake inherited, Root root, Rows rows, Hook hook, Rake notImported, (int, int, int, int, int, int, int, int) wide) { }
    }

    public interface IGrower
    {
        const int Seasons = 4;
        static int Count;
        static IGrower() { }
        class Diary { }
        protected void Prune();
        sealed void Rake() { }
        static virtual void Sow() { }
        int Height { get => 0; }
        event Action Bloomed;
        T? Pick<T>() where T : struct;
        T? Find<T>();
    }

    public interface IWeeder : IGrower
    {
        abstract void IGrower.Prune();
        int IGrower.Height => 1;
        T? IGrower.Pick<T>() => null;
        T? IGrower.Find<T>() where T : default => default;
        Diary Notes { get; }
    }

    public interface ITable<TKey, TValue> { void Set(TKey key, TValue value); }
    public class Almanac : ITable<nint, (int Day, string? Note)>, ITable<int?[,], object[]>
    {
        void ITable<nint, (int Day, string? Note)>.Set(nint key, (int Day, string? Note) value) { }
        void ITable<int?[,], object[]>.Set(int?[,] key, object[] value) { }
    }

    public abstract class Row { [System.Runtime.CompilerServices.IndexerName(Name)] public abstract int this[int index] { get; } const string Name = "Plant"; }
    public class Drill : Row { public override int this[int index] => 0; }

    public abstract record Crop { public abstract string Name { get; init; } public int Yield; }
    public record Bean(string Name, int Yield, Bean.Kind Variety) : Crop { public enum Kind { Runner } }
    public abstract class Tool(int size);

    namespace Plots
    {
        public class Plot<T> { public class Stake { } }
        public class dynamic { }
        public class Lawn { public dynamic Declared; }
    }
}
