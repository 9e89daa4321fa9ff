// The handler among code that is not ours: three servers, and J2 Innovations' client.
import { createRequire } from "node:module";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { getRequestListener } from "@hono/node-server";
import { buildSync } from "esbuild";
import express from "express";
import { Hono } from "hono";
import { expect, test } from "vitest";
import { diff, equals } from "../../src";
import { createClient } from "../../src/api";
import { batchWrite, listening, PASSWORD, served } from "../support/api";
import { tokenOf } from "../support/scram";

test.each([
  ["Node's own server", (handler) => getRequestListener(handler)],
  ["Express", (handler) => express().use("/api", getRequestListener(handler))],
  ["Hono", (handler) => getRequestListener(new Hono().mount("/api", handler).fetch)],
])("mounts in %s", async (_, mount) => {
  const url = `${await listening(mount(served().handler))}/api/`;
  const client = createClient({ url, username: "ops", password: PASSWORD });
  const request = batchWrite(12_000);
  await client.hisWrite(request);
  expect(equals((await client.hisRead(["ahu1.sat", "vav1.temp"], "2024-01")).rows, request.rows)).toBe(true);
  expect((await fetch(`${url}about`)).status).toBe(401);
});

test.each([
  ["a body that ends early", "Content-Type: text/zinc\r\nContent-Length: 99\r\n\r\nver:", "400"],
  [
    "a body that is too large",
    `Content-Type: text/zinc\r\nTransfer-Encoding: chunked\r\n\r\n7d0\r\n${"a".repeat(2000)}\r\n0\r\n\r\n`,
    "413",
  ],
  ["bytes that are no text", "Content-Type: text/zinc\r\nContent-Length: 4\r\n\r\n\0\0\0\0", "400"],
  ["a malformed type", 'Content-Type: ;;="\r\nContent-Length: 0\r\n\r\n', "415"],
])("%s gets its status, and the server goes on", async (_, rest, status) => {
  const { handler, errors } = served({ users: "anyone", maxBytes: 1000 });
  const url = new URL(await listening(getRequestListener(handler)));
  const socket = connect(Number(url.port), url.hostname).end(
    `POST /read HTTP/1.1\r\nHost: localhost\r\n${rest}`,
  );
  expect([(await text(socket)).split(" ")[1], (await createClient({ url }).about()).size, errors]).toEqual([
    status,
    1,
    [],
  ]);
});

/** haystack-nclient has syntax that Node 20 lacks. */
function loadNclient() {
  const require = createRequire(import.meta.url);
  const { outputFiles } = buildSync({
    entryPoints: [require.resolve("haystack-nclient")],
    target: "node20",
    format: "cjs",
    write: false,
  });
  const module = { exports: {} };
  new Function("module", "exports", "require", outputFiles[0].text)(module, module.exports, require);
  return { ...module.exports, ...require("haystack-core") };
}

test("haystack-nclient reads, writes and watches", async () => {
  const { Client, HDate, HDateTime, HDict, HNum } = loadNclient();
  const { handler, store } = served();
  const base = new URL(`${await listening(getRequestListener(handler))}/api/demo/`);
  // It has no SCRAM, so it is given a token.
  const token = await tokenOf(
    (authorization) => fetch(`${base}about`, { headers: { authorization } }),
    "ops",
    PASSWORD,
  );
  const client = new Client({ base, authBearer: `authToken=${token}`, fetch });
  const { ops } = client;
  const column = (grid, name) => grid.getRows().map((row) => row.get(name)?.toZinc());

  expect(column(await ops.about(), "productName")).toEqual(['"hayrick"']);
  expect(column(await ops.read("ahu or vav", 1), "id")).toEqual(["@ahu1"]);
  expect(column(await ops.read(["vav1.temp", "none"]), "curVal")).toEqual(["70.8°F", undefined]);
  expect(column(await ops.nav((await ops.nav()).get(0).get("navId")), "id")).toEqual(["@ahu1", "@vav1"]);
  await expect(ops.read("a and")).rejects.toThrow("Line 1");

  const ts = HDateTime.make({ _kind: "dateTime", val: "2024-01-01T00:00:00-06:00", tz: "Chicago" });
  await ops.hisWrite("sp", [new HDict({ ts, val: HNum.make(71, "°F") })]);
  expect(column(await ops.hisRead("sp", HDate.make("2024-01-01")), "val")).toEqual(["71°F"]);
  await ops.pointWrite({ id: "sp", level: 8, val: 68, duration: HNum.make(1, "hr") });
  expect(column(await ops.pointRead("sp"), "val")[7]).toBe("68°F");

  const watch = await ops.watch.make("test", ["vav1.temp"]);
  store.commit(diff(store.recs.readById("vav1.temp"), { curVal: 75 }));
  await watch.poll();
  expect(column(watch.grid, "curVal")).toEqual(["75"]);
  await client.close();
});
