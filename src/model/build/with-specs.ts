import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { bestSpec } from "../../ontology/specs";
import { isKind, type Val } from "../../value/kinds";
import { ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";

/** Gives a record that has no `spec` the best one, and the markers that this asks for. */
export function specGiver(): (rec: Dict) => Dict {
  const added = new Map<string, ReadonlyMap<string, Val> | undefined>();
  const tagsFor = (rec: Dict): ReadonlyMap<string, Val> | undefined => {
    const spec = bestSpec(rec);
    return (
      spec &&
      new Map<string, Val>(
        spec.markers.filter((marker) => rec.missing(marker)).map((marker) => [marker, MARKER]),
      ).set("spec", ref(spec.name))
    );
  };
  return (rec) => {
    if (rec.has("spec")) return rec;
    const markers = rec.names.filter((name, at) => isKind(rec.vals[at], "marker") || name === "phase");
    const key = `${markers.join()} ${String(rec.get("kind"))} ${String(rec.get("unit"))}`;
    if (!added.has(key)) added.set(key, tagsFor(rec));
    return dictMerge(rec, added.get(key));
  };
}
