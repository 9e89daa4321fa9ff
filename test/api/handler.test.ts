import fc from "fast-check";
import { expect, test } from "vitest";
import { diff, equals, MARKER, NA, num, readGrid, readZinc, ref, toGrid, toIds, writeGrid } from "../../src";
import { memoryStore } from "../../src/api";
import { batchWrite, history, recs, rejection, served } from "../support/api";
import { check } from "../support/arbitraries";
import { rowsOf, zinc } from "../support/grids";

const open = (options) => served({ users: "anyone", ...options });
const post = (body, headers) => ({
  method: "POST",
  body,
  headers: { "content-type": "text/zinc", ...headers },
});
const ids = (grid) => grid.rows.map((row) => row.id?.id);
const call = (client, op, ...lines) => client.call(op, readZinc(`ver:"3.0" ${lines.join("\n")}\n`));

test.each([
  ["about", {}, 200],
  ["nothing", {}, 404],
  ["constructor", {}, 404],
  ["", {}, 404],
  ["about", { method: "PUT" }, 501],
  ["about", { headers: { accept: "image/png" } }, 406],
  ...["close", "hisWrite", "pointWrite", "watchSub", "watchPoll", "watchUnsub"].map((op) => [op, {}, 405]),
  ["read", { method: "POST" }, 400],
  ["read", post("ver:"), 400],
  ["read", post(zinc("filter", '"site"'), { "content-type": "text/html" }), 415],
  ["read", post(zinc("filter", `"${"a".repeat(2000)}"`)), 413],
  ["read?a%20b=1", {}, 400],
])("%s %j has its status", async (op, init, status) =>
  expect((await open({ maxBytes: 1000 }).send(op, init)).status).toBe(status),
);

test("the ops are not told to somebody who is not signed in", async () =>
  expect((await served().send("nothing")).status).toBe(401));

test.each([
  ["zinc", "text/zinc"],
  ["json", "application/json"],
  ["json3", "application/vnd.haystack+json;version=3"],
  ["trio", "text/trio"],
  ["csv", "text/csv"],
])("reads and answers in %s", async (format, type) => {
  const answer = await open().send(
    "read",
    post(writeGrid(toGrid({ filter: "ahu or vav" }), { format }), { "content-type": type, accept: type }),
  );
  expect(ids(readGrid(await answer.text(), { format }))).toEqual(["ahu1", "vav1"]);
});

test("lists its ops, which are those that the store has, and its formats", async () => {
  const { read, readByIds } = memoryStore({ recs });
  const { client, send } = open({
    store: { read, readByIds },
    ops: { sync: () => undefined },
    about: { tz: "Berlin" },
  });
  expect((await client.call("ops")).colToList("name").join(" ")).toBe(
    "about close ops filetypes read nav watchSub watchUnsub watchPoll sync",
  );
  expect((await send("hisRead")).status).toBe(404);
  expect((await client.call("filetypes")).colToList("mime")).toContain("text/trio");
  expect(String((await client.about()).at(0).get("serverTime"))).toBe("2024-11-04T13:00:00+01:00 Berlin");
});

test("reads by filter and by id", async () => {
  const { client, send } = open();
  expect(ids(await client.read('temp and equipRef->dis == "VAV-1"'))).toEqual(["vav1.temp"]);
  expect([
    (await client.read("point", { limit: 2 })).size,
    (await client.read("point", { limit: 0 })).size,
  ]).toEqual([2, 0]);
  expect(ids(await client.readByIds(["vav1", "none", ref("ahu1"), "@vav1"]))).toEqual([
    "vav1",
    undefined,
    "ahu1",
    "vav1",
  ]);
  expect(await (await send("read?id=@none")).text()).toBe(zinc("id", "N"));
});

test("nav reaches every site, equip and point once", async () => {
  const all = recs.addRows([{ id: ref("stray"), point: MARKER }]);
  const { client } = open({ store: memoryStore({ recs: all }) });
  const walk = async (navId) =>
    (
      await Promise.all(
        (await client.nav(navId)).rows.map(async (row) => [
          row.id.id,
          row.has("navId") ? await walk(row.get("navId")) : [],
        ]),
      )
    ).flat(2);
  expect((await walk()).sort()).toEqual(ids(all.filter("site or equip or point")).sort());
});

