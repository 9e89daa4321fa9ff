// The handler over HTTP on loopback, beside a bare server that sends the same bytes. Each server has its own process.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";

import { Agent, request } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { createClient } from "../dist/api.js";

const CONNECTIONS = 16;
const SECONDS = 2;
const LOGIN = { username: "ops", password: "pencil" };

async function withServer(setup, use) {
  const child = fork(join(import.meta.dirname, "api-server.mjs"));
  const ask = async (message) => (child.send(message), (await once(child, "message"))[0]);
  try {
    return await use(await ask(setup), ask);
  } finally {
    child.kill();
  }
}

/** Each gives a connection, whose `send` posts a body and waits for the whole answer. */
const CALLERS = {
  "Node's HTTP client"(port, headers) {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const options = { host: "127.0.0.1", port, path: "/api/read", method: "POST", headers, agent };
    const send = (body) =>
      new Promise((done, fail) =>
        request(options, (answer) => answer.once("data", checkStart).on("end", done))
          .on("error", fail)
          .end(body),
      );
    return { send, end: () => agent.destroy() };
  },
  /** These cost so little that they hold back no server. */
  "Plain sockets"(port, headers) {
    const head = [
      "POST /api/read HTTP/1.1",
      "host: localhost",
      ...Object.entries(headers).map((each) => each.join(": ")),
    ].join("\r\n");
    let missing = 0;
    let done;
    const socket = connect(port, "127.0.0.1").on("data", (chunk) => {
      if (missing === 0) {
        const start = chunk.indexOf("\r\n\r\n") + 4;
        checkStart(chunk.subarray(start));
        missing = start + Number(/content-length: (\d+)/i.exec(chunk.toString("latin1", 0, start))[1]);
      }
      if ((missing -= chunk.length) === 0) done();
    });
    const send = (body) =>
      new Promise((resolve) => {
        done = resolve;
        socket.write(`${head}\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
      });
    return { send, end: () => socket.destroy() };
  },
};

const checkStart = (body) => assert.equal(body.toString("latin1", 0, 12), 'ver:"3.0"\nid');

/** Answers in a second. */
async function rateOf(open, bodies) {
  const start = performance.now();
  let count = 0;
  async function drive({ send, end }) {
    while (performance.now() - start < SECONDS * 1000) await send(bodies[count++ % bodies.length]);
    end();
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, () => drive(open())));
  return count / ((performance.now() - start) / 1000);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

async function signedIn(port) {
  let authorization;
  const send = (request) => ((authorization = request.headers.get("authorization")), fetch(request));
  const client = createClient({ url: `http://127.0.0.1:${port}/api/`, ...LOGIN, fetch: send });
  await client.about();
  return { client, authorization };
}

/** Each kind of read, as its name, its caller, the handler's rate and the bare server's. `file` has the records. */
export const readRates = (file) =>
  withServer({ file, ...LOGIN }, async ({ port, ids, equips }) => {
    const { authorization } = await signedIn(port);
    const headers = { authorization, accept: "text/zinc", "content-type": "text/zinc; charset=utf-8" };
    const reads = {
      "By id": ids.map((id) => `id\n@${id}`),
      "By a filter on a Ref": equips.map((id) => `filter\n"point and equipRef == @${id}"`),
      "By a filter that tries every record": [`filter,limit\n"point and curVal > 1e9",10`],
    };
    const rows = [];
    for (const [name, grids] of Object.entries(reads)) {
      const bodies = grids.map((grid) => `ver:"3.0"\n${grid}\n`);
      const answers = {};
      for (const body of bodies)
        answers[body] = await (
          await fetch(`http://127.0.0.1:${port}/api/read`, { method: "POST", headers, body })
        ).text();
      await withServer({ answers }, async (bare) => {
        for (const [caller, open] of Object.entries(CALLERS)) {
          const rates = [[], []];
          for (let round = 0; round < 5; round++)
            for (const [at, each] of [port, bare.port].entries())
              rates[at].push(await rateOf(() => open(each, headers), bodies));
          rows.push([name, caller, ...rates.map(median)]);
        }
      });
    }
    return rows;
  });

/** A `hisRead` from a store that makes its batches as they are taken: the time until a Grid, and the server's peak memory. */
export const longHistory = (samples) =>
  withServer({ samples, ...LOGIN }, async ({ port }, ask) => {
    const { client } = await signedIn(port);
    const times = [];
    for (let round = 0; round < 3; round++) {
      const start = performance.now();
      assert.equal(
        (await client.hisRead("long", "2000-01-01,2100-01-01", { timeout: "10min" })).size,
        samples,
      );
      times.push(performance.now() - start);
    }
    return { ms: median(times), ...(await ask("peak")) };
  });
