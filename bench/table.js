// Prints results as a Markdown table, ready for the docs.

/** `rows` are objects with the same keys, which become the headings. */
export function printTable(title, rows) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const cells = rows.map((row) => headings.map((heading) => row[heading] ?? ""));
  const widths = headings.map((heading, column) => Math.max(heading.length, ...cells.map((row) => row[column].length)));
  const rule = widths.map((width) => "-".repeat(width));
  const lineOf = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  console.log(`\n${title}\n\n${[headings, rule, ...cells].map(lineOf).join("\n")}`);
}

/** The columns for what `summarize` gives. */
export function columnsOf({ failure, seconds, fastest, slowest, megabytes, siteMegabytes }) {
  if (failure) return { Time: `${failure} after ${seconds.toFixed(1)} s` };
  return {
    Time: `${seconds.toFixed(2)} s`,
    Range: `${fastest.toFixed(2)} to ${slowest.toFixed(2)} s`,
    "Peak memory": megabytes ? `${megabytes.toFixed(0)} MB` : "unknown",
    Site: `${siteMegabytes.toFixed(1)} MB`,
  };
}

export function ratioOf(a, b) {
  return a && b ? `${(a / b).toFixed(2)} ×` : "";
}
