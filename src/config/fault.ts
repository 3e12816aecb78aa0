/** What is wrong with one setting. */
export interface ConfigFault {
  /** The keys and indexes that lead to it. */
  path: (string | number)[];
  /** Goes on from the setting's name: "must be a list". */
  problem: string;
  remedy: string;
}
