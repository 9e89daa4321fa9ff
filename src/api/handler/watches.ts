import { ownCopy } from "../../cache/own-copy";
import type { Dict } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { HaystackError } from "../../error/errors";
import { overLimit } from "../../error/limits";
import { quote } from "../../error/show";
import type { Grid } from "../../grid/grid";
import { makeEmptyGrid } from "../../grid/make-grid";
import { equals } from "../../value/compare";
import { num } from "../../value/num";
import { ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import { duration } from "../../value/time/duration";
import { randomToken } from "../auth/random";
import type { Caller } from "./gate";
import { Leases } from "./leases";
import { arg, gridStarting, idsIn, optionalArg, recsOf } from "./op";
import type { Store } from "./store";

const USUAL_LEASE = 60_000;
const LONGEST_LEASE = 3_600_000;
/** The records in one user's watches. A watch counts as at least a hundred, which bounds their number. */
const MOST_WATCHED = 200_000;
const LEAST_COST = 100;
/** A longer id is not waited for, which bounds what a client can make a watch keep. */
const LONGEST_UNKNOWN_ID = 200;

interface Watch {
  /** Each record as its client last got it, by id. It is empty while there is no such record. */
  readonly sent: Map<string, Dict>;
  lease: number;
}

/** The three ops of watches. A poll reads the records again, so a store need not tell of its changes. */
export class Watches {
  readonly #store: Store;
  readonly #open: Leases<Watch>;

  constructor(store: Store, clock: () => number) {
    this.#store = store;
    this.#open = new Leases(MOST_WATCHED, clock);
  }

  async sub(grid: Grid, { user = "" }: Caller): Promise<Grid> {
    const ids = idsIn(grid);
    const recs = await recsOf(this.#store, ids);
    const known = optionalArg(grid.meta, "watchId", "str");
    const watch: Watch =
      known === undefined ? { sent: new Map(), lease: USUAL_LEASE } : this.#find(known, user);
    const added = new Set(ids.flatMap(({ id }) => (watch.sent.has(id) ? [] : id)));
    if (watch.sent.size + added.size > MOST_WATCHED)
      throw overLimit(`A watch holds at most ${MOST_WATCHED} records`);
    const asked = optionalArg(grid.meta, "lease", "number");
    // A number without a unit is taken as seconds.
    const millis = asked && duration(asked.unit ? asked : asked.as("s")).toMillis();
    if (millis !== undefined && millis > 0) watch.lease = Math.min(millis, LONGEST_LEASE);

    for (const [at, { id }] of ids.entries())
      if (recs[at]!.id || id.length <= LONGEST_UNKNOWN_ID) watch.sent.set(ownCopy(id), recs[at]!);
    const watchId = known ?? randomToken();
    this.#open.keep(user, watchId, watch, watch.lease, Math.max(watch.sent.size, LEAST_COST));
    return gridStarting("id", recs, makeDict({ watchId, lease: duration(num(watch.lease, "ms")) }));
  }

  unsub(grid: Grid, { user = "" }: Caller): Grid {
    const watchId = arg(grid.meta, "watchId", "str");
    const { sent } = this.#find(watchId, user);
    if (grid.meta.has("close")) this.#open.drop(watchId);
    else for (const { id } of idsIn(grid)) sent.delete(id);
    return makeEmptyGrid();
  }

  /** The records that have changed. One that is gone is reported once, as its id and the marker `removed`. */
  async poll(grid: Grid, { user = "" }: Caller): Promise<Grid> {
    const watchId = arg(grid.meta, "watchId", "str");
    const { sent } = this.#find(watchId, user);
    const isRefresh = grid.meta.has("refresh");
    const ids = Array.from(sent.keys(), (id) => ref(id));
    const rows = (await recsOf(this.#store, ids)).flatMap((rec, at) => {
      const id = ids[at]!;
      const before = sent.get(id.id);
      // Another request may have taken it out of the watch meanwhile.
      if (!before) return [];
      sent.set(id.id, rec);
      if (rec.id) return isRefresh || !equals(rec, before) ? [rec] : [];
      return isRefresh || !before.id ? [] : [makeDict({ id, removed: MARKER })];
    });
    return gridStarting("id", rows, makeDict({ watchId }));
  }

  /** Another user's watch looks like one that has lapsed. */
  #find(watchId: string, user: string): Watch {
    const watch = this.#open.use(watchId, user);
    if (!watch)
      throw new HaystackError("unknown-watch", `There is no watch ${quote(watchId)}. Open a new one`);
    return watch;
  }
}
