import { isRecord } from "../../coerce/to-grid";
import type { SpanInput } from "../../coerce/to-span";
import { dictFindAll } from "../../dict/change";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { fromCore, makeDict, toVal } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { attempt, invalidValue } from "../../error/errors";
import { toZinc } from "../../format/zinc/write";
import type { Grid } from "../../grid/grid";
import { makeDictGrid } from "../../grid/make-grid";
import { spanOfRange } from "../../his/clip";
import { isOpenRange } from "../../his/range";
import { historyOf } from "../../his/series/from-grid";
import { packed } from "../../his/series/samples";
import { isKind } from "../../value/kinds";
import type { Ref } from "../../value/ref";
import { batchOf, samplesGrid } from "../samples";
import { ApiError } from "./api-error";
import { idsGrid, type IdsInput, idsOf, isSeveral } from "./ids";
import type { HisReadOptions } from "./options";
import type { Session } from "./session";

const POINTS_IN_A_BATCH = 20;

/** The tags of a point that say what its samples are, and so how they are rolled up. */
const DESCRIBING = ["kind", "unit", "enum", "hisMode", "hisTotalized"];

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const TIMESTAMP = String.raw`${DAY}T[\d:.]{8,}(?:Z|(?:Z|[+-]\d\d:\d\d) [\w+-]+)`;
/** The ranges that every server knows. */
const STANDARD_RANGE = new RegExp(`^(?:today|yesterday|${DAY}(?:,${DAY})?|${TIMESTAMP}(?:,${TIMESTAMP})?)$`);

/** A failure of a batch, which single calls may not have. */
export const mayLackBatches = (error: unknown): boolean =>
  error instanceof ApiError && (error.code === "server" || [400, 500, 501].includes(error.status ?? 0));

/** One point gives `ts` and `val`. A list or a grid of points gives `ts`, `v0`, `v1` and so on. */
export async function hisRead(
  session: Session,
  points: IdsInput,
  range: SpanInput,
  options: HisReadOptions,
): Promise<Grid> {
  if (range === undefined || range === null) throw invalidValue('hisRead needs a range, such as "yesterday"');
  const given = fromCore(points);
  const ids = idsOf(points);
  if (ids.length === 0) return batchOf([]);
  const recs = (isSeveral(given) ? Array.from<unknown>(given) : [given]).map((each) =>
    isRecord(each) ? makeDict(each) : EMPTY_DICT,
  );
  const described = describerOf(recs);
  const reader = new HisReader(session, options);
  const text = await reader.rangeText(range, ids[0]!, recs[0]!);
  if (!isSeveral(given)) {
    const grid = await reader.single(ids[0]!, text);
    return grid.addColMeta("val", described(ids[0]!, grid.col("val")!.meta));
  }
  const answers = await reader.all(ids, text);
  const joined = batchOf(answers, (meta, at) =>
    described(meta.id ?? ids[at]!, dictMerge({ id: ids[at] }, meta)),
  );
  const incomplete = answers.find(({ meta }) => meta.has("incomplete"))?.meta.get("incomplete");
  return incomplete === undefined ? joined : joined.addMeta({ incomplete });
}

/** What adds to a column's meta the tags of its point. A name that several points have gets the id, as CSV shows only names. */
function describerOf(recs: readonly Dict[]): (id: Ref, meta: Dict) => Dict {
  const byId = new Map(recs.flatMap((rec) => (rec.id ? [[rec.id.id, rec]] : [])));
  const uses = new Map<string, number>();
  for (const { dis } of byId.values()) uses.set(dis, (uses.get(dis) ?? 0) + 1);
  return ({ id }, meta) => {
    const rec = byId.get(id);
    if (!rec) return meta;
    const tags = dictMerge(
      dictFindAll(rec, (_, name) => DESCRIBING.includes(name)),
      meta,
    );
    return dictMerge(
      { dis: rec.dis },
      dictMerge(tags, uses.get(rec.dis)! > 1 ? { dis: `${rec.dis} @${id}` } : {}),
    );
  };
}

