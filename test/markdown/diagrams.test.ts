import { expect, test } from "vitest";
import { readGuideFiles, textIn } from "../support/guides.ts";

async function draw(...sources) {
  const markdown = sources.map((source) => `\`\`\`mermaid\n${source}\n\`\`\``).join("\n");
  const { html, problems } = await readGuideFiles({ "docs/a.md": markdown });
  const page = html["docs/a.html"];
  return { page, problems, labels: [...page.matchAll(/<text.*?<\/text>/gs)].map(([label]) => textIn(label)) };
}

test("a sequence diagram keeps its first note, its numbers, its blocks and its activations", async () => {
  const { page, labels, problems } = await draw(`sequenceDiagram
    autonumber
    actor O as Observer
    Note over O, Mount: At dusk
    activate Mount
    alt clear
      O->>+Mount: Slew<br/>fast
    else cloudy
      Mount-->>-O: Refuse #35;1
    end
    deactivate Mount`);
  expect(problems).toEqual([]);
  expect(labels).toEqual([
    "Observer",
    "Mount",
    "At dusk",
    "Slew",
    "fast",
    "1",
    "Refuse #1",
    "2",
    "alt",
    "clear",
    "cloudy",
  ]);
  expect(page.match(/<rect [^>]*width="8"/g)).toHaveLength(2);
});

test("a flowchart may be written tightly, with semicolons and long links", async () => {
  const { page, labels, problems } = await draw('graph LR;A-->B;B--->|yes|C["a-->b; c"];C-.->A\nstyle A fill:#f9f;');
  expect(problems).toEqual([]);
  expect(labels.sort()).toEqual(["A", "B", "a-->b; c", "yes"]);
  expect(page.match(/marker-end/g)).toHaveLength(3);
  expect(page).toContain('fill="#f9f"');
});

test("state, class and entity diagrams are drawn, and a state takes a label given after its first use", async () => {
  const { labels, problems } = await draw(
    "stateDiagram-v2\n[*] --> p\np: Parked",
    "classDiagram\nInstrument <|-- Camera",
    "erDiagram\nRUN ||--o{ FRAME : takes",
  );
  expect(problems).toEqual([]);
  expect(labels).toEqual(expect.arrayContaining(["Parked", "Instrument", "Camera", "RUN", "takes"]));
});

test("diagrams on one page share no id, load nothing, and keep their text as text", async () => {
  const hostile = 'flowchart\nA["<img src=x onerror=y>"] --> B\nstyle A fill:url(https://other.example/x)';
  const { page, labels } = await draw(hostile, "flowchart\nA --> B", "sequenceDiagram\nA->>B: <script>x</script>");
  const ids = page.match(/ id="[^"]*"/g);
  expect(new Set(ids).size).toBe(ids.length);
  expect(page.replace(/<desc>.*?<\/desc>/gs, "")).not.toMatch(/<(style|img|script)|https?:/);
  expect(labels).toEqual(expect.arrayContaining(["<img src=x onerror=y>", "<script>x</script>"]));
});

test("what cannot be drawn faithfully shows its source, with a warning at its line", async () => {
  const { page, problems } = await draw('pie\n"a": 1', "sequenceDiagram\n%% note\ncreate participant B");
  expect(page).not.toContain("<svg");
  expect(page).toContain("create participant B");
  expect(problems).toEqual([
    expect.stringMatching(/^docs\/a.md:1 undrawn-diagram: .* but not 'pie'/),
    expect.stringMatching(/^docs\/a.md:8 undrawn-diagram: .* cannot draw 'create participant B'/),
  ]);
});
