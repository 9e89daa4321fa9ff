import { toGrid } from "../../coerce/to-grid";
import type { SpanInput } from "../../coerce/to-span";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { type DictInput, makeDict, type ValInput } from "../../dict/make-dict";
import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { type FilterInput, parseFilter } from "../../filter/parse";
import { checkedGrid, optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { gridOfDicts, makeDictGrid, makeEmptyGrid, makeListsGrid } from "../../grid/make-grid";
import { isKind } from "../../value/kinds";
import type { Num } from "../../value/num";
import { duration, type DurationInput } from "../../value/time/duration";
import { unlessAborted } from "./abort";
import { hisRead } from "./his-read";
import { HisWriter } from "./his-write";
import { idsGrid, type IdsInput, idsOf, onlyId } from "./ids";
import type { CallOptions, ClientOptions, HisReadOptions, HisWriteOptions, WatchOptions } from "./options";
import { Session } from "./session";
import { Watch } from "./watch";

/** A write to one level of a point's priority array. */
export interface LevelWrite extends CallOptions {
  /** From 1, the highest, to 17, the default. */
  readonly level: number | Num;
  /** The value. Null frees the level. */
  readonly val: Exclude<ValInput, undefined>;
  /** The person or program that writes. Default: the user. */
  readonly who?: string | undefined;
  /** How long a write to level 8 lasts. */
  readonly duration?: DurationInput | undefined;
}

/** The ops of a Haystack server. Made by {@link createClient}. A failed call throws an {@link ApiError}. */
export interface Client {
  /** One row about the server. */
  about(options?: CallOptions): Promise<Grid>;
  /** The records that a filter matches: `client.read("point and temp", { limit: 100 })`. */
  read(filter: FilterInput, options?: CallOptions & { readonly limit?: number }): Promise<Grid>;
  /** A row for each id, which is empty if there is no such record. */
  readByIds(ids: IdsInput, options?: CallOptions): Promise<Grid>;
  /** The children of a row that `nav` gave, or of its `navId`. Without one, the roots. */
  nav(navId?: ValInput, options?: CallOptions): Promise<Grid>;
  /** One point's `ts` and `val`, or for a list or a grid of points `ts`, `v0`, `v1` and so on: `client.hisRead(points, "yesterday")`. */
  hisRead(points: IdsInput, range: SpanInput, options?: HisReadOptions): Promise<Grid>;
  /** Stores a history whose series have their points' ids, as `hisForWrite` makes it. */
  hisWrite(his: Grid, options?: HisWriteOptions): Promise<Grid>;
  /** Writes or frees a level: `client.pointWrite(id, { level: 8, val: 68, duration: "2hr" })`. */
  pointWrite(id: IdsInput, write: LevelWrite, options?: CallOptions): Promise<Grid>;
  /** The 17 levels of a writable point. */
  pointWriteArray(id: IdsInput, options?: CallOptions): Promise<Grid>;
  /** Runs an action of the server's on a record. */
  invokeAction(id: IdsInput, action: string, args?: DictInput, options?: CallOptions): Promise<Grid>;
  /** Any op, with anything that `toGrid` takes. */
  call(op: string, grid?: ValInput, options?: CallOptions): Promise<Grid>;
  /** First some records as they are, then those that have changed: `for await (const changed of client.watch(points)) …`. */
  watch(ids: IdsInput, options?: WatchOptions): AsyncIterableIterator<Grid>;
  /** Ends the watches and signs out. A later call signs in again. */
  close(options?: CallOptions): Promise<Grid>;
}

const CALL_OPTIONS = ["signal", "timeout", "onWarning", "strict"];

/** A server may know filters that hayrick does not, so text goes as it is. */
const filterText = (filter: FilterInput): string =>
  typeof filter === "string" ? filter : parseFilter(filter).text;

/**
 * A client of the Haystack API. It signs in at its first call.
 *
 * @example
 * const client = createClient({ url: "https://example.com/api/demo/", username: "ops", password });
 * const temps = await client.read("point and temp");
 */
export function createClient(options: ClientOptions): Client {
  const session = new Session(optionsOf(options));
  const watches = new Set<Watch>();
  const call = (op: string, grid: Grid | undefined, given: CallOptions | undefined): Promise<Grid> =>
    session.call(op, grid, optionsOf(given));

  // Each method is async, so that a wrong argument rejects like any other failure.
  return Object.freeze<Client>({
    about: async (given) => call("about", undefined, given),
    read: async (filter, given) =>
      call("read", makeDictGrid(null, { filter: filterText(filter), limit: optionsOf(given).limit }), given),
    async readByIds(recs, given) {
      const ids = idsOf(recs);
      const answer = ids.length > 0 ? await call("read", idsGrid(ids), given) : makeEmptyGrid();
      // A server may answer for an id with the record's own. Others leave out unknown ids, or keep an order of their own.
      const asked = new Set(ids.map(({ id }) => id));
      const isInPlace = ({ id }: Dict, at: number): boolean =>
        !id || id.id === ids[at]!.id || !asked.has(id.id);
      if (answer.size === ids.length && answer.rows.every(isInPlace)) return answer;
      const byId = new Map(answer.rows.map((rec) => [rec.id?.id, rec]));
      return gridOfDicts(
        answer.meta,
        ids.map(({ id }) => byId.get(id) ?? EMPTY_DICT),
      );
    },
    async nav(from, given) {
      const navId = isKind(from, "dict") ? from.require("navId") : from;
      return call(
        "nav",
        navId === undefined || navId === null ? makeEmptyGrid() : makeDictGrid(null, { navId }),
        given,
      );
    },
    hisRead: async (points, range, given) => hisRead(session, points, range, optionsOf(given)),
    hisWrite: async (his, given) => new HisWriter(session, checkedGrid(his), optionsOf(given)).run(),
    async pointWrite(id, write, given) {
      const { level, val, who, duration: length, ...rest } = optionsOf<Partial<LevelWrite>>(write);
      // Without a level, the op would read the array and write nothing.
      if (makeDict({ level }).missing("level")) throw invalidValue("pointWrite needs a level from 1 to 17");
      // A misspelt or undefined value would free the level.
      const stray = Object.keys(rest).find((name) => !CALL_OPTIONS.includes(name));
      if (val === undefined && (stray !== undefined || "val" in write))
        throw invalidValue("pointWrite needs a val, or null to free the level");
      const row = {
        id: onlyId(id),
        level,
        val,
        who,
        duration: length === undefined ? null : duration(length),
      };
      return call("pointWrite", makeListsGrid(null, Object.keys(row), null, [Object.values(row)]), {
        ...rest,
        ...given,
      });
    },
    pointWriteArray: async (id, given) =>
      session.call("pointWrite", idsGrid([onlyId(id)]), optionsOf(given), false),
    invokeAction: async (id, action, args, given) =>
      call("invokeAction", makeDictGrid({ id: onlyId(id), action }, args), given),
    async call(op, grid, given) {
      if (typeof op !== "string" || !/^\w[\w.:-]*$/.test(op))
        throw invalidValue(`${describe(op)} is no name of an op`);
      return call(op, grid === undefined || grid === null ? makeEmptyGrid() : toGrid(grid), given);
    },
    watch: (ids, given) => new Watch(session, idsOf(ids), optionsOf(given), watches),
    async close(given) {
      await unlessAborted(
        Promise.all(Array.from(watches, (watch) => watch.return())),
        optionsOf(given).signal,
      );
      return session.close(optionsOf(given));
    },
  });
}
