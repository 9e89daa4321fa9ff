import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { date, diff, equals, filter, hisRollup, readZinc, ref, toGrid, toSpan, writeZinc } from "../../src";
import { createClient } from "../../src/api";
import { batchWrite, brief, recs, rejection, served, URL_BASE } from "../support/api";
import { rowsOf, zinc } from "../support/grids";

const errorGrid = (dis) => new Response(`ver:"3.0" err dis:"${dis}" errTrace:"at line 1"\nempty\n`);

/** A client of the fixtures' server. `meddle` sees each call first, with the number of writes so far, and may answer it. */
function through(meddle, options) {
  const server = served();
  const calls = [];
  async function fetch(request) {
    if (request.method === "GET") return server.handler(request);
    const [op, grid] = [brief(request).split(" ")[0], readZinc(await request.clone().text())];
    calls.push([op, grid]);
    return (await meddle(op, grid, writesIn(calls), request)) ?? server.handler(request);
  }
  return { ...server, calls, direct: server.client, client: server.as("ops", { fetch, ...options }) };
}

const isBatch = (op, { meta }) => (op === "hisRead" && meta.has("range")) || (op === "hisWrite" && !meta.id);
const writesIn = (calls) => calls.filter(([op]) => op === "hisWrite").length;
const readBack = (client) => client.hisRead(["ahu1.sat", "vav1.temp"], "2024-01-01,2024-02-01");

test("many calls share one sign-in, and one renewal", async () => {
  const { client, requests, time } = served();
  const many = () => Promise.all(Array.from({ length: 10 }, () => client.read(filter`dis == ${"AHU-1"}`)));
  await many();
  time.now += 86_400_000;
  expect((await many()).map(({ size }) => size)).toEqual(Array(10).fill(1));
  expect(requests.filter((each) => each === "about HELLO")).toHaveLength(2);
});

test("a token that is refused again is an error, and a write goes once after a renewal", async () => {
  const forgetful = through(() => new Response("", { status: 403 }));
  expect([(await rejection(forgetful.client.read("site"))).code, forgetful.calls.length]).toEqual([
    "auth",
    2,
  ]);
  const once = through((op, grid, count) => (count === 1 ? new Response("", { status: 403 }) : undefined));
  await once.client.hisWrite(batchWrite(3));
  expect([writesIn(once.calls), (await readBack(once.direct)).size]).toEqual([2, 3]);
});

test("close signs out, and a ready token serves until then", async () => {
  let token;
  const { client, as, requests } = through(
    (op, grid, count, request) => void (token = request.headers.get("authorization").split("=")[1]),
  );
  await as("ops").close();
  expect(requests).toEqual([]);
  await client.read("site");
  const other = as(undefined, { token });
  expect((await other.read("site")).size).toBe(1);
  await client.close();
  await expect(other.read("site")).rejects.toThrow("does not take the token");
  await expect(as(undefined).read("site")).rejects.toThrow("needs a sign-in");
  expect((await client.read("site")).size).toBe(1);
});

test("close goes by GET to a server that refuses a POST", async () => {
  const methods = [];
  const fetch = ({ method }) => (
    methods.push(method),
    new Response(zinc("empty"), { status: method === "GET" ? 200 : 405 })
  );
  await createClient({ url: URL_BASE, token: "token", fetch }).close();
  expect(methods).toEqual(["POST", "GET"]);
});

test("an error grid is thrown with what the server said, but without the secrets that it quotes", async () => {
  const { client } = through((op, grid, count, request) =>
    errorGrid(`No ${request.headers.get("authorization")}`),
  );
  const error = await rejection(client.read("site"));
  expect(error).toMatchObject({
    name: "ApiError",
    code: "server",
    dis: "No BEARER authToken=…",
    errTrace: "at line 1",
  });
  expect(inspect([error, client], { showHidden: true, depth: 9 })).not.toMatch(/horse|[\da-f]{48}/);
});