const TS = "2024-01-01T00:00:00-06:00 Chicago";

test.each([
  ["read", ["", "filter", '"a and"'], "Line 1, column 6"],
  ["read", ["", "filter", "5"], "filter must be a Str, not a Number"],
  ["read", ["", "filter,limit", '"a",-1'], "limit must be a whole number"],
  ["read", ["", "empty"], "has no filter"],
  ["read", ["", "id", '"ahu1"'], "id must be a Ref, not a Str"],
  ["nav", ["", "navId", "@none"], "no record @none"],
  ["hisRead", ["", "id,range", '@none,"today"'], 'no record "@none"'],
  ["hisRead", ["", "id,range", '@ahu1,"today"'], 'marker his is missing on "@ahu1"'],
  ["hisRead", ["", "id,range", '@sp,"soon"'], '"soon" is no range'],
  ["hisRead", ['range:"today"', "id", "@sp", "@berlin"], 'are in "Chicago", "Berlin"'],
  ["hisWrite", ["id:@sp", "ts,val", `${TS},T`], 'takes a Number, not the Bool "true" at 2024-01-01'],
  [
    "hisWrite",
    ["id:@sp", "ts,val", `${TS},N`, `${TS},20°C`],
    'takes °F, not the Number "20°C" at 2024-01-01',
  ],
  ["hisWrite", ["id:@sp", "ts,val", "2024-01-01T00:00:00Z,70"], "takes timestamps in Chicago"],
  ["hisWrite", ["id:@sp", "ts,val", "2024-01-01,70"], "no timestamp as ts in row 1"],
  ["hisWrite", ["id:@sp", "ts,val,more", `${TS},1,2`], "names one point, but has the values"],
  ["hisWrite", ["", "ts,v0 id:@sp,v1", `${TS},1,2`], 'the column "v1"'],
  ["hisWrite", ["", "ts,v0 id:@sp,v1 id:@none", `${TS},1,2`], 'no record "@none"'],
  ["hisWrite", ["", "ts,v0 id:@sp,v1 id:@vav1.temp", `${TS},1,2kW`], "takes °F"],
  ["pointWrite", ["", "id,level,val", "@vav1.temp,8,70"], "marker writable is missing"],
  ["pointWrite", ["", "id,level,val", "@sp,18,70"], "from 1 to 17"],
  ["pointWrite", ["", "id,val", "@sp,70"], "has no level"],
  ["pointWrite", ["", "id,level,val", "@sp,8,20°C"], "takes °F"],
  ["pointWrite", ["", "id,level,val", "@sp,8,NA"], "takes a Number"],
  ["pointWrite", ["", "id,level,val,duration", "@sp,9,70,1h"], "Only a write to level 8"],
  ["pointWrite", ["", "id,level,val", "@sp,8,70", "@sp,9,71"], "one row, not 2"],
  ["watchPoll", ['watchId:"none"', "empty"], 'no watch "none"'],
])("%s %j is an error grid, and stores nothing", async (op, lines, message) => {
  const { client, errors } = open();
  expect(await rejection(call(client, op, ...lines))).toMatchObject({
    code: "server",
    dis: expect.stringContaining(message),
    errTrace: undefined,
  });
  expect([
    (await client.hisRead("sp", "2024")).size,
    (await client.pointWriteArray("sp")).filter("val").size,
    errors,
  ]).toEqual([0, 0, []]);
});

test("no body crashes an op", async () => {
  const { send, errors } = open();
  const cell = fc.constantFrom(
    "@sp",
    "@none",
    '"site"',
    '"today"',
    '""',
    "8",
    "-1",
    "NaN",
    "INF",
    "1e300h",
    "1h",
    "T",
    "M",
    "N",
    "NA",
    "[]",
    "{a}",
    TS,
    "2024-01-01",
  );
  const names = [
    "id",
    "filter",
    "limit",
    "navId",
    "range",
    "tz",
    "ts",
    "val",
    "level",
    "who",
    "duration",
    "watchId",
    "lease",
  ];
  const tags = fc.dictionary(fc.constantFrom(...names), cell, { maxKeys: 5 }).map(Object.entries);
  const ops = fc.constantFrom(
    "read",
    "nav",
    "hisRead",
    "hisWrite",
    "pointWrite",
    "watchSub",
    "watchUnsub",
    "watchPoll",
  );
  await check(
    fc.asyncProperty(ops, tags, tags, async (op, meta, row) => {
      const body = [
        `ver:"3.0" ${meta.map((tag) => tag.join(":")).join(" ")}`,
        ...[0, 1].map((part) => row.map((tag) => tag[part]).join()),
      ];
      const answer = await send(op, post(body.join("\n")));
      expect([[200, 400].includes(answer.status), readZinc(await answer.text()).kind, errors]).toEqual([
        true,
        "grid",
        [],
      ]);
    }),
    1500,
  );
});

