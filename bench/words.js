// Seeded choices, names and sentences for the generated libraries.

const NOUNS =
  `Account Address Archive Batch Buffer Cache Channel Clock Column Contract Cursor Document Entry Filter Frame
  Graph Header Index Invoice Journal Layer Ledger Lease Manifest Message Metric Order Packet Partition Payload Policy
  Profile Query Range Receipt Region Route Schema Segment Session Signal Snapshot Stream Ticket Token Window`.split(
    /\s+/,
  );
const VERBS = "Add Apply Build Check Convert Create Find Load Merge Open Parse Read Remove Resolve Send Write".split(
  " ",
);
const QUALITIES = "active cached current default empty first latest nested pending shared sorted unused".split(" ");

export function createWords(seed) {
  let state = seed >>> 0;

  /** From 0 up to `limit`, by a linear congruential generator. */
  function below(limit) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }

  const pick = (choices) => choices[below(choices.length)];
  const thing = () => `the ${pick(QUALITIES)} ${pick(NOUNS).toLowerCase()}`;
  return {
    below,
    pick,
    thing,
    noun: () => pick(NOUNS),
    verb: () => pick(VERBS),
    sentence: () => `${pick(VERBS)}s ${thing()} of ${thing()}, and keeps ${thing()} as it is.`,
  };
}
