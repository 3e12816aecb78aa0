import { expect, test } from "vitest";
import { cutSample } from "../../../src/workspace/formats/samples.ts";

const source = `class Samples
{
    #region Slew
    void Slew()
    {
        #region Inner
        // <snippetPark>
        Park();
        // </snippetPark>
        #endregion

        Go();
    }
    #endregion
    #region Open
}
`;

test("a region loses its indent and the markers inside it", () => {
  expect(cutSample(source, { region: "slew" })).toMatchObject({ code: "void Slew()\n{\n    Park();\n\n    Go();\n}" });
});

test("a comment tag is a region, and its name may leave out 'snippet'", () => {
  expect(cutSample(source, { region: "Park" })).toMatchObject({ code: "Park();" });
});

test("a mistyped region gets a suggestion, and one without an end is refused", () => {
  expect(cutSample(source, { region: "Slow" })).toEqual({
    problem: "has no region 'Slow'",
    remedy: "Did you mean 'Slew'?",
  });
  expect(cutSample(source, { region: "Open" })).toMatchObject({ problem: "does not end its region 'Open'" });
});

test("lines are chosen by a list of ranges, which must lie in the file", () => {
  expect(cutSample(source, { lines: "L1-L2,16-" })).toMatchObject({ code: "class Samples\n{\n}" });
  expect(cutSample(source, { lines: "15-40" })).toMatchObject({ problem: "has no lines 15-40" });
  expect(cutSample(source, { lines: "Slew" })).toMatchObject({ problem: "has no lines 'Slew'" });
});

test("a sample says which line of the file each of its lines is", () => {
  const text = "a\n#region R\n\n  b\n  #region Inner\n  c\n  #endregion\n\n#endregion";
  expect(cutSample(text, { region: "R" })).toEqual({ code: "b\nc", lines: [4, 6] });
  expect(cutSample(text, { lines: "6,1" })).toEqual({ code: "  c\na", lines: [6, 1] });
});
