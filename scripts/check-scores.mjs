// Fails if tagging has got worse on a labelled list. Standard input is the table of scores that `docs/tagging.md` shows:
// a row for each list, with its name and then its Exact, parted by tabs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

/** Exact in hundredths. The names of soda are codes that only labels can settle, so it has no floor. */
const BEST = { alpha: 73, bravo: 73, charlie: 72, mortar: 96, sdh: 89, smc: 100 };
const TOLERANCE = 2;

const table = readFileSync(0, "utf8");
console.log(table.trimEnd());
const exact = new Map(table.split("\n").map((line) => line.split("\t")));
for (const [list, best] of Object.entries(BEST))
  assert.ok(
    Math.round(exact.get(list) * 100) >= best - TOLERANCE,
    `Exact on ${list} is ${exact.get(list)}, and may be no less than ${(best - TOLERANCE) / 100}`,
  );
