import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ParseError, readGrid, readXlsx, writeZinc } from "../../../src";
import { check } from "../../support/arbitraries";
import { cut, fixture, streamed, thrown } from "../../support/grids";
import { merged, partsOf, workbook, xlsx, zipped } from "../../support/workbooks";

const UTC = { tz: "UTC" };
const MAY_1 = 45_413;
const column = (header, cells, options = UTC, book = {}) =>
  xlsx(workbook({ rows: [["n", header], ...cells.map((cell) => ["x", cell])] }, book), {
    header: 1,
    ...options,
  });
const cellsOf = ({ rows }) => rows.map((row) => row.slice('"x",'.length));

describe("a cell and its format", () => {
  // prettier-ignore
  test.each([
    [1.234, "1.234"], [1e-7, "1e-7"], [true, "T"], [{ xml: ' t="e"><v>#DIV/0!</v></c>' }, "NA"],
    [[0.455, "0.0%"], "45.5%"], [[0.07, 9], "7%"], [[45.5, '0"%"'], "45.5%"], [[12.345, '0.0 "kW"'], "12.345kW"],
    [[70, "0\\°\\F"], "70°F"], [[3, "0 m³"], "3m³"], [[12_500, '0.0," kW"'], "12.5kW"], [[12_500, '0,"K"'], "12500"],
    [[12_500, '[>=1000]0.0,"MW";0" kW"'], "12500kW"], [[3.5, '"$"#,##0.00'], "3.5$"], [[3.5, "0.00\\ [$€-407]"], "3.5€"],
    [[-5, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\)'], "-5$"], [[-5, "#,##0_);(#,##0)"], "-5"], [[0.5, "# ?/?"], "0.5"],
    [[42, "00000"], '"00042"'], [[12_345, "000\\-000"], '"012-345"'], [[1, '"AHU-"0'], '"AHU-1"'], [[1.5, "00"], "1.5"],
    [[MAY_1, 14], "2024-05-01"], [[MAY_1, "mmm\\-yy"], "2024-05-01"], [[59, 14], "1900-02-28"], [[61, 14], "1900-03-01"],
    [[MAY_1 + 0.010416666664, 22], "2024-05-01T00:15:00Z"], [[MAY_1 + 0.99999999999, 22], "2024-05-02T00:00:00Z"],
    [[MAY_1 + 0.5, 14], "2024-05-01T12:00:00Z"], [[MAY_1 + 0.5 + 0.25 / 86_400, 47], "2024-05-01T12:00:00.25Z"],
    [[MAY_1, 'yyyy-mm-dd hh:mm" -05:00"'], "2024-05-01T05:00:00Z"], [[0.354166666667, 20], "08:30:00"],
    [[1.5, 46], "36hr"], [[90 / 86_400, "mm:ss"], "90sec"], [[-1, 14], "-1"], [[1, '"TRUE";"TRUE";"FALSE"'], "T"],
    [{ xml: ' t="d"><v>2024-05-01T08:00:00Z</v></c>' }, "2024-05-01T08:00:00Z"],
    [{ xml: "><v>123456789012345678</v></c>" }, '"123456789012345678"'],
    [{ xml: "><f>1+1</f><v>2</v></c>" }, "2"], [{ xml: ' t="str"><f>"a"</f><v>a &amp; b</v></c>' }, '"a & b"'],
    [{ xml: ' t="inlineStr"><is><r><t>Zone </t></r><r><t><![CDATA[<T>]]></t></r><rPh><t>x</t></rPh></is></c>' }, '"Zone <T>"'],
    [{ xml: ' t="inlineStr"><is><t>a_x000D_&#x1F600;_x005F_x0041_</t></is></c>' }, '"a\\r😀_x0041_"'],
    [[200, '"Ø "0" mm"'], "200mm"], [[1, '"On";;"Off"'], '"On"'], [[2, '"On";;"Off"'], "2"],
    ["12.5 kW", "12.5kW"], ["'=a", `"'=a"`], ['="007"', '"=\\"007\\""'],
  ])("%j is %s", (cell, zinc) => {
    const read = column("a", [cell, cell]);
    expect(cellsOf(read)).toEqual([zinc, zinc]);
    expect(read.codes).toEqual([]);
  });

  test("the 1904 system", () => {
    expect(cellsOf(column("a", [[MAY_1 - 1462, 14]], UTC, { is1904: true }))).toEqual(["2024-05-01"]);
  });

  // prettier-ignore
  test.each([
    ["a", [1.234, "1,5", "2,5"], {}, "1.234 1.5 2.5"],
    ["a", [1.234], { decimal: "," }, "1.234"],
    ["a", [[MAY_1 + 2, 14]], { dateOrder: "dmy" }, "2024-05-03"],
    ["Power (kW)", [1.5, [500, '0" W"']], {}, "1.5kW 500W"],
    ["note", ["a", "b", "c", "d", 5.5, true, [MAY_1, 14]], {}, '"a" "b" "c" "d" 5.5 T 2024-05-01'],
    ["Room", [101, "102A", "Lobby", "Hall"], {}, '"101" "102A" "Lobby" "Hall"'],
    ["Reading (kWh)", [[99_998, "000000"], [99_999.5, "000000"]], {}, "99998kWh 99999.5kWh"],
    ["dis", [101], {}, '"101"'], ["siteRef", [7], {}, "@7"],
    ["a", [[MAY_1, 14], [MAY_1 + 0.5, 14]], {}, "2024-05-01T00:00:00Z 2024-05-01T12:00:00Z"],
    ["a", [1.5, -999], { na: "-999" }, "1.5 NA"],
    ["a", [1.5], { columns: { a: "str" } }, '"1.5"'], ["a", [[42, "00000"]], { columns: { a: "number" } }, "42"],
    ["a", [MAY_1], { columns: { a: "serialDate" } }, "2024-05-01"],
    ["a", [1.5, true, { xml: ' t="e"><v>#REF!</v></c>' }], { infer: false }, '"1.5" "true" "#REF!"'],
  ])("under %s, %j with %j", (header, cells, options, zinc) => {
    const read = column(header, cells, { ...UTC, ...options });
    expect(cellsOf(read).join(" ")).toBe(zinc);
    expect(read.codes).toEqual([]);
  });

  test.each([
    ["a", [[3, '0" pcs"']], UTC, /^Points!B2: .*"pcs"/],
    ["a", [[MAY_1, 22]], {}, /^Points!B2: .*no time zone/],
    ["a", [1, { xml: "><f>B2</f></c>" }], UTC, /^Points!B3: 1 formula without a stored result/],
    ["Meter ID", [1.234567890123457e21], UTC, /^Points!B2: .*rounded/],
  ])("under %s, %j gets a warning", (header, cells, options, message) => {
    expect(column(header, cells, options).warnings.map((each) => each.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

describe("the table of a sheet", () => {
  const log = [0, 1, 2].map((hour) => [[MAY_1 + hour / 24, 22], 1, 2]);

  test("may start anywhere, and messages name the sheet's own cell", () => {
    const rows = [
      ["Title"],
      [],
      [null, null, "Time", null, "kW"],
      ...[1, 2, "x"].map((each, at) => [null, null, [MAY_1 + at, 14], null, each]),
    ];
    const read = xlsx(workbook({ name: "Meter 1", rows, at: [0, 14] }));
    expect([read.grid.colNames, read.grid.meta.get("preamble")]).toEqual([["time", "kW"], "Title"]);
    expect(read.warnings.map(({ cell, line, column }) => [cell, line, column])).toEqual([
      ["'Meter 1'!C16", 16, 3],
      ["'Meter 1'!E19", 19, 5],
    ]);
    expect(
      thrown(() => readXlsx(workbook({ rows: [["a"], [1], [2], ["x"]] }), { strict: true })),
    ).toMatchObject({ cell: "Points!A4", code: "misfit" });
  });

  test("has groups where cells are merged over its names", () => {
    const rows = [
      ["Time", "AHU-1", null, null],
      [null, "SAT", "RAT", "OAT"],
      ...log.map((row) => [...row, 3]),
    ];
    const { grid, codes } = xlsx(workbook({ rows, after: merged("A1:A2", "B1:C1") }), UTC);
    expect(grid.cols.map(({ name, meta }) => [name, meta.get("group") ?? ""].join())).toEqual([
      "time,",
      "sat,AHU-1",
      "rat,AHU-1",
      "oat,",
    ]);
    expect(codes).toEqual([]);
  });

  test("repeats a name that is merged down, and no amount", () => {
    const rows = [
      ["Equip", "BACnet", null, "Total"],
      [null, "Object", "Point"],
      ["AHU-1", "AI1", "SAT", 5],
      [null, "AI2", "RAT"],
    ];
    const read = xlsx(workbook({ rows, after: merged("A1:A2", "B1:C1", "D1:D2", "A3:A4", "D3:D4") }));
    expect([read.grid.colNames.join(), ...read.rows]).toEqual([
      "equip,object,point,total",
      '"AHU-1","AI1","SAT",5',
      '"AHU-1","AI2","RAT",',
    ]);
  });

  test("repeats an id that is merged down, also where the option names the line of groups", () => {
    const rows = [
      ["Point", "BACnet", null],
      [null, "Type", "Device"],
      ["SAT", "AI", 1001],
      ["RAT", "AI"],
    ];
    const read = xlsx(workbook({ rows, after: merged("A1:A2", "B1:C1", "C3:C4") }), { header: 1 });
    expect([read.grid.colNames.join(), ...read.rows]).toEqual([
      "point,type,device",
      '"SAT","AI",1001',
      '"RAT","AI",1001',
    ]);
  });

  test("keeps the columns of a total that starts left of it", () => {
    const body = ["A", "B", "C"].map((name) => [null, name, "x", "y", 1]);
    const read = xlsx(
      workbook({ rows: [[null, "Meter", "Site", "Use", "kWh"], ...body, ["Total", null, null, null, 3]] }),
    );
    expect(read.rows.at(-1)).toBe('"Total",,,,3kWh');
  });

  test("joins a date and a time, which may be elapsed hours or a whole timestamp", () => {
    const timed = (time) =>
      xlsx(workbook({ rows: [["Date", "Time"], ...[0.25, 0.5, 1].map((part) => time(part))] }), {
        ...UTC,
        timestamp: "Date,Time",
      }).rows;
    const expected = ["2024-05-01T06:00:00Z", "2024-05-01T12:00:00Z", "2024-05-02T00:00:00Z"];
    expect(
      timed((part) => [
        [MAY_1, 14],
        [part, 46],
      ]),
    ).toEqual(expected);
    expect(
      timed((part) => [
        [MAY_1 + part, 14],
        [MAY_1 + part, 20],
      ]),
    ).toEqual(expected);
  });

  test("has its hidden rows and columns", () => {
    const read = xlsx(
      workbook({
        rows: [["ts", "a", "b"], ...log],
        hidden: [3, 9],
        before: '<cols><col min="2" max="2" hidden="1"/></cols>',
      }),
      UTC,
    );
    expect(read.grid.size).toBe(3);
    expect(read.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/A3: 1 hidden row/),
      expect.stringMatching(/1 hidden column.*: B$/),
    ]);
  });

  test("is planned again when late rows differ", () => {
    const rows = Array.from({ length: 3000 }, (_, at) => [at, at < 1200 ? at + 0.5 : `0${at}`, at + 0.25]);
    const read = xlsx(workbook({ rows: [["a", "b", "dis"], ...rows, ["Total"]] }));
    expect([read.rows[1100], read.rows[2999]]).toEqual(['1100,1100.5,"1100.25"', '2999,2999,"2999.25"']);
  });
});

describe("the sheet", () => {
  const table = (size) => [["a", "b"], ...Array.from({ length: size }, () => [size, 1])];
  const book = workbook([
    { name: "Cover", rows: [["A report"]] },
    { name: "Small", rows: table(2) },
    { name: "1", rows: table(3) },
    { name: "Lists", state: "hidden", rows: table(9) },
  ]);

  test("is the visible one with the largest table", () => {
    const read = xlsx(book);
    expect([read.grid.size, read.codes]).toEqual([3, ["sheet"]]);
    expect(read.warnings[0].message).toMatch(/"Small" has one too/);
    expect(read.warnings[0].remedies).toEqual([{ option: "sheet", value: "1" }]);
  });

  test.each([
    ["Small", 2],
    ["small", 2],
    [2, 2],
    ["2", 2],
    ["1", 3],
    [1, 0],
    ["Lists", 9],
  ])("%j has %i rows", (sheet, size) => {
    expect(readXlsx(book, { sheet, strict: true }).size).toBe(size);
  });

  test("that is not there is an error", () => {
    expect(() => readXlsx(book, { sheet: 5 })).toThrow(/names 5, but the sheets are 1 "Cover", 2 "Small"/);
  });
});

describe("other spellings", () => {
  const cell = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer().map((each) => each / 100),
    fc.boolean(),
    fc.constantFrom(
      null,
      "AHU-1",
      "é & <",
      [0.5, 9],
      [MAY_1 + 0.5, 22],
      { xml: ' s="0"/>' },
      { xml: "><f>A1</f><v>7</v></c>" },
    ),
    fc
      .constantFrom("a", "°C &amp; b", "12")
      .map((text) => ({ xml: ` t="inlineStr"><is><t>${text}</t></is></c>` })),
  );
  const utf16 = (xml) => Buffer.from(`\ufeff${xml}`, "utf16le");
  const SPELLINGS = [
    (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:"),
    (xml) => xml.replace(/(?=<(?:row|c) )/g, "\n  "),
    (xml) => xml.replace(/<row r="3">/, "<!-- </row> --><row  r='3'>"),
    (xml) => xml.replace(/(<c r="B\d+")/g, '$1 cm="1"'),
    (xml) => xml.replace(/<sheetData>(<row.*?<\/row>)(.*)<\/sheetData>/, "<sheetData>$2$1</sheetData>"),
    utf16,
  ];

  test("that the fast path does not know give the same grid", () => {
    check(
      fc.property(
        fc.array(fc.tuple(cell, cell, cell), { maxLength: 8 }),
        fc.constantFrom(1, 1, 1, 150),
        (some, times) => {
          const parts = partsOf({ rows: [["a", "b", "c"], ...Array(times).fill(some).flat()] });
          const read = (spell) =>
            writeZinc(
              readXlsx(zipped({ ...parts, "xl/s0.xml": spell(parts["xl/s0.xml"]) }, 0), {
                ...UTC,
                header: 1,
              }),
            );
          const usual = read((xml) => xml);
          for (const spell of SPELLINGS) expect(read(spell)).toBe(usual);
        },
      ),
      30,
    );
  });

  test("may leave out the addresses, and have styled rows without end", () => {
    const text = (each) => `<c t="inlineStr"><is><t>${each}</t></is></c>`;
    const empty = Array.from(
      { length: 20_000 },
      (_, at) => `<row r="${at + 9}" s="1"><c r="A${at + 9}" s="1"/></row>`,
    );
    const xml = `<worksheet><sheetData><row>${text("a")}${text("b")}</row><row><c/><c><v>2</v></c></row>${empty.join("")}</sheetData></worksheet>`;
    expect(xlsx(workbook({ xml })).rows).toEqual([",2"]);
  });

  test("a workbook is known by its content, also in a stream", async () => {
    const [bytes, options] = [fixture("plant.xlsx"), { tz: "Chicago" }];
    const expected = readXlsx(bytes, options);
    expect(expected.at(1).get("load").toString()).toBe("45.5%");
    expect(readGrid(bytes, options)).toEqual(expected);
    expect((await streamed(cut(bytes, [1, 2, 700]), options)).rows).toEqual(expected.rows.map(String));
  });
});

describe("a file that cannot be read", () => {
  const parts = partsOf({ rows: [["a"], [1234]] });
  const good = Buffer.from(zipped(parts, 0));
  function changed(change) {
    const bytes = Buffer.from(good);
    change(bytes);
    return bytes;
  }
  const entryOf = (bytes) => bytes.lastIndexOf("PK\x01\x02");
  const compound = (name) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(name, "utf16le")]);
  const withSheet = (xml) => zipped({ ...parts, "xl/s0.xml": xml });

  test.each([
    ["xls", /old Excel workbook/, compound("Workbook")],
    ["password", /password/, compound("EncryptedPackage")],
    ["password", /password/, changed((bytes) => bytes.writeUInt16LE(1, entryOf(bytes) + 8))],
    ["damaged", /damaged zip.*end is missing/, good.subarray(0, -30)],
    ["damaged", /checksum/, changed((bytes) => bytes.write("9", bytes.indexOf("1234<")))],
    ["damaged", /well-formed/, withSheet("<worksheet><sheetData>")],
    ["damaged", /DOCTYPE/, withSheet('<!DOCTYPE a [<!ENTITY b "c">]><worksheet/>')],
    [
      "damaged",
      /Points!A1 has a text that the workbook lacks/,
      withSheet('<worksheet><row><c t="s"><v>9</v></c></row></worksheet>'),
    ],
    ["limit", /limit.*1 GiB/, changed((bytes) => bytes.writeUInt32LE(2 ** 31, entryOf(bytes) + 24))],
    [
      "damaged",
      /past the limit of its stated size/,
      changed((bytes) => bytes.writeUInt32LE(9, entryOf(bytes) + 24)),
    ],
    ["no-workbook", /OpenDocument/, zipped({ "content.xml": "" })],
    ["no-workbook", /zip file of another kind/, zipped({ "a.csv": "a" })],
    ["no-workbook", /no Excel workbook/, Buffer.from("a,b\n1,2\n")],
    ["empty", /"Points" is empty/, withSheet("<worksheet/>")],
  ])("is %s: %s", (code, message, bytes) => {
    expect(thrown(() => readXlsx(bytes))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("with any byte changed gives the same grid or a ParseError", () => {
    const bytes = zipped(parts);
    check(
      fc.property(fc.nat(bytes.length - 1), fc.nat(255), (at, byte) => {
        try {
          expect(xlsx(bytes.with(at, byte)).rows).toEqual(["1234"]);
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
        }
      }),
    );
  });
});