/** The span that an answer says it covers, as a range. */
function rangeOf({ meta }: Grid): { text: string; start: number } | undefined {
  const [start, end] = [meta.get("hisStart"), meta.get("hisEnd")];
  if (!isKind(start, "dateTime") || !isKind(end, "dateTime")) return undefined;
  return { text: `${toZinc(start)},${toZinc(end)}`, start: start.epochMillis };
}

/** The requests of one `hisRead`. */
class HisReader {
  readonly #session: Session;
  readonly #options: HisReadOptions;

  constructor(session: Session, options: HisReadOptions) {
    this.#session = session;
    this.#options = options;
  }

  /** A range as every server knows it. Days are those of the first point, and one timestamp means all after it. */
  async rangeText(range: SpanInput, id: Ref, rec: Dict): Promise<string> {
    if (typeof range === "string" && STANDARD_RANGE.test(range)) return range;
    // A wrong range is refused before anything is sent.
    spanOfRange(range, "UTC");
    const point = rec.has("tz")
      ? rec
      : (await this.#session.call("read", idsGrid([id]), this.#options)).at(0);
    const tz = point?.get("tz", "str") ?? "UTC";
    const instant = range instanceof Date ? toVal(range) : range;
    const { start, end } = spanOfRange(isKind(instant, "dateTime") ? instant : range, tz);
    const isOpen = typeof range === "string" ? isOpenRange(range) : isKind(instant, "dateTime");
    return isOpen ? toZinc(start) : `${toZinc(start)},${toZinc(end)}`;
  }

  async single(id: Ref, range: string): Promise<Grid> {
    const answer = await this.#session.call("hisRead", makeDictGrid(null, { id, range }), this.#options);
    const isWhole = answer.col("ts") && answer.col("val");
    if (!isWhole && answer.size > 0)
      throw new ApiError("protocol", `The history of @${id.id} has no columns ts and val`);
    // Some servers give no columns where there are no rows.
    const grid = isWhole ? answer : samplesGrid(packed([]), packed([]), answer.meta);
    return grid.meta.id ? grid : grid.addMeta({ id });
  }

  /** The answers for some points, all over the span of the first. */
  async all(ids: readonly Ref[], given: string): Promise<Grid[]> {
    const answers: Grid[] = [];
    let range = given;
    let hasBatches = true;
    for (let done = 0; done < ids.length;) {
      const some = ids.slice(done, done + (hasBatches ? POINTS_IN_A_BATCH : 1));
      const answer =
        some.length === 1
          ? (await this.single(some[0]!, range)).keepCols(["ts", "val"])
          : await this.#batch(some, range);
      hasBatches &&= answer !== undefined;
      if (!answer) continue;
      // A day starts at another instant for a point in another zone, and `today` may end between two requests.
      const [first, own] = [rangeOf(answers[0] ?? answer), rangeOf(answer)];
      if (first && own && first.start !== own.start && !range.includes("T")) {
        range = first.text;
        continue;
      }
      answers.push(checkedHistory(answer, some[0]!));
      done += some.length;
      this.#options.onProgress?.({ done, total: ids.length });
    }
    return answers;
  }

  /** The answer to a batch, unless the server refuses it or takes it for something else. */
  async #batch(ids: readonly Ref[], range: string): Promise<Grid | undefined> {
    try {
      const answer = await this.#session.call("hisRead", idsGrid(ids, { range }), this.#options);
      return answer.col("ts") && !answer.col("val") && answer.cols.length === ids.length + 1
        ? answer
        : undefined;
    } catch (error) {
      if (mayLackBatches(error)) return undefined;
      throw error;
    }
  }
}

function checkedHistory(answer: Grid, { id }: Ref): Grid {
  if (attempt(() => historyOf(answer))) return answer;
  const why = "its times are not ascending timestamps in one zone. Read the point by itself to see them";
  throw new ApiError("protocol", `The history of @${id} cannot be joined with others, as ${why}`);
}
