import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { partsOf, rowsOfParts } from "../../grid/columns/parts";
import { type Grid, gridOf } from "../../grid/grid";
import { ReadAgain } from "../../sheet/read-again";
import { type ColumnSurvey, mixText, Survey } from "./survey";

/** Is given to each pass over an input that can be read again, and carries what one has learnt to the next. */
export interface Replay {
  survey?: Survey;
}

/** What a format has fixed of a column once it has begun to write. */
export type LayoutOf = (column: ColumnSurvey) => string;

/** The rows of a batch are about so many cells, and the columns are planned from the first. */
const BATCH_CELLS = 500_000;

/** Joins small batches. A large one stays whole, so that a grid is surveyed whole. */
async function* joined(batches: AsyncIterable<Grid>): AsyncGenerator<Grid> {
  let [held, cells]: [Grid[], number] = [[], 0];
  const take = (): Grid =>
    held.length === 1 ? held[0]! : gridOf(held[0]!, rowsOfParts(held.flatMap(partsOf)));
  for await (const batch of batches) {
    held.push(batch);
    if ((cells += batch.size * batch.cols.length) < BATCH_CELLS) continue;
    yield take();
    [held, cells] = [[], 0];
  }
  if (held.length > 0) yield take();
}

/**
 * Gives batches with a survey of their columns. If later rows overturn what the first have shown, the input is surveyed to
 * its end and asked for again. Without `replay` it cannot be, and that is an error.
 */
export async function* surveyedBatches(
  batches: AsyncIterable<Grid>,
  layoutOf: LayoutOf,
  replay: Replay | undefined,
): AsyncGenerator<[Grid, Survey]> {
  const known = replay?.survey;
  let survey = known;
  let layouts: string[] | undefined;
  let overturned: ColumnSurvey | undefined;
  for await (const batch of joined(batches)) {
    if (!known) survey?.add(batch);
    survey ??= new Survey(batch);
    const fixed = (layouts ??= survey.columns.map(layoutOf));
    overturned ??= survey.columns.find((column, at) => layoutOf(column) !== fixed[at]);
    if (!overturned) yield [batch, survey];
    else if (!replay) throw unplanned(overturned);
  }
  if (!overturned) return;
  replay!.survey = survey!;
  throw new ReadAgain();
}

function unplanned(column: ColumnSurvey): Error {
  const found =
    mixText(column)?.[0] ??
    `The column ${quote(column.col.dis)} has another kind or unit than its first rows show`;
  return invalidValue(`${found}, and those rows are written already. Write a whole Grid, or use convertFile`);
}

/** All that a plain CSV's header says of a column. */
export const plainLayout = (column: ColumnSurvey): string =>
  `${column.unit} ${column.strayUnit !== undefined}`;