test.each([
  ["yesterday", 6, "2024-11-03T00:00:00-05:00 Chicago", "2024-11-04T00:00:00-06:00 Chicago"],
  ["2024-11-03", 6, "2024-11-03T00:00:00-05:00 Chicago", "2024-11-04T00:00:00-06:00 Chicago"],
  ["2024-11-01,2024-11-02", 0, "2024-11-01T00:00:00-05:00 Chicago", "2024-11-03T00:00:00-05:00 Chicago"],
  [
    "2024-11-03T06:00:00Z UTC,2024-11-03T07:00:00Z UTC",
    2,
    "2024-11-03T01:00:00-05:00 Chicago",
    "2024-11-03T01:00:00-06:00 Chicago",
  ],
  ["2024-11-03T07:00:00Z UTC", 3, "2024-11-03T01:00:00-06:00 Chicago", "2024-11-04T06:00:00-06:00 Chicago"],
])("hisRead of %s, by GET", async (range, size, start, end) => {
  const his = readZinc(
    await (await open().send(`hisRead?id=@ahu1.sat&range=${encodeURIComponent(range)}`)).text(),
  );
  expect([
    his.size,
    his.colNames,
    ...["id", "hisStart", "hisEnd"].map((tag) => String(his.meta.get(tag))),
  ]).toEqual([size, ["ts", "val"], String(ref("ahu1.sat")), start, end]);
});

test("a range without an end has a forecast's samples", async () => {
  const { client } = open();
  await call(client, "hisWrite", "id:@sp", "ts,val", "2030-01-01T00:00:00-06:00 Chicago,70");
  expect(rowsOf(await client.hisRead("sp", TS))).toEqual(["2030-01-01T00:00:00-06:00 Chicago,70°F"]);
});

test("a batch is read in the zone that it names", async () => {
  const his = await call(
    open().client,
    "hisRead",
    'range:"2024-11-03" tz:"UTC"',
    "id",
    "@berlin",
    "@ahu1.sat",
  );
  expect([his.cols.map(({ name, meta }) => `${name} ${meta.id?.id}`), rowsOf(his)[0]]).toEqual([
    ["ts undefined", "v0 berlin", "v1 ahu1.sat"],
    "2024-11-03T05:30:00Z,,55.2°F",
  ]);
});

test("whatever is written in any order is read back by time, the last write of each instant", () =>
  check(
    fc.asyncProperty(
      fc.array(
        fc.array(fc.tuple(fc.nat(30), fc.constantFrom(num(1.5, "°F"), num(2), NA, num(Infinity, "°F"))), {
          minLength: 1,
        }),
      ),
      async (writes) => {
        const { client } = open();
        const times = batchWrite(31).colToList("ts");
        const expected = new Map();
        for (const rows of writes) {
          await client.hisWrite(
            toGrid(
              rows.map(([at, val]) => ({ ts: times[at], val })),
              { id: ref("sp") },
            ),
          );
          for (const [at, val] of rows) expected.set(at, val === NA ? val : val.as("°F"));
        }
        const rows = [...expected].sort(([a], [b]) => a - b).map(([at, val]) => ({ ts: times[at], val }));
        expect(rowsOf(await client.hisRead("sp", "2024-01-01"))).toEqual(
          rows.length ? rowsOf(toGrid(rows)) : [],
        );
      },
    ),
    50,
  ));

