// Haystack data repeats its strings, Refs and numbers from row to row. Readers hand out the last equal one again,
// which saves making it and holding it many times. Values are immutable, so only `===` can tell.

import { codeAt } from "../cache/code-at";
import { ownCopy } from "../cache/own-copy";
import { isSliceOf, LONGEST_SHARED, mix, SliceCache } from "../cache/slice-cache";
import { Num } from "./num";
import { Ref } from "./ref";
import { CHECKED } from "./value";

const REF_SLOTS = 16_384;
/** A prime, so that whole numbers, which are 100 apart, reach every slot. */
const NUM_SLOTS = 4093;

const refHashes = new Int32Array(REF_SLOTS);
const refs = new Array<Ref | undefined>(REF_SLOTS).fill(undefined);
const nums = new Array<Num | undefined>(NUM_SLOTS).fill(undefined);

/** Gives a slice that does not pin its text in memory, and is the same string as an equal recent one. */
export const sharedText = new SliceCache(4096, (slice) => slice);

/** The recent Ref whose id is the text from `start` to `end`, which has that hash. */
export function recentRef(text: string, start: number, end: number, hash: number): Ref | undefined {
  const slot = hash & (REF_SLOTS - 1);
  const recent = refHashes[slot] === hash ? refs[slot] : undefined;
  return recent !== undefined && isSliceOf(recent.id, text, start, end) ? recent : undefined;
}

/** Makes a Ref of a legal id with that hash, for `recentRef` to find. Neither string may be a slice. */
export function newRef(id: string, dis: string | undefined, hash: number): Ref {
  const ref = new Ref(CHECKED, id, dis);
  if (id.length + (dis?.length ?? 0) > LONGEST_SHARED) return ref;
  const slot = hash & (REF_SLOTS - 1);
  refHashes[slot] = hash;
  return (refs[slot] = ref);
}

/** The Ref with an id that is known to be legal. Both strings may be slices. */
export function sharedRef(id: string, dis: string | undefined): Ref {
  let hash = 0;
  for (let at = 0; at < id.length; at++) hash = mix(hash, codeAt(id, at));
  const known = recentRef(id, 0, id.length, hash);
  return known && known.dis === dis ? known : newRef(ownCopy(id), dis && ownCopy(dis), hash);
}

/**
 * The Num with a unit that is known to be a stored one, and that is `undefined` for NaN. Numbers with up to two
 * decimals are shared. Finer ones repeat too seldom to pay for the look-up.
 */
export function sharedNum(value: number, unit: string | undefined): Num {
  const hundredths = Math.round(value * 100);
  if (hundredths / 100 !== value) return new Num(CHECKED, value, unit);
  const unitHash = unit === undefined ? 0 : codeAt(unit, unit.length - 1);
  const slot = (mix(hundredths, unitHash) >>> 0) % NUM_SLOTS;
  const recent = nums[slot];
  if (recent !== undefined && Object.is(recent.value, value) && recent.unit === unit) return recent;
  return (nums[slot] = new Num(CHECKED, value, unit));
}
