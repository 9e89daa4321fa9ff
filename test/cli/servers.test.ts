import { writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import { expect, onTestFinished, test, vi } from "vitest";
import { readZinc, writeZinc } from "../../src";
import { batchWrite, history, listening, PASSWORD, served } from "../support/api";
import { hayrick, recorder, scratch } from "../support/command";
import { fixturePath, rowsOf } from "../support/grids";

const MODEL = fixturePath("building.zinc");
const env = { HAYRICK_PASSWORD: PASSWORD };
const asOps = (args, stdin = "", io = {}) =>
  hayrick([...args, "--user", "ops"], stdin, recorder(), { env, ...io });

async function serve(...args) {
  const [stop, stdout] = [new AbortController(), recorder()];
  const ended = hayrick(["serve", MODEL, "--port", "0", ...args], "", stdout, { env, signal: stop.signal });
  onTestFinished(async () => (stop.abort(), void (await ended)));
  await vi.waitFor(
    () => expect(stdout.text()).toMatch(/^Serving 12 records at http:\/\/127\.0\.0\.1:\d+\/api\/\n$/),
    30_000,
  );
  return stdout.text().trim().split(" ").at(-1);
}

async function backend() {
  const server = served();
  return { ...server, url: await listening(getRequestListener(server.handler)) };
}

test("pull gives the records and the histories that serve has", async () => {
  const log = join(scratch(), "log.csv");
  writeFileSync(log, "Time,VAV-1 zone temp (°C)\n2024-11-03 12:00,20\n");
  const url = await serve(
    "--his",
    fixturePath("history.zinc"),
    "--his",
    log,
    "--tz",
    "Chicago",
    "--user",
    "ops",
  );
  expect(readZinc((await asOps(["pull", url, "--filter", "equip"])).stdout).size).toBe(3);
  const { stdout, stderr } = await asOps(["pull", url, "--filter", "temp or ahu", "--range", "2024-11"]);
  expect(rowsOf(readZinc(stdout))).toEqual([
    ...rowsOf(history).map((row) => `${row},`),
    "2024-11-03T12:00:00-06:00 Chicago,,68°F",
  ]);
  expect(stderr).toBe('hayrick: hint: Left out for lack of the marker his: "@ahu1"\n');
  expect(await asOps(["push", url, "-"], writeZinc(batchWrite(1)))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no op "hisWrite"'),
  });
  expect((await asOps(["push", url, "-", "--dry-run"], writeZinc(batchWrite(1)))).stderr).toContain(
    "takes no samples",
  );
  expect(await hayrick(["pull", url, "--filter", "site"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Name a user with --user"),
  });
});

test("without --user, serve answers only to a loopback Host", async () => {
  const url = await serve();
  const statusOf = (host) =>
    new Promise((done) =>
      get(`${url}about`, { headers: { host }, agent: false }, (answer) => done(answer.resume().statusCode)),
    );
  expect(
    await Promise.all(
      ["localhost:1", "127.0.0.1", "[::1]:80", "bms.example", "localhost.example:80"].map(statusOf),
    ),
  ).toEqual([200, 200, 200, 403, 403]);
  expect(await hayrick(["serve", MODEL, "--port", new URL(url).port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the port is in use"),
  });
});

test("push stores what pull gives back, and --dry-run only checks", async () => {
  const { url, client } = await backend();
  const request = batchWrite(6000);
  expect((await asOps(["push", url, "-", "--dry-run"], writeZinc(request))).stdout).toBe(
    "Would store 12000 samples of 2 points\n",
  );
  expect((await client.hisRead("vav1.temp", "2024")).size).toBe(0);
  expect(
    (await asOps(["push", url, "-", "--dry-run"], writeZinc(batchWrite(1, ["sp", "berlin"])))).stderr,
  ).toContain("takes timestamps in Berlin");
  expect(await asOps(["push", url, "-"], writeZinc(request))).toEqual({
    status: 0,
    stdout: "Stored 12000 samples of 2 points\n",
    stderr: "",
  });
  const file = join(scratch(), "out.zinc");
  expect((await asOps(["pull", url, "--filter", "temp", "--range", "2024-01", "-o", file])).stderr).toBe(
    "Pulled 12000 samples of 2 points\n",
  );
  expect(rowsOf(readZinc((await hayrick(["convert", file])).stdout))).toEqual(rowsOf(request));
});

test.each([
  [["push", "-"], /\r█+░+ 83%/],
  [["pull", "--filter", "his", "--range", "2024"], /\r0 MB read[^]*\r█+░+ 25%/],
])("%j shows progress on a terminal", async ([name, ...args], shown) => {
  let seconds = 0;
  const uptime = vi.spyOn(process, "uptime").mockImplementation(() => (seconds += 2));
  onTestFinished(() => uptime.mockRestore());
  const stderr = recorder({ isTTY: true });
  await asOps([name, (await backend()).url, ...args], writeZinc(batchWrite(6000)), { stderr });
  expect(stderr.text()).toMatch(shown);
});

test("a password is asked for on a terminal, and not shown", async () => {
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  stdin.write(`${PASSWORD}\r`);
  const { status, stderr } = await asOps(["pull", (await backend()).url, "--filter", "site"], "", {
    stdin,
    env: {},
  });
  expect([status, stderr]).toEqual([0, "Password for ops: \n"]);
});

// Each fails before it would connect or listen.
test.each([
  [["serve", MODEL, "--host", "0.0.0.0"], 2, "needs --user"],
  [["serve", MODEL, "--user", "ops"], 2, "Set HAYRICK_PASSWORD"],
  [["serve", MODEL, "--port", "99999"], 2, "--port must be"],
  [["serve", MODEL, "--his", fixturePath("long-log.csv"), "--tz", "Chicago"], 1, "has no point"],
  [["pull", "localhost", "--filter", "site"], 2, "must start with http"],
  [["pull", "http://localhost:1/", "--filter", "a and"], 2, "--filter:"],
  [["pull", "http://localhost:1/", "--filter", "a", "--range", "soon"], 2, "is no range"],
  [["pull", "http://localhost:1/", "--filter", "a", "--timeout", "soon"], 2, "timeout"],
  [["pull", "http://localhost:1/", "--filter", "a", "--password", "x"], 2, "unknown option"],
  [["push", "http://localhost:1/", fixturePath("trend.csv")], 1, "hayrick his --model"],
])("%j is refused", async (args, status, message) =>
  expect(await hayrick(args)).toMatchObject({ status, stderr: expect.stringContaining(message) }),
);

test.each([
  [1, "The first part may have been stored"],
  [2, "10000 of 12000 samples were stored"],
])("a push that is stopped in part %i says what was stored", async (part, message) => {
  const [stop, { handler }] = [new AbortController(), served()];
  let writes = 0;
  const stopping = (request) => (
    request.url.endsWith("hisWrite") && ++writes === part && stop.abort(),
    handler(request)
  );
  const args = ["push", await listening(getRequestListener(stopping)), "-"];
  expect(await asOps(args, writeZinc(batchWrite(6000)), { signal: stop.signal })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