test("a store's batches are streamed in the point's zone, and only as far as they are taken", async () => {
  const state = { made: 0, isClosed: false };
  async function* hisRead() {
    try {
      for (;;) yield toGrid({ ts: new Date(Date.UTC(2024, 0, 1, 6, state.made++)), val: 1 });
    } finally {
      state.isClosed = true;
    }
  }
  const reader = (
    await open({ store: { ...memoryStore({ recs }), hisRead } }).send("hisRead?id=@sp&range=2024-01-01")
  ).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toContain(`${TS},1`);
  await reader.cancel();
  expect([state.made < 10, state.isClosed]).toEqual([true, true]);
});

test.each([
  [0, "server", "The server's store failed"],
  [5, "network", "cut short"],
])("a store that fails after %i batches is no short history", async (good, code, message) => {
  async function* hisRead() {
    for (let at = 0; at < good; at++) yield history;
    throw new Error("disk on fire");
  }
  const { client, errors } = open({ store: { ...memoryStore({ recs }), hisRead } });
  expect(await rejection(client.hisRead("sp", "today"))).toMatchObject({
    code,
    message: expect.stringContaining(message),
    errTrace: undefined,
  });
  expect(errors.map(String)).toEqual(["Error: disk on fire"]);
});

test("a priority array takes levels, and an override ends", async () => {
  const { client, time } = served();
  const state = async () => [
    rowsOf((await client.pointWriteArray("sp")).filter("val").keepCols(["level", "val", "who"])),
    String((await client.readByIds("sp")).at(0).get("writeVal")),
  ];
  await client.pointWrite("sp", { level: 17, val: 70, who: "schedule" });
  await client.pointWrite("sp", { level: 8, val: num(68, "°F"), duration: "1hr" });
  expect(await state()).toEqual([['8,68°F,"ops"', '17,70°F,"schedule"'], "68°F"]);
  time.now += 3_600_000;
  expect(await state()).toEqual([['17,70°F,"schedule"'], "70°F"]);
  await client.pointWrite("sp", { level: 17, val: null });
  expect(await state()).toEqual([[], "undefined"]);
});

test("a read-only user reads, and each write is 403", async () => {
  const ran = [];
  const ops = {
    invokeAction: (grid, { user }) =>
      void ran.push([user, grid.meta.get("action"), grid.at(0).get("speed").value]),
    ping: { run: () => "pong", noSideEffects: true },
  };
  const { as, client, requests } = served({ ops });
  const guest = as("guest");
  for (const write of [
    () => guest.hisWrite(batchWrite(1)),
    () => guest.pointWrite("sp", { level: 8, val: 1 }),
    () => guest.invokeAction("sp", "start"),
  ])
    expect(await rejection(write())).toMatchObject({ code: "auth", status: 403, mayBeStored: false });
  expect([
    (await guest.pointWriteArray("sp")).size,
    rowsOf(await guest.call("ping")),
    requests.filter((each) => each.includes("HELLO")).length,
  ]).toEqual([17, ['"pong"'], 1]);
  await client.invokeAction("sp", "start", { speed: 2 });
  expect(ran).toEqual([["ops", "start", 2]]);
});

test("a write whose answer cannot be given is not made", async () => {
  const { send, client } = open();
  expect((await send("hisWrite", post(writeGrid(batchWrite(1)), { accept: "image/png" }))).status).toBe(406);
  expect((await client.hisRead("vav1.temp", "2024")).size).toBe(0);
});

test("a watch reports each change once, belongs to its user, and lapses", async () => {
  const { client, as, store, time } = served();
  const sub = await call(client, "watchSub", 'watchDis:"t" lease:30s', "id", "@sp", "@none", "@ahu1");
  const watch = `watchId:"${sub.meta.get("watchId")}"`;
  const poll = async (more = "", by = client) =>
    ids(await call(by, "watchPoll", `${watch} ${more}`, "empty"));
  const change = (id, curVal) => store.commit(diff(store.recs.readById(id), { curVal }));
  expect([ids(sub), String(sub.meta.get("lease")), await poll()]).toEqual([
    ["sp", undefined, "ahu1"],
    "30sec",
    [],
  ]);
  change("sp", 1);
  await expect(poll("", as("guest"))).rejects.toThrow("There is no watch");
  expect([await poll(), await poll(), await poll("refresh")]).toEqual([["sp"], [], ["sp", "ahu1"]]);
  await call(client, "watchSub", watch, "id", "@vav1");
  await call(client, "watchUnsub", watch, "id", "@sp");
  change("sp", 2);
  store.commit(diff(store.recs.readById("vav1"), null, { remove: true }));
  expect(rowsOf(await call(client, "watchPoll", watch, "empty"))).toEqual(["@vav1,M"]);
  time.now += 30_000;
  await expect(poll()).rejects.toThrow("There is no watch");
});

