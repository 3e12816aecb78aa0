// Times csdoc beside its peers. They take turns, so that a busy moment of the machine falls on all of them.
import { inScratchFolder, measure, summarize } from "./measure.js";
import { sourcesOf } from "./sources.js";
import { columnsOf, printTable, ratioOf } from "./table.js";

/** `contestants` are tools, each with its number of `runs`. The first is the one that the others are held against. */
export async function compare(title, path, contestants) {
  const input = { path, sources: await sourcesOf(path) };
  const runs = contestants.map(() => []);
  const rounds = Math.max(...contestants.map((tool) => tool.runs));
  for (let round = 0; round < rounds; round++) {
    for (const [index, tool] of contestants.entries()) {
      if (!hasTurn(round, rounds, tool.runs) || runs[index].some((run) => run.failure)) continue;
      console.error(`${title}: ${tool.name}, run ${runs[index].length + 1} of ${tool.runs}`);
      runs[index].push(await inScratchFolder((folder) => measure(tool.prepare(input, folder), folder, tool.expected)));
    }
  }

  const results = runs.map(summarize);
  const timeOf = (result) => (result.failure ? undefined : result.seconds);
  const rows = results.map((result, index) => ({
    Tool: contestants[index].name,
    Runs: String(runs[index].length),
    ...columnsOf(result),
    "Time ÷ csdoc's": ratioOf(timeOf(result), timeOf(results[0])),
    "csdoc's ÷ time": ratioOf(timeOf(results[0]), timeOf(result)),
  }));
  printTable(`${title}, ${input.sources.length} files`, rows);
  if (results[0].failure) process.exitCode = 1;
}

/** A tool with fewer runs than there are rounds has them evenly spread, and a single one in the middle. */
function hasTurn(round, rounds, runs) {
  return Math.round(((round + 1) * runs) / rounds) > Math.round((round * runs) / rounds);
}
