import { expect, test } from "vitest";
import { cachedOnType, clearTypeCache } from "../../src/model/type-cache.ts";

const namesOf = cachedOnType((type) => type.members.map((member) => member.name));
const typeWith = (name) => ({ members: [{ name }] });

test("a result is kept until that type's cache is cleared", () => {
  const [bell, gong] = [typeWith("Ring"), typeWith("Strike")];
  const [ring, strike] = [namesOf(bell), namesOf(gong)];
  bell.members = [{ name: "Toll" }];
  expect(namesOf(bell)).toBe(ring);

  clearTypeCache(bell);
  expect(namesOf(bell)).toEqual(["Toll"]);
  expect(namesOf(gong)).toBe(strike);
});

test("the cache is no part of a symbol's data, so a changed copy has its own", () => {
  const bell = typeWith("Ring");
  namesOf(bell);
  expect(bell).toEqual(typeWith("Ring"));
  expect(namesOf({ ...bell, members: [{ name: "Toll" }] })).toEqual(["Toll"]);
});