test("an incomplete answer is a warning, or with strict an error", async () => {
  const warnings = [];
  const { client } = through(() => new Response('ver:"3.0" incomplete:{dis:"Timed out"}\na\n1\n'), {
    onWarning: (each) => warnings.push(each),
  });
  expect((await client.read("site")).size).toBe(1);
  expect(warnings).toMatchObject([
    { code: "incomplete", message: `${URL_BASE}read: The answer is incomplete: Timed out` },
  ]);
  expect((await rejection(client.read("site", { strict: true }))).code).toBe("incomplete");
});

test("readByIds has a row for each id where a server leaves one out", async () => {
  const { client } = through(() => new Response(zinc("id", "@b")));
  expect(rowsOf(await client.readByIds(["a", "b"]))).toEqual(["N", "@b"]);
});

test.each([
  ["yesterday", "yesterday"],
  ["2024-11-01,2024-11-03", "2024-11-01,2024-11-03"],
  ["2024-11", "2024-11-01T00:00:00-05:00 Chicago,2024-12-01T00:00:00-06:00 Chicago"],
  [date("2024-11-03"), "2024-11-03T00:00:00-05:00 Chicago,2024-11-04T00:00:00-06:00 Chicago"],
  [toSpan("2024-11-03", "UTC"), "2024-11-03T00:00:00Z,2024-11-04T00:00:00Z"],
  [new Date("2024-11-03T05:00:00Z"), "2024-11-03T05:00:00Z"],
  ["2024-11-03 00:00", "2024-11-03T00:00:00-05:00 Chicago"],
])("the range %s goes in a form that every server knows", async (range, sent) => {
  const { client, calls } = through(() => undefined);
  expect([(await client.hisRead("ahu1.sat", range)).size, calls.at(-1)[1].at(0).get("range")]).toEqual([
    6,
    sent,
  ]);
});

test("a history keeps what its points say of it, so that a roll-up is right", async () => {
  const { client } = served();
  await client.hisWrite(
    readZinc(
      'ver:"3.0" id:@berlin\nts,val\n2024-01-01T23:00:00+01:00 Berlin,1\n2024-01-02T00:00:00+01:00 Berlin,2\n',
    ),
  );
  const his = await client.hisRead(await client.read("hisMode"), "2024-01");
  expect([his.col("v0").meta.get("dis"), rowsOf(hisRollup(his, "sum", "1day"))]).toEqual([
    "Berlin power",
    ["2024-01-01T00:00:00+01:00 Berlin,3kW"],
  ]);
});

test.each([
  ["refuses batches", (op, grid) => (isBatch(op, grid) ? errorGrid("no id") : undefined)],
  [
    "refuses only batch writes",
    (op, grid) => (op === "hisWrite" && isBatch(op, grid) ? errorGrid("no id") : undefined),
  ],
  [
    "acknowledges batches and ignores them",
    (op, grid) => (isBatch(op, grid) ? new Response(zinc("empty")) : undefined),
  ],
])("a server that %s gives and takes the same", async (_, lacksBatches) => {
  const [modern, old] = [through(() => undefined), through(lacksBatches)];
  const request = batchWrite(25).map((row, at) => (at % 5 ? row : { ts: row.get("ts"), v1: row.get("v1") }));
  const progress = [];
  for (const { client } of [modern, old])
    await client.hisWrite(request, {
      partSize: 20,
      onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
    });
  expect(progress).toEqual(["18/45", "36/45", "45/45", "20/45", "40/45", "45/45"]);
  const [batch, singles] = [await readBack(modern.client), await readBack(old.client)];
  expect([writeZinc(singles), equals(batch.rows, request.rows)]).toEqual([writeZinc(batch), true]);
});

test("points in several zones are read in the first one's, and no points give no rows", async () => {
  const { client } = served();
  expect(rowsOf(await client.hisRead(["ahu1.sat", "berlin"], "2024-11-03"))[0]).toBe(
    "2024-11-03T00:30:00-05:00 Chicago,55.2°F,",
  );
  expect((await client.hisRead(recs.filter("nothing"), "today")).colNames).toEqual(["ts"]);
  await expect(client.hisRead(["ahu1.sat", "none"], "today")).rejects.toThrow('no record "@none"');
});

