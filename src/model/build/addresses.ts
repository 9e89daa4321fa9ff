import { remembered } from "../../cache/remembered";
import type { Dict } from "../../dict/dict";
import type { Grid } from "../../grid/grid";
import { says } from "../../header/vocabulary";
import { wordsOf } from "../../header/words";
import { num } from "../../value/num";
import { MARKER } from "../../value/singletons";
import { groupBy } from "../group-by";
import { sampleOf } from "../tagging/columns";
import { addressOf, referenceOf } from "./bacnet";
import type { PlacedPoint } from "./records";
import { type Scope, scopeOfRow } from "./row-namer";

// Where a row of a point list is in a BACnet network.

/** Reads the cells of a row. */
export interface AddressReader {
  /** The columns that it reads. */
  readonly columns: readonly (string | undefined)[];
  /** Its own object, as `AI3`. */
  readonly object: (scope: Scope) => string | undefined;
  /** Its controller's number, or else whatever the list calls that. */
  readonly device: (scope: Scope) => string | undefined;
  /** The trend log in another of its cells, as `TL20`. */
  readonly log: (scope: Scope) => string | undefined;
}

/** The tags that `addresses` gives. */
export const ADDRESS_TAGS = ["cur", "bacnetCur", "bacnetDeviceId", "his", "bacnetHis"];

/** A point keeps under this name the trend log that another row shows, so that an update can see it change. */
export const LOG_CELL = "sourceTrendLog";

const MOST_ROWS = 10_000;
const INSTANCE_HEADER =
  /^(?:bacnet)?(?:(?:obj|object)?(?:instance|inst)(?:id|no|nr|number)?|(?:obj|object)(?:id|identifier|no|nr|number)|index)$/;
const OBJECT_HEADER = /obj|addr|ref|bacnet|id$|instance/;
/** `100`, `DEV:100`, `device,100` or `//Site/100`, but not the name `VAV-100`. */
const DEVICE_NUMBER = /(?:^|^\(?dev(?:ice)?[ :,_-]*|[/\\])(\d{1,7})\)?$/i;
/** What the name of a trend log adds to that of its point. */
const LOG_WORDS = /(?<![a-z])(?:(?:cov|poll)[ _-]?)?(?:tl|trend(?:[ _-]?log)?|log|trd)(?![a-z])/gi;

const isLog = (address: string | undefined): boolean => address?.startsWith("TL") === true;

