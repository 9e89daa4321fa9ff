import { expect, test } from "vitest";
import { readCsv } from "../../../src";
import { csv, thrown } from "../../support/grids";

const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["a late byte of Windows-1252", latin1("a\r\nx\r\n\x80\r\n"), {}, ['"x"', '"€"'], ["encoding@3"]],
  [
    "Windows-1252 that looks like UTF-8 later",
    latin1("a\n\xe9\ngro\xdf\x93\n"),
    {},
    ['"é"', '"groß“"'],
    ["encoding@2"],
  ],
  [
    "UTF-8 with a stray byte",
    latin1("a\n\xc3\xa9\n\xe9\n\xc3\xa9\n"),
    {},
    ['"é"', '"é"', '"é"'],
    ["encoding@3"],
  ],
  ["a stray byte before UTF-8", latin1("a\n\xe9\n\xc2\xb0\n"), {}, ['"é"', '"°"'], ["encoding@2"]],
  ["a named code page", latin1("a\n\xc6\n"), { encoding: "windows-1251" }, ['"Ж"'], []],
  ["named Windows-1252", latin1("a\n\x80"), { encoding: "latin1" }, ['"€"'], []],
  ["a mark against the option", Buffer.from("\ufeffa\né\n"), { encoding: "latin1" }, ['"é"'], []],
  ["UTF-16 without a mark", Buffer.from("a\n温\n", "utf16le"), {}, ['"温"'], []],
])("%s", (_, bytes, options, rows, warnings) =>
  expect(csv(bytes, options)).toMatchObject({ rows, warnings }),
);

test.each([
  [latin1("a\nx\n\xe9\n"), { encoding: "utf-8" }, 3, /not utf-8/],
  [Buffer.from("\ufeffa\n\ud800\n", "utf16le"), {}, 2, /not utf-16le/],
  [latin1("\xd0\xcf\x11\xe0\xa1\xb1"), {}, 1, /Excel workbook.*save it as .xlsx/],
  [Uint8Array.from({ length: 2000 }, (_, at) => (at * 167) % 256), {}, 1, /binary/],
  ["<html><table>", {}, 1, /web page/],
])("bad bytes %# are refused", (bytes, options, line, message) => {
  expect(thrown(() => readCsv(bytes, options))).toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});
