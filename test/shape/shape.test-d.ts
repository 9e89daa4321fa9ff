import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type Dict,
  type Grid,
  type Infer,
  isKind,
  type Na,
  type Num,
  num,
  type Ref,
  ref,
  shape,
  type Val,
} from "hayrick";
import { expectTypeOf } from "vitest";

declare const rec: Dict;
declare const grid: Grid;
declare const val: Val | undefined;

const Point = shape({
  id: "ref",
  dis: "str",
  point: "marker",
  his: "marker?",
  curVal: "number?",
  equipRef: "ref",
});
export type Point = Infer<typeof Point>;

const point = Point.parse(rec);
expectTypeOf(point.curVal).toEqualTypeOf<Num | undefined>();
expectTypeOf(point.his).toEqualTypeOf<boolean>();
expectTypeOf(Point.all(grid)).toEqualTypeOf<readonly Point[]>();
expectTypeOf(Point.all(grid).map(Point.toDict)).toEqualTypeOf<Dict[]>();
Point.toDict({ ...point, curVal: num(1) }, rec);
Point.toDict({ id: ref("a"), dis: "A", point: true, equipRef: ref("e"), curVal: 5 });
Point.parse(point);
grid.filter(Point.is);

// @ts-expect-error The shape has no such tag.
expectTypeOf(point.aera);
// @ts-expect-error It is frozen.
point.dis = "B";
// @ts-expect-error It may be absent.
expectTypeOf(point.curVal.value);
// @ts-expect-error A Ref is not text.
Point.toDict({ ...point, id: "a" });
// @ts-expect-error `equipRef` is missing.
Point.toDict({ id: ref("a"), dis: "A", point: true });
// @ts-expect-error No kind has that name.
shape({ area: "Number" });
// @ts-expect-error An item cannot be absent.
shape.list("ref?");
// @ts-expect-error A nested shape is made by `shape` too.
shape({ address: { city: "str" } });

const Address = shape({ city: "str", main: "marker?" });
export const Site = shape({
  address: Address,
  former: shape.optional(Address),
  zones: shape.list("ref"),
  val: shape.optional(shape.oneOf("number", "na", shape.list("str"))),
});
export type Site = Infer<typeof Site>;
expectTypeOf<Site["address"]>().toEqualTypeOf<{ readonly city: string; readonly main: boolean }>();
expectTypeOf<Site["former"]>().toEqualTypeOf<Infer<typeof Address> | undefined>();
expectTypeOf<Site["zones"]>().toEqualTypeOf<readonly Ref[]>();
expectTypeOf<Site["val"]>().toEqualTypeOf<Num | Na | readonly string[] | undefined>();
Site.toDict(Site.parse(rec));

export const standard: StandardSchemaV1<unknown, Point> = Point;
expectTypeOf<StandardSchemaV1.InferOutput<typeof Point>>().toEqualTypeOf<Point>();

if (isKind(val, "number")) expectTypeOf(val).toEqualTypeOf<Num>();
else if (isKind(val, "str")) expectTypeOf(val).toEqualTypeOf<string>();
// @ts-expect-error It may still be of another kind.
else expectTypeOf(val.id);