/** The object that a cell such as `//Site/100.BI5` or `(analogInput, 3)` ends in. */
function objectIn(cell = ""): string | undefined {
  const found = referenceOf(cell.replace(/^[([](.*)[)\]]$/, "$1").replace(/['"]/g, ""));
  return found && addressOf(found.type, found.instance);
}

/** Finds the columns of a list that hold addresses. `typeOf` gives the text of a row's object type. */
export function addressReader(grid: Grid, typeOf: (scope: Scope) => string | undefined): AddressReader {
  const rows = sampleOf(grid.rows, MOST_ROWS).map(scopeOfRow);
  const columns = grid.colNames.map((name) => {
    const cells = [...new Set(rows.map((scope) => scope(name)?.trim() ?? ""))].filter(Boolean);
    const share = (passes: (cell: string) => unknown): number =>
      cells.filter(passes).length / (cells.length || 1);
    return { name, header: wordsOf(name).join(""), share };
  });
  type Column = (typeof columns)[number];
  const best = (worthOf: (column: Column) => number): string | undefined =>
    columns
      .map((column) => ({ name: column.name, worth: worthOf(column) }))
      .filter(({ worth }) => worth >= 0.5)
      .sort((a, b) => b.worth - a.worth)[0]?.name;
  const logCol = best(({ share }) => share((cell) => isLog(objectIn(cell))) - 0.4);
  // Names such as `AI 1` may be those of terminals, so a header counts.
  const objectCol = best(({ name, header, share }) =>
    name === logCol || says(header, "listName")
      ? 0
      : share(objectIn) * (OBJECT_HEADER.test(header) ? 1.5 : 0.6),
  );
  const instanceCol = best(({ header, share }) =>
    INSTANCE_HEADER.test(header) ? share((cell) => /^\d+$/.test(cell)) + Number(header !== "index") / 4 : 0,
  );
  const deviceCol = best(({ header, share }) =>
    says(header, "listDevice")
      ? 0.5 + share((cell) => DEVICE_NUMBER.test(cell)) + Number(/id|inst/.test(header)) / 4
      : 0,
  );
  const cell = (scope: Scope, col: string | undefined): string =>
    col === undefined ? "" : (scope(col)?.trim() ?? "");
  const [objectOf, deviceOf] = [
    remembered(objectIn),
    remembered((text: string) => DEVICE_NUMBER.exec(text)?.[1] ?? (text || undefined)),
  ];
  const prefixOf = (scope: Scope): string =>
    referenceOf(cell(scope, objectCol))?.device.replace(/^bacnet\w*$/i, "") ?? "";
  return {
    columns: [logCol, objectCol, instanceCol, deviceCol],
    object: (scope) =>
      objectOf(cell(scope, objectCol)) ??
      (instanceCol === undefined ? undefined : addressOf(typeOf(scope) ?? "", cell(scope, instanceCol))),
    device: (scope) => deviceOf(cell(scope, deviceCol) || prefixOf(scope)),
    log: (scope) => objectOf(cell(scope, logCol)),
  };
}

/** A point's tags for a connector. `logOfRow` is the trend log that another row of the list shows for it. */
export function addressTags(
  scope: Scope,
  reader: AddressReader,
  logOfRow: string | undefined,
): PlacedPoint["address"] {
  const [own, device] = [reader.object(scope), reader.device(scope) ?? ""];
  const [object, log] = isLog(own) ? [undefined, own] : [own, reader.log(scope) ?? logOfRow];
  if (object === undefined && log === undefined) return undefined;
  return {
    cur: object === undefined ? undefined : MARKER,
    bacnetCur: object,
    bacnetDeviceId: /^\d+$/.test(device) ? num(Number(device)) : undefined,
    his: log === undefined ? undefined : MARKER,
    bacnetHis: log,
    [LOG_CELL]: logOfRow,
  };
}

/** The trend log of each point that has one in a row of its own: one that names the point's object, or is named after it. */
export function logsOfPoints(
  placed: readonly PlacedPoint[],
  reader: AddressReader,
  scopeOf: (row: Dict) => Scope,
): Map<PlacedPoint, string> {
  const found = new Map<PlacedPoint, string>();
  if (!placed.some(({ entry }) => entry.otherType === "trend log")) return found;
  const rows = placed.map((each) => {
    const scope = scopeOf(each.entry.row);
    const name = (each.entry.name ?? each.point)
      .replace(LOG_WORDS, "")
      .toLowerCase()
      .replace(/[^\p{L}\d]+/gu, "");
    return { each, scope, name, object: reader.object(scope), device: reader.device(scope) ?? "" };
  });
  const points = rows.filter(({ each }) => each.entry.otherType === undefined);
  const byObject = groupBy(points, ({ device, object }) => `${device} ${object}`);
  const byName = groupBy(points, ({ device, name }) => `${device} ${name}`);
  for (const { each, scope, name, object: log, device } of rows.filter(({ object }) => isLog(object))) {
    const watched = each.entry.row.names
      .map((col) => objectIn(scope(col)))
      .find((object) => object && !isLog(object));
    const [point, ...others] =
      (watched && byObject.get(`${device} ${watched}`)) || byName.get(`${device} ${name}`) || [];
    // Of two logs of one point, the lower number counts whatever the order of the rows.
    const earlier = point && found.get(point.each);
    if (point && others.length === 0 && (!earlier || Number(log!.slice(2)) < Number(earlier.slice(2))))
      found.set(point.each, log!);
  }
  return found;
}
