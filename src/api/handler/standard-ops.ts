import { version } from "../../../package.json";
import { type DictInput, makeDict } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { FORMATS } from "../../format/formats";
import type { Grid } from "../../grid/grid";
import { makeDictGrid, makeDictsGrid, makeEmptyGrid } from "../../grid/make-grid";
import { sym } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import { now } from "../../value/time/clock";
import { hisRead, hisWrite } from "./his-ops";
import type { ServedOp } from "./op";
import { pointWriteOp } from "./point-write";
import { nav, read } from "./read-ops";
import type { Store } from "./store";
import { Watches } from "./watches";

const query = (run: ServedOp["run"]): ServedOp => ({ run, noSideEffects: true });

function aboutOp(tags: DictInput, clock: () => number): ServedOp {
  const about = dictMerge(
    {
      haystackVersion: "4.0",
      tz: "UTC",
      serverName: "hayrick",
      productName: "hayrick",
      vendorName: "hayrick",
      productVersion: version,
    },
    makeDict(tags),
  );
  const time = { clock, tz: about.require("tz", "str") };
  const serverBootTime = now(time);
  return query((_, { user }) =>
    makeDictGrid(null, dictMerge({ serverTime: now(time), serverBootTime, whoami: user }, about)),
  );
}

const filetypes = (): Grid =>
  makeDictsGrid(
    null,
    FORMATS.filter(({ mimeTypes }) => mimeTypes.length > 0).map(({ name, mimeTypes, extensions }) => ({
      def: sym(`filetype:${name}`),
      filetype: MARKER,
      mime: mimeTypes[0],
      fileExt: Object.keys(extensions)[0]?.slice(1),
    })),
  );

/** The ops of the standard that a store has the methods for, by name. `ops` lists all that the table has by then. */
export function standardOps(store: Store, about: DictInput, clock: () => number): Map<string, ServedOp> {
  const watches = new Watches(store, clock);
  const listOps = (): Grid =>
    makeDictsGrid(
      null,
      Array.from(ops, ([name, op]) => ({
        def: sym(`op:${name}`),
        name,
        op: MARKER,
        noSideEffects: op.noSideEffects ? MARKER : null,
      })),
    );
  const ops: Map<string, ServedOp> = new Map<string, ServedOp>([
    ["about", aboutOp(about, clock)],
    ["close", { run: (_, caller) => (caller.signOut(), makeEmptyGrid()) }],
    ["ops", query(listOps)],
    ["filetypes", query(filetypes)],
    ["read", query((grid) => read(store, grid))],
    ["nav", query((grid) => nav(store, grid))],
    ["watchSub", { run: (grid, caller) => watches.sub(grid, caller) }],
    ["watchUnsub", { run: (grid, caller) => watches.unsub(grid, caller) }],
    ["watchPoll", { run: (grid, caller) => watches.poll(grid, caller) }],
  ]);
  if (store.hisRead)
    ops.set(
      "hisRead",
      query((grid) => hisRead(store, grid, clock)),
    );
  if (store.hisWrite) ops.set("hisWrite", { run: (grid, caller) => hisWrite(store, grid, caller) });
  if (store.pointWrite && store.pointWriteArray)
    ops.set("pointWrite", { run: (grid, caller) => pointWriteOp(store, grid, caller, clock) });
  return ops;
}
