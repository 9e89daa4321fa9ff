import { HDict, HGrid, HNum } from "haystack-core";
import {
  buildModel,
  dictMerge,
  makeDict,
  type Num,
  num,
  recSet,
  type Ref,
  toGrid,
  toRecList,
  toZinc,
} from "hayrick";

interface Address {
  city: string;
}

interface Site {
  id: Ref;
  area?: Num;
  floors: number[];
  address: Address;
  then: string;
}

declare const site: Site;
declare const sites: readonly Site[];

makeDict(site);
makeDict({ site, sites });
dictMerge(site, site);
toGrid(site);
toGrid(sites, site.address)
  .addRow(site)
  .map(() => site);
recSet(sites);
buildModel(sites, { labels: sites });

makeDict(HDict.make({ area: HNum.make(1) }));
makeDict({ area: HNum.make(1) });
toGrid(HGrid.make({}));
recSet([HDict.make({})]);
toZinc(HNum.make(1));

// @ts-expect-error A function has no kind.
makeDict({ at: () => 1 });
// @ts-expect-error Nor has a bigint, however deep it lies.
toGrid([{ list: [{ count: 1n }] }]);
// @ts-expect-error A promise was not awaited.
makeDict(Promise.resolve(site));
// @ts-expect-error A Set is no list.
toGrid(new Set(sites));
// @ts-expect-error A function is no record.
recSet(() => sites);
// @ts-expect-error Nor is a number.
toRecList(num(1));
// @ts-expect-error Nor is text.
makeDict("site");