test("a flood of watches pushes out only its own oldest", async () => {
  const { client, as } = served();
  const guest = as("guest");
  const sub = async (by) => `watchId:"${(await call(by, "watchSub", "", "id", "@sp")).meta.get("watchId")}"`;
  const lives = (by, watch) => call(by, "watchPoll", watch, "empty").then(Boolean, () => false);
  const [others, polled, oldest] = [await sub(client), await sub(guest), await sub(guest)];
  await lives(guest, polled);
  for (let at = 0; at < 2000; at++) await sub(guest);
  expect([await lives(client, others), await lives(guest, polled), await lives(guest, oldest)]).toEqual([
    true,
    true,
    false,
  ]);
});

test.each([
  ["a list", [history]],
  [
    "a series that is named after its point",
    toGrid(history.rows).addColMeta("val", { dis: "AHU-1 supply air temp" }),
  ],
  ["an object by id", { "ahu1.sat": history.rows, sp: [] }],
  ["a Map by Ref", new Map([[ref("ahu1.sat"), toGrid(history.rows)]])],
])("memoryStore takes its histories as %s", async (_, his) => {
  const bare = [{ id: ref("ahu1.sat"), dis: "AHU-1 supply air temp", point: MARKER }, { id: ref("sp") }];
  const { client } = open({ store: memoryStore({ recs: bare, his }) });
  expect(equals((await client.hisRead(toIds(bare)[0], "2024-11-03")).rows, history.rows)).toBe(true);
});

test("memoryStore refuses a history that has no point", () =>
  expect(() => memoryStore({ recs, his: { none: history.rows } })).toThrow("has no point"));

test("a record that comes back, or comes later, is reported by its watch", async () => {
  const { client, store } = served();
  const watch = `watchId:"${(await call(client, "watchSub", "", "id", "@sp", "@later")).meta.get("watchId")}"`;
  store.commit(diff(store.recs.readById("sp"), null, { remove: true }));
  expect(rowsOf(await call(client, "watchPoll", watch, "empty"))).toEqual(["@sp,M"]);
  store.commit(["sp", "later"].map((id) => diff(null, { id: ref(id) }, { add: true })));
  expect(rowsOf(await call(client, "watchPoll", watch, "empty"))).toEqual(["@sp", "@later"]);
});

test("a store may give plain rows, and is told of ids that are no Refs", async () => {
  const point = { id: ref("a"), his: MARKER, tz: "Chicago" };
  const store = {
    read: () => [],
    readByIds: (asked) => asked.map(({ id }) => ({ a: point, text: { id } })[id]),
    hisRead: async () => [{ ts: new Date("2024-01-01T06:00:00Z"), val: 1 }],
  };
  const { client } = open({ store });
  expect([
    ids(await client.readByIds(["none", "a"])),
    rowsOf(await client.hisRead("a", "2024-01-01")),
  ]).toEqual([[undefined, "a"], [`${TS},1`]]);
  await expect(client.readByIds("text")).rejects.toThrow("id is no Ref");
});

test("an op's own error has its message, and a stream that cannot be written is reported", async () => {
  async function* uneven() {
    yield* [toGrid({ a: 1 }), toGrid({ a: 2 }), toGrid({ b: 3 })];
  }
  const { client, errors } = open({ ops: { uneven, fail: () => Promise.reject(new Error("Too hot")) } });
  expect(await rejection(client.call("fail"))).toMatchObject({ dis: "Too hot", errTrace: undefined });
  await expect(client.call("uneven")).rejects.toThrow("cut short");
  expect(errors.map(({ message }) => message)).toEqual([
    "Too hot",
    expect.stringContaining("the columns b in place of a"),
  ]);
});
