import type { Command } from "commander";
import type { Dict } from "../dict/dict";
import { displayText } from "../dict/display-name";
import { format } from "../dict/format";
import { counted, printable } from "../error/show";
import { navChildren } from "../point/nav";
import { type RecSet, recSet } from "../recs/rec-set";
import { compareDis, relDis } from "../text/display-names";
import { isKind } from "../value/kinds";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, readInput } from "./input";
import { type Io, print } from "./io";

interface Node {
  readonly rec: Dict;
  readonly name: string;
  readonly parent: Node | undefined;
  /** The lines that are drawn before it, and before its children. */
  readonly lead: string;
  readonly indent: string;
  equips: number;
  points: number;
}

const WIDEST_INDENT = 120;
const UNSHOWN = ["site", "equip", "point", "needsReview"];
/** `*` stands for every other marker. */
const SPOKEN_ORDER =
  `zone discharge return mixed outside exhaust inlet coldDeck hotDeck domestic chilled hot condenser water steam
  entering leaving air elec fan pump cool heat reheat delta temp flow pressure humidity * occ unocc standby effective cooling
  heating min max sensor cmd sp his cur writable`.split(/\s+/);

export function addTree(program: Command, io: Io): void {
  const command = program
    .command("tree")
    .description("draw a model's sites, equips and points")
    .argument(...FILE_ARGUMENT)
    .option("--tags", "show the markers of each equip and point, and a ? after those that need review");
  addInputFlags(command).action(async (file: string, flags: InputFlags & { tags?: boolean }) => {
    await print(
      io,
      treeLines(recSet(await readInput(file, flags, io)), flags.tags ?? false)
        .map(printable)
        .join("\n") + "\n",
    );
  });
}

function treeLines(model: RecSet, showsTags: boolean): string[] {
  const drawn = new Set<Dict>();
  const having = (marker: string): Dict[] => model.recs.filter((rec) => rec.has(marker));
  const [sites, equips, points] = [having("site"), having("equip"), having("point")];
  const lines = sites.flatMap((site) => branchLines(site, model, drawn, showsTags));
  // What no site leads to is drawn too, from its top if it has one.
  const strays = [...equips.filter((equip) => equip.missing("equipRef")), ...equips, ...points].flatMap(
    (rec) => branchLines(rec, model, drawn, showsTags),
  );
  const totals = [
    counted(sites.length, "site"),
    counted(equips.length, "equip"),
    counted(points.length, "point"),
    ...(showsTags && points.some(isDoubtful)
      ? [`${points.filter(isDoubtful).length} marked ? for review`]
      : []),
  ];
  return [...lines, ...(strays.length > 0 ? ["", "Under no site:", ...strays] : []), "", totals.join(", ")];
}

function branchLines(root: Dict, model: RecSet, drawn: Set<Dict>, showsTags: boolean): string[] {
  const nodes: Node[] = [];
  const waiting: Node[] = [
    { rec: root, name: model.dis(root), parent: undefined, lead: "", indent: "", equips: 0, points: 0 },
  ];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (drawn.has(node.rec)) continue;
    drawn.add(node.rec);
    nodes.push(node);
    const children = navChildren(node.rec, model)
      .rows.filter((rec) => !drawn.has(rec))
      .map((rec) => ({ rec, name: model.dis(rec) }));
    children.sort(
      (a, b) => Number(a.rec.has("point")) - Number(b.rec.has("point")) || compareDis(a.name, b.name),
    );
    for (const [at, child] of children.reverse().entries()) {
      const [lead, indent] = (at === 0 ? ["└─ ", "   "] : ["├─ ", "│  "]).map((part) =>
        (node.indent + part).slice(-WIDEST_INDENT),
      ) as [string, string];
      waiting.push({ ...child, parent: node, lead, indent, equips: 0, points: 0 });
    }
  }
  for (const { rec, parent, equips, points } of nodes.toReversed()) {
    if (!parent) continue;
    parent.equips += equips + Number(rec.has("equip"));
    parent.points += points + Number(rec.has("point"));
  }
  return nodes.map(
    (node) =>
      node.lead +
      relDis(node.parent?.name ?? "", node.name) +
      details(node) +
      (showsTags ? tagsText(node.rec) : ""),
  );
}

const isDoubtful = (rec: Dict): boolean => rec.has("needsReview");

/** In the order in which people say them, `zone air temp sensor`, as far as that is known. */
function tagsText(rec: Dict): string {
  const markers = rec.names.filter((name) => isKind(rec.get(name), "marker") && !UNSHOWN.includes(name));
  const rank = (name: string): number => SPOKEN_ORDER.indexOf(SPOKEN_ORDER.includes(name) ? name : "*");
  const text = markers.sort((a, b) => rank(a) - rank(b)).join(" ") + (isDoubtful(rec) ? " ?" : "");
  return text && "  " + text.trim();
}

function details({ rec, equips, points }: Node): string {
  if (rec.missing("point"))
    return ` (${equips > 0 ? counted(equips, "equip") + ", " : ""}${counted(points, "point")})`;
  const [val, unit] = [rec.get("curVal"), rec.get("unit")];
  if (val !== undefined) return `: ${isKind(val, "number") ? format(val) : displayText(val)}`;
  return unit === undefined ? "" : ` [${displayText(unit)}]`;
}