test("points on clocks of their own are written one by one", async () => {
  const { client, calls } = through(() => new Response(zinc("empty")));
  const wide = batchWrite(10, [..."abcdefghij"]);
  await client.hisWrite(
    wide.map((row, at) => ({ ts: row.get("ts"), [`v${at}`]: at })),
    { partSize: 50 },
  );
  expect(calls.map(([, grid]) => `${grid.meta.id.id}${grid.at(0).get("val")}`).join("")).toBe(
    "a0b1c2d3e4f5g6h7i8j9",
  );
});

test("a batch with a fault is not stored in part by single writes", async () => {
  const { client } = served();
  await expect(client.hisWrite(batchWrite(3, ["ahu1.sat", "none"]))).rejects.toThrow('no record "@none"');
  expect((await readBack(client)).size).toBe(0);
});

test.each([
  ["an error grid", () => errorGrid("disk full"), false],
  ["a lost connection", () => Promise.reject(new TypeError("fetch failed")), true],
  ["a gateway's error", () => new Response("", { status: 502 }), true],
])("after %s, a write says what was stored and sends nothing again", async (_, fail, mayBeStored) => {
  const { client, calls, direct } = through((op, grid, count) => (count === 3 ? fail() : undefined));
  const error = await rejection(client.hisWrite(batchWrite(50), { partSize: 20 }));
  expect(error.message).toContain(
    "40 of 100 samples were stored: the first 20 of @ahu1.sat, which end with 2024-01-01T00:19:00-06:00 Chicago",
  );
  expect([
    error.mayBeStored,
    error.stored.map(({ id, count }) => [id.id, count]),
    writesIn(calls),
    (await readBack(direct)).size,
  ]).toEqual([
    mayBeStored,
    [
      ["ahu1.sat", 20],
      ["vav1.temp", 20],
    ],
    3,
    20,
  ]);
});

test("a first batch of unknown fate is not tried again as singles", async () => {
  const { client, calls } = through((op) =>
    op === "hisWrite" ? new Response("", { status: 500 }) : undefined,
  );
  expect([(await rejection(client.hisWrite(batchWrite(2)))).mayBeStored, writesIn(calls)]).toEqual([true, 1]);
});

test("a signal stops one call, and not the sign-in that another waits for", async () => {
  const { client } = served();
  const stop = new AbortController();
  const [stopped, other] = [rejection(client.read("site", { signal: stop.signal })), client.read("site")];
  stop.abort("enough");
  expect([await stopped, (await other).size]).toEqual(["enough", 1]);
});

test("a watch gives changes, opens again when it has lapsed, and closes at the end", async () => {
  const warnings = [];
  const { client, store, time, calls } = through(() => undefined, {
    onWarning: ({ message }) => warnings.push(message),
  });
  const change = (id, curVal) => store.commit(diff(store.recs.readById(id), { curVal }));
  const steps = [() => change("sp", 1), () => (change("berlin", 2), (time.now += 86_400_000))];
  const seen = [];
  for await (const changed of client.watch(["sp", "berlin", "none"], { every: 1 })) {
    seen.push(changed.rows.map((row) => `${row.id.id} ${row.get("curVal")}`));
    if (!steps.shift()?.call() && seen.length === 3) break;
  }
  expect(seen).toEqual([["sp undefined", "berlin undefined"], ["sp 1"], ["berlin 2"]]);
  expect([calls.filter(([op]) => op === "watchSub").length, calls.at(-1)[0], warnings]).toEqual([
    2,
    "watchUnsub",
    ['The server has no record "@none" to watch'],
  ]);
});

test.each([
  ["its signal", ({ stop }) => stop.abort("enough"), "enough"],
  ["return", ({ watch }) => watch.return(), { done: true }],
  ["the client's close", ({ client }) => client.close(), { done: true }],
])("a watch that waits is ended by %s", async (_, end, outcome) => {
  const { client, calls } = through(() => undefined);
  const stop = new AbortController();
  const watch = client.watch("sp", { every: "1hr", signal: stop.signal });
  await watch.next();
  const waiting = watch.next().catch((error) => error);
  await end({ stop, watch, client });
  expect(await waiting).toEqual(outcome);
  await vi.waitFor(() => expect(calls[1][0]).toBe("watchUnsub"));
});

