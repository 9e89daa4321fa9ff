import { expect, test } from "vitest";
import { date, format, num, parseDate } from "../../../src";

test.each([
  [1234.5678, "$", "$1,234.57"],
  [-5, "£", "-£5.00"],
  [1234.5678, "€", "1,234.57€"],
  [1234.5678, "¥", "1,235¥"],
  [1234.5678, "kW", "1,234.568kW"],
])("%d%s is written %s", (value, unit, text) => expect(format(num(value, unit))).toBe(text));

test.each([
  ["cs", "dub"],
  ["fi", "huhti"],
  ["zh", "4月"],
  ["de", "Apr."],
])("April in %s is %s", (locale, name) => expect(format(date("2024-04-01"), "MMM", locale)).toBe(name));

const LOCALES =
  "ar bg ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nb nl pl pt pt-PT ro ru sk sl sr sv th tr uk vi zh zh-TW";

test.each(LOCALES.split(" "))("%s reads the names that it writes", (locale) => {
  for (const pattern of ["WWW D MMM YYYY", "WWWW, D MMMM YYYY", "DD-MMM-YY"]) {
    for (let month = 1; month <= 12; month++) {
      const day = date(`2024-${String(month).padStart(2, "0")}-15`);
      expect(parseDate(format(day, pattern, locale), pattern, { locale })).toEqual(day);
    }
  }
});
