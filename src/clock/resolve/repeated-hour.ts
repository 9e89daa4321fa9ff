// When daylight saving ends, the clocks show an hour twice. Only the order of the rows tells the two apart.

/** The rows of one repeated hour and their neighbours. Times are wall-clock readings, in the file's order. */
export interface RepeatedHour {
  readonly walls: readonly number[];
  readonly before: number | undefined;
  readonly after: number | undefined;
  /** How many rows had the time `before`: more than one in a log with a row for each point. */
  readonly rowsPerTime: number;
  /** Positive if the column has mostly run oldest first so far, negative if newest first. */
  readonly trend: number;
}

export interface Resolution {
  /** For each row, whether it belongs to the second time round. */
  readonly isSecond: readonly boolean[];
  /** Whether the order of the rows left room for doubt. */
  readonly isGuess: boolean;
}

/** Tells which rows belong to which time round, or `undefined` if they are in no order. */
export function resolveRepeatedHour(hour: RepeatedHour): Resolution | undefined {
  const { walls, rowsPerTime } = hour;
  const steps = walls.slice(1).map((wall, at) => Math.sign(wall - walls[at]!));
  const direction = directionOf(hour, steps);
  const isOldestFirst = direction >= 0;
  const turnsAt = (isTurn: (step: number) => boolean): number[] =>
    steps.flatMap((step, at) => (isTurn(step) ? [at + 1] : []));

  const backSteps = turnsAt((step) => step === (isOldestFirst ? -1 : 1));
  if (backSteps.length > 1) return undefined;
  const ties = rowsPerTime === 1 ? turnsAt((step) => step === 0) : [];
  const turn = backSteps[0] ?? (ties.length === 1 ? ties[0] : undefined);
  if (turn !== undefined) {
    return { isSecond: walls.map((_, at) => at >= turn === isOldestFirst), isGuess: direction === 0 };
  }

  // Each time has twice its usual rows in an hourly log, and in one that was sorted by the clock.
  const size = rowsPerTime * 2;
  const isDoubled =
    walls.length % size === 0 && steps.every((step, at) => (step !== 0) === ((at + 1) % size === 0));
  if (isDoubled) {
    return {
      isSecond: walls.map((_, at) => at % size >= rowsPerTime === isOldestFirst),
      isGuess: walls.length > size,
    };
  }
  // The hour is there only once. If the file starts within it, it is the one that runs on into the next hour.
  const older = isOldestFirst ? hour.before : hour.after;
  const newer = isOldestFirst ? hour.after : hour.before;
  return { isSecond: walls.map(() => older === undefined && newer !== undefined), isGuess: true };
}

function directionOf({ walls, before, after, trend }: RepeatedHour, steps: readonly number[]): number {
  const into = before === undefined ? 0 : Math.sign(walls[0]! - before);
  const outOf = after === undefined ? 0 : Math.sign(after - walls.at(-1)!);
  if (into !== 0 && into === outOf) return into;
  return Math.sign(trend) || into + outOf || Math.sign(steps.reduce((sum, step) => sum + step, 0));
}
