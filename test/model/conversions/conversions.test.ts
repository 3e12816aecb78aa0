import { expect, test } from "vitest";
import { convertsImplicitly } from "../../../src/model/conversions/conversions.ts";
import { apiOf, symbolOf } from "../../support/api.ts";

const TYPES = `
  public class Animal { }
  public class Cat : Animal { }
  public enum Side { Left }
  public class Player : Behaviour { }
  public struct Metres {
    public static implicit operator Metres(long value) => default;
    public static implicit operator float(Metres value) => 0;
    public static explicit operator string(Metres value) => "";
  }
  public class Maybe<T> { public static implicit operator Maybe<T>(T value) => null; }
  public interface ITakes<in T> { }
  public class Spiral<T> : ITakes<ITakes<Spiral<Spiral<T>>>> { }`;

test.for([
  ["(int a, int b)", "ValueTuple<int, int>", "yes"],
  ["int", "long", "yes"],
  ["long", "int", "no"],
  ["char", "int", "yes"],
  ["byte", "char", "no"],
  ["int", "decimal", "yes"],
  ["double", "decimal", "no"],
  ["int", "long?", "yes"],
  ["int?", "long?", "yes"],
  ["int?", "int", "no"],
  ["Side", "int", "no"],
  ["Cat", "Animal", "yes"],
  ["Animal", "Cat", "no"],
  ["List<Cat>", "IEnumerable<Animal>", "yes"],
  ["List<Cat>", "IList<Animal>", "no"],
  ["List<int>", "IEnumerable<object>", "no"],
  ["Action<Animal>", "Action<Cat>", "yes"],
  ["Action<Cat>", "Action<Animal>", "no"],
  ["int", "IComparable<int>", "yes"],
  ["int?", "IComparable", "yes"],
  ["Side", "Enum", "yes"],
  ["IDisposable", "object", "yes"],
  ["Span<int>", "object", "no"],
  ["dynamic", "Cat", "yes"],
  ["Cat[]", "Animal[]", "yes"],
  ["int[]", "object[]", "no"],
  ["Cat[]", "IReadOnlyList<Animal>", "yes"],
  ["int[,]", "IEnumerable<int>", "no"],
  ["int[,]", "Array", "yes"],
  ["int[]", "Span<int>", "yes"],
  ["Cat[]", "ReadOnlySpan<Animal>", "yes"],
  ["string", "ReadOnlySpan<char>", "yes"],
  ["ReadOnlySpan<int>", "Span<int>", "no"],
  ["(int, Cat)", "(long, Animal)", "yes"],
  ["(long, Cat)", "(int, Animal)", "no"],
  ["T", "Animal", "yes"],
  ["Cat", "T", "no"],
  ["int", "Metres", "yes"],
  ["Metres", "double", "yes"],
  ["int?", "Metres?", "yes"],
  ["Metres", "string", "no"],
  ["Cat", "Maybe<Animal>", "yes"],
  ["DateTime", "DateTimeOffset", "yes"],
  ["Player", "Behaviour", "yes"],
  ["Behaviour", "object", "yes"],
  ["Player", "IDisposable", "unknown"],
  ["Behaviour", "string", "unknown"],
  ["string", "Behaviour", "unknown"],
  ["Spiral<int>", "ITakes<Spiral<int>>", "unknown"],
])("whether %s converts to %s: %s", async ([from, to, verdict]) => {
  const api = await apiOf(`${TYPES} public class Pair<T> where T : Cat { public ${from} From; public ${to} To; }`);
  expect(convertsImplicitly(symbolOf(api, "F:Pair`1.From").type, symbolOf(api, "F:Pair`1.To").type)).toBe(verdict);
});
