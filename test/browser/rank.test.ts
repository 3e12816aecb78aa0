import { expect, test } from "vitest";
import { search } from "../../themes/scripts/search/rank.ts";
import { siteOf } from "../support/site.ts";
import { searchIndexIn } from "./data.ts";

const SOURCES = {
  "Code.cs": `namespace Clocks {
      public class ZonedDateTime { public ZonedDateTime Plus(Span span) => this; public Span Span; }
      public class ZonedDateTimePattern { }
      public class ZoneDataTable2 { protected void Reload() { } }
      public interface IClock { }
      public class ClockFace { public const int MAX_HANDS = 3; }
      public class UTCOffset { }
      public class WindUpAttribute : System.Attribute { }
      public class WindUpKey { }
      public class Spanner { }
      public struct Span {
        /// <summary>Adds another length of time.</summary>
        public Span Plus(Span other) => this;
        /// <summary>Adds leap seconds.</summary>
        public Span Plus(int seconds) => this;
        public bool Spans(Span other) => true;
        public static Span operator +(Span a, Span b) => a;
        public static bool operator <(Span a, Span b) => true;
        public static bool operator >(Span a, Span b) => true;
      }
      public class Dial<T> { public class Hand { public void Turn() { } } }
    }
    namespace Clocks.World {
      public class Dial { }
      public class ЧасовойПояс { }
      public class Fuséau { }
      /// <summary>表示当地的标准时间。</summary>
      public class 时区信息 { }
    }`,
  "README.md": "# Clocks guide\n\nWelcome.\n\n## Winding in .NET\n\nTighten the mainspring every morning.",
};

let index = null;

async function find(query, audience = 3) {
  index ??= searchIndexIn(await siteOf(SOURCES));
  const label = ({ group, parent, title }) => (group === "member" ? `${parent.title}.${title}` : title);
  return search(index, query, ({ level }) => level <= audience).map(({ entry }) => label(entry));
}

test("exact names come first, and types before members", async () => {
  expect((await find("span")).slice(0, 4)).toEqual(["Span", "ZonedDateTime.Span", "Spanner", "Span.Spans"]);
});

test.each([
  ["a prefix", "zonedd", "ZonedDateTime"],
  ["capitals", "ZDT", "ZonedDateTime"],
  ["capitals in lower case", "zdtp", "ZonedDateTimePattern"],
  ["longer humps", "ZoDaTa", "ZoneDataTable2"],
  ["the humps of an acronym", "UO", "UTCOffset"],
  ["a name's last word", "pattern", "ZonedDateTimePattern"],
  ["a name with spaces", "zoned date time", "ZonedDateTime"],
  ["a name without its underscore", "maxhands", "ClockFace.MAX_HANDS"],
  ["an interface without its I", "clock", "IClock"],
  ["an attribute as it is applied", "[WindUp]", "WindUpAttribute"],
  ["a type and a member", "Span.Plus", "Span.Plus"],
  ["a type's humps and a member's prefix", "ZDT.pl", "ZonedDateTime.Plus"],
  ["a type and a member with a space", "span plus", "Span.Plus"],
  ["a call", "Span.Plus(int)", "Span.Plus"],
  ["a documentation ID", "M:Clocks.Dial`1.Hand.Turn", "Dial<T>.Hand.Turn"],
  ["part of a namespace", "World.Dial", "Dial"],
  ["type arguments", "Dial<List<int>>.Hand", "Dial<T>.Hand"],
  ["an operator", "+", "Span.operator +"],
  ["a type's operator", "Span.operator <", "Span.operator <"],
  ["swapped letters", "ZonedDateTiem", "ZonedDateTime"],
  ["a missing letter", "Spaner", "Spanner"],
  ["a wrong first letter", "KlockFace", "ClockFace"],
  ["slips in a type and its member", "ZonedDaetTime.Plsu", "ZonedDateTime.Plus"],
  ["Cyrillic capitals", "ЧП", "ЧасовойПояс"],
  ["a name without its accent", "fuseau", "Fuséau"],
  ["the middle of a Chinese name", "信息", "时区信息"],
  ["the middle of a Chinese summary", "标准时间", "时区信息"],
  ["words of a summary in any order", "time length", "Span.Plus"],
  ["words of a later overload's summary", "leap seconds", "Span.Plus"],
  ["all words but one", "adds several leap seconds", "Span.Plus"],
  ["words of a name in any order, among words that say nothing", "a pattern for the time", "ZonedDateTimePattern"],
  ["words of a member's name and its type's", "reloading table", "ZoneDataTable2.Reload"],
  ["words of a type's name, which its constructor has too", "pattern time", "ZonedDateTimePattern"],
  ["two slips in a long name", "ZonedDxteTmiePattern", "ZonedDateTimePattern"],
  ["a guide's heading", "winding in .net", "Winding in .NET"],
  ["a guide's text", "mainspring", "Winding in .NET"],
])("%s: %s finds %s first", async (_, query, first) => {
  expect((await find(query))[0]).toBe(first);
});

test("overloads are one result, and constructors do not repeat their types", async () => {
  expect((await find("Plus")).sort()).toEqual(["Span.Plus", "ZonedDateTime.Plus"]);
  expect(await find("Spanner")).toEqual(["Spanner"]);
});

test("a type and a dot list its members", async () => {
  expect(await find("Hand.")).toEqual(expect.arrayContaining(["Dial<T>.Hand.Turn", "Dial<T>.Hand.Hand"]));
});

test("an audience finds only what it can use", async () => {
  expect(await find("Reload", 0)).toEqual([]);
  expect(await find("Reload", 1)).toEqual(["ZoneDataTable2.Reload"]);
});

test.each(["", "  ", "qqq", "(", "\\", "___", "[]", "a".repeat(100_000)])(
  "nonsense finds nothing (%#)",
  async (query) => {
    expect(await find(query)).toEqual([]);
  },
);
