import { utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { toGrid, writeGrid, writeZinc } from "../../src";
import { errorResponse, FilePack, gridResponse, readGridRequest } from "../../src/http";
import { scratch } from "../support/command";
import { rowsOf, zinc } from "../support/grids";

const grid = toGrid({ dis: "Café", kw: 1 });
const get = (headers = {}, query = "", method = "GET") =>
  new Request(`http://localhost/${query}`, { headers, method });
const post = (type, body, headers = {}) =>
  new Request("http://localhost/", {
    method: "POST",
    body,
    duplex: "half",
    headers: { ...(type && { "content-type": type }), ...headers },
  });

test.each([
  ["", "zinc", "text/zinc"],
  ["*/*", "zinc", "text/zinc"],
  ["text/html, */*;q=0.8", "zinc", "text/zinc"],
  ["Application/JSON; charset=UTF-8", "json", "application/json"],
  ["application/vnd.haystack+json;version=3", "json3", "application/vnd.haystack+json;version=3"],
  ['application/vnd.haystack+json; version="4"', "json", "application/vnd.haystack+json"],
  ["text/zinc;q=0.5, text/trio;q=0.9, image/png", "trio", "text/trio"],
  ["text/*, text/zinc;q=0", "csv", "text/csv"],
])("Accept: %s", async (accept, format, type) => {
  const response = gridResponse(grid, get({ accept }));
  expect([response.status, response.headers.get("vary"), await response.text()]).toEqual([
    200,
    "Accept",
    writeGrid(grid, { format }),
  ]);
  expect(response.headers.get("content-type")).toContain(type);
});

test.each(["image/png", "*/*;q=0", "application/vnd.haystack+json;version=9"])(
  "Accept: %s gets 406",
  (accept) => {
    expect(gridResponse(grid, get({ accept })).status).toBe(406);
  },
);

test("HEAD has no body, and a wrong argument fails at once", () => {
  expect(gridResponse(grid, get({}, "", "HEAD")).body).toBeNull();
  expect(() => gridResponse([{ a: 1 }], get())).toThrow(/takes a Grid/);
});

test.each([
  [get({}, "?id=@a&range=yesterday&limit=5&filter=site+and+x"), ['@a,"yesterday",5,"site and x"']],
  [get(), []],
  [post("text/zinc", writeZinc(grid)), ['"Café",1']],
  [post("text/csv; charset=ISO-8859-1", Buffer.from("dis\nCafé\n", "latin1")), ['"Café"']],
  [post("application/vnd.haystack+json;version=3", '[{"a":"m:"}]'), ["M"]],
  [post("application/vnd.haystack+json;version=4", '[{"a":"m:"}]'), ['"m:"']],
])("request %# is read", async (request, rows) =>
  expect(rowsOf(await readGridRequest(request))).toEqual(rows),
);

test.each([
  [get({}, "?Bad=1"), 400],
  [get({}, "?a=1&a=2"), 400],
  [post("text/zinc", "nonsense"), 400],
  [post(undefined, new Uint8Array(1)), 400],
  [post("text/zinc", "x".repeat(101)), 413],
  [post("text/html", "x"), 415],
  [post("text/zinc; charset=klingon", "x"), 415],
  [post("text/zinc", "x", { "content-encoding": "gzip" }), 415],
])("bad request %# carries %d", async (request, status) => {
  const error = await readGridRequest(request, { maxBytes: 100 }).catch((each) => each);
  expect([error.name, error.status, errorResponse(error, request).status]).toEqual([
    "HttpError",
    status,
    status,
  ]);
});

test("an endless body is cut off at the limit", async () => {
  const state = { pulled: 0, isCancelled: false };
  const body = new ReadableStream({
    pull: (to) => to.enqueue(new Uint8Array(++state.pulled)),
    cancel: () => void (state.isCancelled = true),
  });
  await expect(readGridRequest(post("text/zinc", body), { maxBytes: 100 })).rejects.toMatchObject({
    status: 413,
  });
  expect([state.pulled < 20, state.isCancelled]).toEqual([true, true]);
});

test("an error grid has no stack unless asked, and is never in a format without meta", async () => {
  const response = errorResponse(new Error("no"), get({ accept: "text/csv" }));
  expect([response.status, await response.text()]).toEqual([
    200,
    zinc("empty").replace("\n", ' err dis:"no" errType:"Error"\n'),
  ]);
  expect(await errorResponse(new Error("no"), get(), { trace: true }).text()).toContain("errTrace");
});

test("a FilePack joins files, and serves them zipped, plain or not at all", async () => {
  const paths = Object.entries({ "a.css": "a{}", "b.css": "", "c.css": "\ufeffc{}\n" }).map(
    ([name, text], at) => {
      const path = join(scratch(), name);
      writeFileSync(path, text);
      utimesSync(path, at + 0.5, at + 0.5);
      return path;
    },
  );
  const pack = await FilePack.fromFiles(paths);
  const zipped = pack.respond(get({ "accept-encoding": "br, gzip" }));
  expect(Object.fromEntries(zipped.headers)).toMatchObject({
    "content-type": "text/css; charset=utf-8",
    "content-encoding": "gzip",
    vary: "Accept-Encoding",
    etag: pack.etag,
    "last-modified": "Thu, 01 Jan 1970 00:00:02 GMT",
  });
  expect(gunzipSync(await zipped.arrayBuffer()).toString()).toBe("a{}\nc{}\n");
  for (const headers of [{}, { "accept-encoding": "gzip;q=0" }])
    expect(await pack.respond(get(headers)).text()).toBe("a{}\nc{}\n");

  const conditions = [
    { "if-none-match": `"x", ${pack.etag}` },
    { "if-modified-since": pack.lastModified },
    { "if-none-match": '"x"', "if-modified-since": pack.lastModified },
    { "if-modified-since": new Date(0).toUTCString() },
  ];
  expect(conditions.map((headers) => pack.respond(get(headers)).status)).toEqual([304, 304, 200, 200]);
  expect(pack.respond(post("text/zinc", "")).status).toBe(405);
  await expect(FilePack.fromFiles([paths[0], "b.js"])).rejects.toThrow(/one known type/);
});

test("a FilePack of a grid", async () => {
  const response = FilePack.fromGrid(grid, "trio").respond(get());
  expect([response.headers.get("content-type"), await response.text()]).toEqual([
    "text/trio; charset=utf-8",
    writeGrid(grid, { format: "trio" }),
  ]);
  expect(FilePack.fromGrid(grid).etag).not.toBe(FilePack.fromGrid(grid.slice(1)).etag);
});

test.each([
  ["text/csv;header=absent", ['"a","b"', '"c","d"']],
  ["text/csv;header=present", ['"c","d"']],
])("a body of %s", async (type, rows) =>
  expect(rowsOf(await readGridRequest(post(type, "a,b\nc,d\n")))).toEqual(rows),
);

test.each([
  ["text/csv;header=present", "text/csv; charset=utf-8", "dis,kw\nCafé,1\n"],
  ["text/csv; header=absent", "text/csv; charset=utf-8; header=absent", "Café,1\n"],
])("Accept: %s", async (accept, type, body) => {
  const response = gridResponse(grid, get({ accept }));
  expect([response.headers.get("content-type"), await response.text()]).toEqual([type, body]);
});

test.each([401, 304])("another library's HttpError with %d is an error like any other", (status) =>
  expect(errorResponse(Object.assign(new Error("x"), { name: "HttpError", status }), get()).status).toBe(200),
);

const dated = FilePack.fromGrid(grid, "zinc", { lastModified: new Date("2020-09-02T10:00:00Z") });

test.each([
  [{ "if-modified-since": "junk 2050" }, 200],
  [{ "if-modified-since": "2050-01-01" }, 200],
  [{ "if-modified-since": "Wed, 31 Feb 2050 10:00:00 GMT" }, 200],
  [{ "if-modified-since": "Wed Sep  2 10:00:00 2020" }, 304],
  [{ "if-modified-since": "Wed Sep  2 09:59:59 2020" }, 200],
  [{ "if-modified-since": "Wednesday, 02-Sep-20 10:00:00 GMT" }, 304],
  [{ "if-modified-since": "Sunday, 06-Nov-94 08:49:37 GMT" }, 200],
  [{ "if-match": "*" }, 200],
  [{ "if-match": dated.etag, "if-none-match": "*" }, 412],
  [{ "if-unmodified-since": "Wed, 02 Sep 2020 09:00:00 GMT" }, 412],
  [{ "if-unmodified-since": "Wed, 02 Sep 2020 09:00:00 GMT", "if-match": "*" }, 200],
  [{ "if-unmodified-since": "Wed, 02 Sep 2020 10:00:00 GMT" }, 200],
])("a pack answers %j with %d", (headers, status) => expect(dated.respond(get(headers)).status).toBe(status));

test("a pack of a Windows-1252 file from the future is UTF-8, and of now", async () => {
  const file = join(scratch(), "a.csv");
  writeFileSync(file, Buffer.from("dis\nCaf\xe9 \x80\n", "latin1"));
  utimesSync(file, new Date("2090-01-01"), new Date("2090-01-01"));
  const pack = await FilePack.fromFiles([file]);
  expect(await pack.respond(get()).text()).toBe("dis\nCafé €\n");
  expect(Date.parse(pack.lastModified)).toBeLessThanOrEqual(Date.now());
});
