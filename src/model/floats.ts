// A `float` as people read it.

/** This many significant digits tell any two floats apart. */
const FLOAT_DIGITS = 9;

/** `0.1f` is 0.10000000149…, and reads better as the shortest number that gives the same float. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= FLOAT_DIGITS && value !== 0; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}