test.each([
  [{ url: "ftp://host/" }, "must start with http"],
  [{ url: "http://ops:hunter22@host/" }, "may not hold a username"],
  [{ url: "http://ops:hunter22@[" }, "must start with http"],
  [{ url: URL_BASE, username: "ops" }, "both a username and a password"],
  [{ url: URL_BASE, token: "hunter22\r\nX: y" }, "without spaces"],
  [{ url: URL_BASE, timeout: 0 }, "longer than 0"],
])("wrong options are refused without their secrets: %#", (options, message) => {
  expect(() => createClient(options)).toThrow(message);
  expect(() => createClient(options)).not.toThrow("hunter22");
});

test.each([
  [(client) => client.call("../other/read"), "no name of an op"],
  [(client) => client.pointWrite("sp", { level: 8, value: 1 }), "needs a val"],
  [(client) => client.pointWrite("sp", { level: 8, val: undefined }), "needs a val"],
  [(client) => client.pointWrite("sp", { val: 1 }), "needs a level"],
  [(client) => client.pointWrite([ref("a"), ref("b")], { level: 8, val: 1 }), "one record, not 2"],
  [(client) => client.hisWrite(toGrid({ ts: new Date(), val: 1 })), "no point's id"],
  [(client) => client.hisRead("sp", "soon"), "is no range"],
  [(client) => client.hisRead("sp"), "needs a range"],
])("a wrong argument is refused before anything is sent: %#", async (call, message) => {
  const { client, requests } = served();
  await expect(call(client)).rejects.toThrow(message);
  expect(requests).toEqual([]);
});

test("a day is the first point's, also for a point in another zone", async () => {
  const { client } = served();
  const hours = ["02T03", "02T12", "03T03"].map((hour) => `2024-01-${hour}:00:00+01:00 Berlin,1`);
  await client.hisWrite(readZinc(['ver:"3.0" id:@berlin', "ts,val", ...hours].join("\n")));
  const his = await client.hisRead(new Set(["ahu1.sat", "berlin"]), "2024-01-02");
  expect(rowsOf(his)).toEqual([
    "2024-01-02T05:00:00-06:00 Chicago,,1kW",
    "2024-01-02T20:00:00-06:00 Chicago,,1kW",
  ]);
});

test("columns are named so that CSV tells them apart", async () => {
  const points = [
    { id: ref("sp"), dis: "SAT" },
    { id: ref("vav1.temp"), dis: "SAT" },
    { id: ref("ahu1.sat"), disMacro: "$equipRef $navName", navName: "SAT", equipRef: ref("ahu1", "AHU-1") },
  ];
  expect((await served().client.hisRead(points, "today")).cols.map(({ dis }) => dis)).toEqual([
    "ts",
    "SAT @sp",
    "SAT @vav1.temp",
    "AHU-1 SAT",
  ]);
});

test("a server's extra columns and repeated times are no crash", async () => {
  const answering = (...rows) =>
    through(() => new Response(zinc("ts,val,status", rows))).client.hisRead(["a"], "today");
  const row = '2024-01-01T00:00:00Z,1,"ok"';
  expect(rowsOf(await answering(row))).toEqual(["2024-01-01T00:00:00Z,1"]);
  await expect(answering(row, row)).rejects.toThrow("The history of @a cannot be joined");
});

test("a refusal does not show a password by the gap that hiding it would leave", async () => {
  const error = await rejection(served().as("ops", { password: "password" }).about());
  expect(error.message).toBe(`${URL_BASE}about: The server refused the user "ops" or the password`);
});

test("nav takes a row, and readByIds puts a server's rows in order", async () => {
  const { client } = served();
  expect((await client.nav((await client.nav()).at(0))).size).toBe(2);
  expect(
    rowsOf(await through(() => new Response(zinc("id", "@b", "@a"))).client.readByIds(["a", "b"])),
  ).toEqual(["@a", "@b"]);
});
