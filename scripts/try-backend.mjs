// The example backend in a project that has installed the tarball: a trend log there and back, and a kill in mid-write.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout } from "node:timers";

const PASSWORD = "correct horse";
const ACKNOWLEDGED_BEFORE_KILL = 25_000;

export async function tryBackend(folder) {
  const require = createRequire(join(folder, "package.json"));
  const [h, { createClient }] = [require("hayrick"), require("hayrick/api")];
  const env = { ...process.env, HAYRICK_PASSWORD: PASSWORD };
  const hayrick = (args, input) =>
    execFileSync("npx", ["--no", "hayrick", ...args], { cwd: folder, env, input, encoding: "utf8" });

  /** Runs the backend for the time of `use`, and then kills it without warning. */
  async function withBackend(model, serverEnv, use) {
    const server = spawn("node", ["examples/backend.mjs", model, "0", "test.db"], {
      cwd: folder,
      env: serverEnv,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(server, "exit");
    try {
      const [url] = /http:\/\/127\.0\.0\.1:\S+/.exec(
        await Promise.race([once(server.stdout, "data"), ended]),
      );
      return await use(url, createClient({ url, username: "ops", password: PASSWORD }), () =>
        server.kill("SIGKILL"),
      );
    } finally {
      server.kill("SIGKILL");
      await ended;
    }
  }

  const log = ["his", "fixtures/long-log.csv", "--tz", "Chicago"];
  hayrick(["model", "-", "--tz", "Chicago", "-o", "model.zinc"], hayrick([...log, "--summary"]));
  const request = hayrick([...log, "--model", "model.zinc"]);
  await withBackend("model.zinc", env, (url) => hayrick(["push", url, "-", "--user", "ops"], request));

  const rowAt = (_, at) => ({
    ts: h.dateTime(new Date(Date.UTC(2023, 0, 2, 0, at)), "Chicago"),
    val: h.num(at / 10, "°F"),
  });
  const samples = h.toGrid(Array.from({ length: 100_000 }, rowAt), { id: h.ref("ahu1.sat") });
  // From here on the backend is not told the password: it has the user's keys.
  const error = await withBackend("fixtures/building.zinc", process.env, async (_, client, kill) => {
    await client.pointWrite("ahu1.fan.run", { level: 8, val: false, duration: "1day" });
    const onProgress = ({ done }) => done === ACKNOWLEDGED_BEFORE_KILL && setTimeout(kill, 5);
    return client.hisWrite(samples, { partSize: 1000, onProgress }).catch((failure) => failure);
  });
  assert.equal(error.code, "network");
  const [{ count }] = error.stored;

  await withBackend("model.zinc", process.env, async (url, client) => {
    const kept = await client.hisRead("ahu1.sat", "2023");
    assert.ok(
      count >= ACKNOWLEDGED_BEFORE_KILL && [count, count + 1000].includes(kept.size),
      `${kept.size} of ${count} samples were kept`,
    );
    assert.ok(h.equals(kept.rows, samples.slice(0, kept.size).rows));
    const level = (await client.pointWriteArray("ahu1.fan.run")).at(7);
    assert.deepEqual([level.get("val"), level.get("who"), level.has("expires")], [false, "ops", true]);

    const sent = h.readZinc(request);
    const idsOf = ({ cols }) => cols.slice(1).map(({ meta }) => meta.id.id);
    const filter = idsOf(sent)
      .map((id) => `id == @${id}`)
      .join(" or ");
    const pulled = h.readZinc(
      hayrick(["pull", url, "--user", "ops", "--filter", filter, "--range", "2024-05"]),
    );
    const seriesOf = (his) =>
      Object.fromEntries(
        idsOf(his).map((id, at) => [id, his.rows.map((row) => `${row.get("ts")} ${row.get(`v${at}`)}`)]),
      );
    assert.ok(sent.size > 0);
    assert.deepEqual(seriesOf(pulled), seriesOf(sent));
  });
  console.log(
    `backend: pull gives what push sent, and all ${count} samples that were acknowledged outlive a kill`,
  );
}
