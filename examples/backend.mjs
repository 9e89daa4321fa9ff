// A Haystack server that keeps its records, histories, priority arrays and users in SQLite.
//
//   npm install hayrick @hono/node-server better-sqlite3@12
//   HAYRICK_PASSWORD=… node backend.mjs model.zinc 8080 building.db
//
// Each start stores the model's records. HAYRICK_PASSWORD sets the password of the user ops, and is needed only once.
import { serve } from "@hono/node-server";
import Database from "better-sqlite3";
import { fits, parseZinc, readZinc, recSet, toZinc } from "hayrick";
import { createHandler, scramKeys } from "hayrick/api";
import { readGridFile } from "hayrick/node";

const [model, port = 8080, file = "backend.db"] = process.argv.slice(2);
const BATCH = 10_000;

// Every value is stored as its Zinc, which keeps its kind, unit and zone.
const db = new Database(file);
db.exec(`
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL; -- A write is on the disk before it is acknowledged.
  CREATE TABLE IF NOT EXISTS users (name TEXT PRIMARY KEY, keys TEXT);
  CREATE TABLE IF NOT EXISTS recs (id TEXT PRIMARY KEY, rec TEXT);
  CREATE TABLE IF NOT EXISTS levels (point TEXT, level INTEGER, row TEXT, PRIMARY KEY (point, level));
  CREATE TABLE IF NOT EXISTS samples (point TEXT, millis INTEGER, ts TEXT, val TEXT, PRIMARY KEY (point, millis, ts)) WITHOUT ROWID;
`);
const putUser = db.prepare("REPLACE INTO users VALUES (?, ?)");
const putRec = db.prepare("REPLACE INTO recs VALUES (?, ?)");
const putLevel = db.prepare("REPLACE INTO levels VALUES (?, ?, ?)");
const putSample = db.prepare("REPLACE INTO samples VALUES (?, ?, ?, ?)");
const keysOf = db.prepare("SELECT keys FROM users WHERE name = ?").pluck();
const levelsOf = db.prepare("SELECT row FROM levels WHERE point = ?").pluck();
const samplesAfter = db.prepare(`
  SELECT millis, ts, val FROM samples WHERE point = ? AND (millis, ts) > (?, ?) AND millis < ?
  ORDER BY millis, ts LIMIT ${BATCH}`);

if (process.env.HAYRICK_PASSWORD)
  putUser.run("ops", JSON.stringify(await scramKeys(process.env.HAYRICK_PASSWORD)));
if (!model || !keysOf.get("ops")) {
  console.error("Usage: HAYRICK_PASSWORD=… node backend.mjs MODEL [PORT] [DATABASE]");
  process.exit(2);
}
db.transaction((recs) => {
  for (const rec of recs) putRec.run(rec.require("id", "ref").id, toZinc(rec));
})(await readGridFile(model));

// The records are few enough for memory, where a RecSet answers filters.
const recs = recSet(db.prepare("SELECT rec FROM recs").pluck().all().map(parseZinc));

/** @type {import("hayrick/api").Store} */
const store = {
  read: (filter) => recs.readAll(filter, { isSpec: fits }),
  readByIds: (ids) => recs.readByIds(ids),

  // A batch is read only when the client has taken the one before it.
  *hisRead(point, { start, end }) {
    for (let last = { millis: start.epochMillis, ts: "" }; last;) {
      const rows = samplesAfter.all(point.id.id, last.millis, last.ts, end.epochMillis);
      yield readZinc(['ver:"3.0"', "ts,val", ...rows.map(({ ts, val }) => `${ts},${val}`)].join("\n"));
      last = rows[BATCH - 1];
    }
  },
  hisWrite: db.transaction((writes) => {
    for (const { point, samples } of writes)
      for (const row of samples) {
        const ts = row.get("ts");
        putSample.run(point.id.id, ts.epochMillis, toZinc(ts), toZinc(row.get("val")));
      }
  }),

  pointWriteArray: (point) => levelsOf.all(point.id.id).map(parseZinc),
  pointWrite: (point, row) => void putLevel.run(point.id.id, row.get("level").value, toZinc(row)),
};

const handler = createHandler({ store, users: (name) => JSON.parse(keysOf.get(name) ?? "null") });
serve({ fetch: handler, port: Number(port), hostname: "127.0.0.1" }, (address) =>
  console.log(`Listening on http://127.0.0.1:${address.port}/api/`),
);
