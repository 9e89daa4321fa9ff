import { remembered } from "../../cache/remembered";
import type { Dict } from "../../dict/dict";
import { equals } from "../../value/compare";
import { isKind, type Val } from "../../value/kinds";
import { ADDRESS_TAGS, LOG_CELL } from "../build/addresses";
import { isRole } from "../build/bacnet";
import { groupBy } from "../group-by";
import { withoutDigits } from "../tagging/twins";
import type { ListColumn } from "./cells";
import { LINKS } from "./links";
import { isMarker, type TagChanges } from "./merge";

/** A record as the list gives it, and as the model has it. */
export type Example = readonly [listed: Dict, own: Dict];

/** No two records share these. */
const PERSONAL = [
  "id",
  "dis",
  "navName",
  "variant",
  "removed",
  "curVal",
  "mod",
  LOG_CELL,
  ...LINKS,
  ...ADDRESS_TAGS.filter((tag) => tag.startsWith("bacnet")),
];
/** One record is enough to show these of a kind, as it is for a marker. Another value may be a note about that one. */
const OF_A_KIND = ["kind", "unit", "enum", "spec", "tz", "hisMode"];

/** Records are of one kind if their names differ only in their digits, and the list gives them the same markers. */
const kindOf = (listed: Dict): string =>
  `${withoutDigits(String(listed.get("navName")))} ${listed.names.filter((name) => isMarker(listed, name)).join()}`;

/** Gives a new record what most records of its kind have in the model, where that differs from what the list gives them. */
export function inheritance(
  added: readonly Dict[],
  examples: Iterable<Example>,
  columns: readonly ListColumn[],
): (listed: Dict) => TagChanges {
  const names = new Set(added.map((rec) => withoutDigits(String(rec.get("navName")))));
  const isOfAdded = remembered((name: Val | undefined) => names.has(withoutDigits(String(name))));
  const isWanted = ([listed]: Example): boolean => isOfAdded(listed.get("navName"));

  const byKind = groupBy(added.length > 0 ? [...examples].filter(isWanted) : [], ([listed]) =>
    kindOf(listed),
  );
  const skipped = new Set([...PERSONAL, ...columns.map(({ source }) => source)]);
  const habits = new Map(Array.from(byKind, ([kind, all]) => [kind, habitOf(all, skipped)]));
  return (listed) => {
    // What the list says of this very record counts more than what was corrected for another cell.
    const own = (habits.get(kindOf(listed)) ?? []).filter(({ name, was }) => equals(listed.get(name), was));
    return new Map(own.map(({ name, val }) => [name, val ?? null]));
  };
}

interface Edit {
  readonly name: string;
  readonly was: Val | undefined;
  readonly val: Val | undefined;
}

function habitOf(examples: readonly Example[], skipped: ReadonlySet<string>): Edit[] {
  const edits = examples.flatMap(([listed, own]) =>
    [...own.names, ...listed.names.filter((name) => own.missing(name))].flatMap((name): Edit[] => {
      const [was, val] = [listed.get(name), own.get(name)];
      return was === val || skipped.has(name) || equals(was, val) ? [] : [{ name, was, val }];
    }),
  );
  const usual = [
    ...groupBy(edits, ({ name, was, val }) => `${name} ${String(was)} ${String(val)}`).values(),
  ].flatMap(([edit, ...more]) => {
    const isOfKind =
      more.length > 0 || OF_A_KIND.includes(edit!.name) || isKind(edit!.was ?? edit!.val, "marker");
    return isOfKind && (more.length + 1) * 2 > examples.length ? [edit!] : [];
  });
  // A point has one role, so one is only ever exchanged for another.
  return usual.filter(({ name }) => isRole(name)).length === 1
    ? usual.filter(({ name }) => !isRole(name))
    : usual;
}
