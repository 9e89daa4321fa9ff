// One server of bench/api.mjs. Its parent says which, and is told the port.
import { once } from "node:events";
import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { createHandler, memoryStore } from "../dist/api.js";
import * as h from "../dist/index.js";
import { readGridFile } from "../dist/node.js";

const [{ answers, file, samples, username, password }] = await once(process, "message");
const BATCH = 10_000;

function bare(request, response) {
  let body = "";
  request.on("data", (chunk) => (body += chunk));
  request.on("end", () => response.setHeader("Content-Type", "text/zinc; charset=utf-8").end(answers[body]));
}

/** Reads each batch from text, as a store over a database would. */
function* hisRead() {
  for (let start = 0; start < samples; start += BATCH) {
    const lineAt = (_, at) =>
      `${new Date(Date.UTC(2001, 0, 1, 0, start + at)).toISOString()},${(at % 317) / 10}°F`;
    yield h.readZinc(`ver:"3.0"\nts,val\n${Array.from({ length: BATCH }, lineAt).join("\n")}\n`);
  }
}

const recs = file ? await readGridFile(file) : h.toGrid({ id: h.ref("long"), his: h.MARKER, tz: "Chicago" });
const store = { ...memoryStore({ recs }), hisRead };
const listener = answers
  ? bare
  : getRequestListener(createHandler({ store, users: { [username]: { password } } }));
const server = createServer(listener).listen(0, "127.0.0.1");
await once(server, "listening");

const sample = (tag) => recs.rows.filter((_, at) => at % 97 === 0).flatMap((rec) => rec.get(tag)?.id ?? []);
process.on("message", () => process.send({ peak: process.resourceUsage().maxRSS * 1024 }));
process.send({ port: server.address().port, ids: sample("id"), equips: sample("equipRef") });
