import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { dateTime, MARKER, num, readZinc, ref, toGrid } from "../../src";
import { createClient, createHandler, memoryStore } from "../../src/api";
import { fixture } from "./grids";

export const URL_BASE = "http://localhost/api/";
export const PASSWORD = "correct horse";
export const USERS = { ops: { password: PASSWORD }, guest: { password: "guest pass", readOnly: true } };

const extra = { point: MARKER, his: MARKER, kind: "Number", equipRef: ref("vav1"), siteRef: ref("library") };
export const recs = readZinc(fixture("building.zinc")).addRows([
  { ...extra, id: ref("berlin"), dis: "Berlin power", tz: "Berlin", unit: "kW", hisMode: "consumption" },
  { ...extra, id: ref("sp"), dis: "Setpoint", tz: "Chicago", unit: "°F", writable: MARKER },
]);
export const history = readZinc(fixture("history.zinc"));

/** A handler over the fixtures, on a clock that the test moves, and what calls it without a network. */
export function served(options = {}) {
  const time = { now: Date.parse("2024-11-04T12:00:00Z") };
  const clock = () => time.now;
  const store = memoryStore({ recs, his: history, clock });
  const errors = [];
  const handler = createHandler({
    store,
    users: USERS,
    clock,
    onError: (error) => errors.push(error),
    ...options,
  });
  const requests = [];
  const fetch = (request) => (requests.push(brief(request)), handler(request));
  const as = (username, more = {}) =>
    createClient({ url: URL_BASE, username, password: USERS[username]?.password, fetch, ...more });
  const send = (op, init = {}) => handler(new Request(URL_BASE + op, init));
  return { time, store, errors, handler, requests, as, client: as("ops"), send };
}

/** `read BEARER`, `about HELLO` */
export const brief = (request) =>
  `${request.url.split("/").at(-1)} ${request.headers.get("authorization")?.split(" ")[0] ?? ""}`.trim();

/** A request of a batch `hisWrite`, with a sample each minute. */
export function batchWrite(size, ids = ["ahu1.sat", "vav1.temp"]) {
  const rowAt = (_, at) => ({
    ts: dateTime(new Date(Date.UTC(2024, 0, 1, 6, at)), "Chicago"),
    ...Object.fromEntries(ids.map((_, col) => [`v${col}`, num(at + col, "°F")])),
  });
  return ids.reduce(
    (grid, id, col) => grid.addColMeta(`v${col}`, { id: ref(id) }),
    toGrid(Array.from({ length: size }, rowAt)),
  );
}

/** A server on loopback for the time of a test. Gives its origin. */
export async function listening(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The error that a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error("Nothing was thrown")),
    (error) => error,
  );
