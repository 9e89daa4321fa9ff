import type { ParquetWriter as Writer } from "hyparquet-writer";
import { warnerOf } from "../../error/warning";
import type { Col } from "../../grid/col";
import { columnOf } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { headerInUnit } from "../../header/column-names";
import { kindName } from "../../value/kinds";
import { distinctNames, seriesHeader } from "../flat/names";
import { mixedNotice, type Survey, type SurveyOptions } from "../flat/survey";
import { cellsFor, type ParquetType, parquetTypeOf } from "./columns";

/** A row group has about so many cells, and is all that is held in memory. */
const GROUP_CELLS = 500_000;
const FEWEST_ROWS = 1000;

/** A history's columns go by their series, and any other grid's by their names. */
function namesOf(grid: Grid, { columns }: Survey): string[] {
  const isHistory = grid.colNames[0] === "ts";
  // A header that names a unit names that of the cells.
  const headerOf = (col: Col, unit: string | undefined): string =>
    unit ? headerInUnit(seriesHeader(grid, col), unit) : seriesHeader(grid, col);
  return distinctNames(
    grid.cols.map((col, at) => (isHistory && at > 0 ? headerOf(col, columns[at]!.unit) : col.name)),
  );
}

/** What Parquet's own schema has no place for. */
function metadataOf(
  head: Grid,
  names: readonly string[],
  types: readonly ParquetType[],
  { columns }: Survey,
): string {
  const cols = columns.map(({ col, unit, zones }, at) => {
    const { kind } = types[at]!;
    return {
      name: names[at],
      kind: kind === "zinc" ? "Zinc" : kindName(kind),
      unit: kind === "number" ? unit : undefined,
      tz: kind === "dateTime" ? [...zones].join() : undefined,
      col: col.name,
      meta: col.meta,
    };
  });
  return JSON.stringify({ meta: head.meta, cols });
}

interface OpenFile {
  readonly head: Grid;
  readonly survey: Survey;
  readonly names: readonly string[];
  readonly types: readonly ParquetType[];
  readonly writer: Writer;
}

/** Writes some batches as a Parquet file, in row groups. The libraries are loaded by the first call. */
export async function* parquetChunks(
  batches: AsyncIterable<readonly [Grid, Survey]>,
  options: SurveyOptions,
): AsyncGenerator<Uint8Array> {
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  // This Snappy is several times as fast as the writer's own.
  const compressors = { SNAPPY: (await import("snappyjs")).default.compress };
  const out = new ByteWriter();
  const take = (): Uint8Array => {
    const bytes = out.getBytes().slice();
    out.index = 0;
    return bytes;
  };
  const begin = (head: Grid, survey: Survey): OpenFile => {
    const [names, types] = [namesOf(head, survey), survey.columns.map(parquetTypeOf)];
    const elements = types.map(({ element }, at) => ({
      ...element,
      name: names[at]!,
      repetition_type: "OPTIONAL" as const,
    }));
    const schema = [{ name: "root", num_children: elements.length }, ...elements];
    return {
      head: head.slice(0, 0),
      survey,
      names,
      types,
      writer: new ParquetWriter({ writer: out, schema, compressors }),
    };
  };
  let file: OpenFile | undefined;
  for await (const [batch, survey] of batches) {
    const { names, types, writer } = (file ??= begin(batch, survey));
    const groups = Math.ceil(batch.size / Math.max(FEWEST_ROWS, GROUP_CELLS / names.length));
    const size = Math.ceil(batch.size / groups);
    for (let start = 0; start < batch.size; start += size) {
      const group = batch.slice(start, start + size);
      const columnData = types.map((type, at) => ({
        ...type.source,
        name: names[at]!,
        data: cellsFor(type, columnOf(group, batch.colNames[at]!)),
        offsetIndex: false,
      }));
      // A column of a group is one page, which saves measuring each cell.
      await writer.write({ columnData, rowGroupSize: size, pageSize: 0 });
      yield take();
    }
  }
  const { head, survey, names, types, writer } = file!;
  const notice = mixedNotice(survey.columns, "it is written as Zinc text");
  if (notice) warnerOf(options)(notice);
  writer.kvMetadata = [{ key: "haystack", value: metadataOf(head, names, types, survey) }];
  await writer.finish();
  yield take();
}
