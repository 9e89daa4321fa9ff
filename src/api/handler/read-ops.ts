import { toRecList } from "../../coerce/to-rec-list";
import { dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { HaystackError } from "../../error/errors";
import type { Filter } from "../../filter/filter";
import { filter, parseFilter } from "../../filter/parse";
import type { Grid } from "../../grid/grid";
import { isKind } from "../../value/kinds";
import { refOfText } from "../../value/ref";
import { arg, badRequest, gridStarting, idsIn, onlyRow, optionalArg, recsOf } from "./op";
import type { Store } from "./store";

export async function read(store: Store, grid: Grid): Promise<Grid> {
  if (grid.col("id") && !grid.at(0)?.has("filter"))
    return gridStarting("id", await recsOf(store, idsIn(grid)));
  const args = onlyRow(grid);
  const limit = optionalArg(args, "limit", "number")?.value;
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0))
    throw badRequest(`The request's limit must be a whole number from 0, not ${limit}`);
  const recs = toRecList(await store.read(parseFilter(arg(args, "filter", "str")), { limit }));
  return gridStarting("id", recs.slice(0, limit));
}

/** The sites, and what belongs to none. */
const ROOTS = "site or ((equip or point) and not siteRef and not equipRef)";

/** The tree of sites, equips and points. A `navId` is the id of a site or an equip. */
export async function nav(store: Store, grid: Grid): Promise<Grid> {
  const navId = onlyRow(grid).get("navId");
  const children = toRecList(
    await store.read(navId === undefined ? parseFilter(ROOTS) : await childrenFilter(store, navId), {
      limit: undefined,
    }),
  );
  const isBranch = (rec: Dict): boolean => rec.has("site") || rec.has("equip");
  const rows = [...children.filter(isBranch), ...children.filter((rec) => !isBranch(rec))];
  return gridStarting(
    "navId",
    rows.map((rec) => dictSet(rec, "navId", (isBranch(rec) && rec.id) || null)),
  );
}

async function childrenFilter(store: Store, navId: unknown): Promise<Filter> {
  // Some clients send back as text what they were given.
  const id = typeof navId === "string" ? refOfText(navId) : navId;
  if (!isKind(id, "ref")) throw badRequest("The request's navId must be one that nav gave");
  const [parent] = await recsOf(store, [id]);
  if (!parent?.id) throw new HaystackError("unknown-rec", `There is no record @${id.id}`);
  return parent.has("site")
    ? filter`siteRef == ${id} and (equip or point) and not equipRef`
    : filter`equipRef == ${id} and (equip or point)`;
}
