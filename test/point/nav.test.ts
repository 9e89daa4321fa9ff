import fc from "fast-check";
import { expect, test } from "vitest";
import { MARKER, navCommonAncestor, recSet, ref } from "../../src";
import { check } from "../support/arbitraries";

test("the common ancestor is that of the plain search, also among rings", () => {
  const parents = fc.array(fc.option(fc.nat(7)), { minLength: 8, maxLength: 8 });
  check(
    fc.property(parents, fc.uniqueArray(fc.nat(7), { minLength: 2, maxLength: 4 }), (parentOf, picked) => {
      const recs = parentOf.map((parent, at) => ({
        id: ref(`e${at}`),
        equip: MARKER,
        equipRef: parent === null ? null : ref(`e${parent}`),
      }));
      const [first, ...others] = picked.map((start) => {
        const chain = new Set([start]);
        for (const at of chain) if (parentOf[at] !== null) chain.add(parentOf[at]);
        return chain;
      });
      const common = [...first].find((at) => others.every((chain) => chain.has(at)));
      const found = navCommonAncestor(
        picked.map((at) => ref(`e${at}`)),
        recSet(recs),
      );
      expect(found?.id.id).toBe(common === undefined ? undefined : `e${common}`);
    }),
    1000,
  );
});
