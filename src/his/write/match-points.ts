import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { HaystackError } from "../../error/errors";
import { askFor, option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import { nearestNames } from "../../text/edit-distance";
import { checkedTagName } from "../../text/tag-name";
import { isKind } from "../../value/kinds";
import { disOf, type Series } from "../series/history";

const USUAL_TAGS = ["id", "dis", "name", "navName"];
/** So many series without a point are told of one by one. */
const SHOWN = 5;

type Index = Map<string, Dict[]>;

function indexOf(points: readonly Dict[], tag: string): Index {
  const index: Index = new Map();
  for (const point of points) {
    const val = point.get(tag);
    const texts =
      val === undefined
        ? []
        : isKind(val, "ref")
          ? [val.id, `@${val.id}`, val.dis ?? val.id]
          : [displayText(val)];
    for (const text of new Set(texts)) if (!index.get(text)?.push(point)) index.set(text, [point]);
  }
  return index;
}

/** The points that the first tag with a match gives. Where it gives several, the later tags choose among them. */
function candidates(name: string, indexes: readonly Index[]): Dict[] {
  return indexes.reduce((found: Dict[], index) => {
    const named = index.get(name) ?? [];
    const both = new Set(found.length > 1 ? named : []);
    const narrowed = found.filter((point) => both.has(point));
    return found.length === 0 ? named : narrowed.length > 0 ? narrowed : found;
  }, []);
}

/** The one point of each series. */
export function pointsOf(all: readonly Series[], recs: readonly Dict[], by: string | undefined): Dict[] {
  const marked = recs.filter((rec) => rec.has("point"));
  const points = (marked.length > 0 ? marked : recs).filter((rec) => rec.id);
  const tags = by === undefined ? USUAL_TAGS : [checkedTagName(by)];
  const indexes = tags.map((tag) => indexOf(points, tag));
  const found = all.map((series) => {
    const [name, unit] = [disOf(series), series.meta.get("unit", "str") ?? ""];
    // A point may have the unit in its name, which a series has not.
    const names = [series.meta.id?.id ?? name, name, `${name} ${unit}`, `${name} (${unit})`];
    return names.map((each) => candidates(each, indexes)).find((each) => each.length > 0) ?? [];
  });

  const takenBy = new Map<Dict, Series>();
  const faults = all.flatMap((series, at): (() => string)[] => {
    const [name, [point, second]] = [quote(disOf(series)), found[at]!];
    if (!point) return [() => `${name} has no point${nearestText(disOf(series), indexes, tags)}`];
    if (second)
      return [
        () =>
          `${name} fits several points: ${listed(
            found[at]!.map(({ id }) => `@${id!.id}`),
            3,
          )}`,
      ];
    const other = takenBy.get(point);
    takenBy.set(point, series);
    return other ? [() => `${name} fits @${point.id!.id}, and so does ${quote(disOf(other))}`] : [];
  });
  if (faults.length === 0) return found.map(([point]) => point!);
  const more = faults.length > SHOWN ? [`The same goes for ${faults.length - SHOWN} more series`] : [];
  const change =
    by === undefined ? phrase`name another tag with ${askFor("by")}` : phrase`correct ${option("by")}`;
  const told = [...faults.slice(0, SHOWN).map((text) => text()), ...more].join(". ");
  throw new HaystackError(
    "no-point",
    phrase`${told}. Points are matched by ${tags.join(", ")}; ${change}, or leave series out`,
  );
}

function nearestText(name: string, indexes: readonly Index[], tags: readonly string[]): string {
  const byName = indexes.filter((_, at) => tags[at] !== "id" || tags.length === 1);
  const nearest = nearestNames(name, new Set(byName.flatMap((index) => [...index.keys()])));
  return nearest.length > 0 ? `; the nearest names are ${listed(nearest)}` : "";
}
