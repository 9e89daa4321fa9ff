import { expect, test } from "vitest";
import { tagDef } from "../../../src";
import { DOUBT_CODES } from "../../../src/model/tagging/meaning/doubts";
import { knowledge } from "../../../src/model/tagging/meaning/knowledge";
import { EQUIP_TYPES } from "../../../src/model/tagging/meaning/knowledge/equips";
import * as meanings from "../../../src/model/tagging/words/meanings";

// A slip in a table would only make a row that never fits, so each name in them is held against what can be.

const { sign, typeBySigns, ...ofPoints } = Object.fromEntries(knowledge());
const rows = Object.values(ofPoints).flat();
const namesIn = (some) =>
  some.flatMap(({ terms, explains }) => [...terms.flatMap(({ anyOf }) => anyOf), ...explains]);
const given = rows.flatMap(({ gives }) => gives);
const MEANINGS = Object.values(meanings).flat();
const SIGNS = sign.map(({ gives }) => gives[0]);

const FACTS = {
  is: "Number Bool Str input output value writable".split(" "),
  unit: [
    ...meanings.MEASURED,
    ..."any % other freq speed time air water thermal reactive apparent".split(" "),
  ],
  on: [
    ...Object.keys(EQUIP_TYPES),
    ...meanings.MEDIA,
    ..."terminal wet other any motor wetMeter weatherStation exhaust return supply outside".split(" "),
  ],
  has: [...given, ...meanings.MEASURED],
};

test("a row asks only for what a point can have", () => {
  const isKnown = (name) => {
    const [prefix, fact] = name.split(":");
    return fact === undefined ? MEANINGS.includes(name) : FACTS[prefix].includes(fact);
  };
  expect(new Set(namesIn([...rows, ...sign]).filter((name) => !isKnown(name)))).toEqual(new Set());
});

test("a row gives standard markers and tables, and each table is used", () => {
  const tables = new Set(given.flatMap((each) => /^[<[](\w+)/.exec(each)?.[1] ?? []));
  expect([...tables, "number", "control", "multiState", "nonStandard"].sort()).toEqual(
    Object.keys(ofPoints).sort(),
  );
  expect(given.filter((each) => !/^[<[]/.test(each) && !tagDef(each))).toEqual([]);
});

test("a row's doubt has a weight", () =>
  expect([...rows, ...typeBySigns].filter(({ doubt }) => doubt && !DOUBT_CODES.includes(doubt))).toEqual([]));

test("the types of equip are shown by signs that points give, and those fit the bits of a number", () => {
  const asked = [
    ...namesIn(typeBySigns),
    ...Object.values(EQUIP_TYPES).flatMap((type) => type[2].split(" ")),
  ];
  expect(asked.filter((name) => !SIGNS.includes(name))).toEqual([]);
  expect(typeBySigns.filter(({ gives }) => !EQUIP_TYPES[gives[0]])).toEqual([]);
  expect(new Set(SIGNS).size).toBeLessThan(32);
});
