import { expect, test, vi } from "vitest";
import { createClient, createHandler, memoryStore, scramKeys } from "../../src/api";
import { dataOf } from "../support/scram";

const random = vi.hoisted(() => ({ tokens: [] }));
vi.mock("../../src/api/auth/random", () => ({
  randomToken: () => random.tokens.shift(),
  randomBytes: (count) =>
    count === 16 ? Buffer.from("W22ZaJ0SNY7soEsUEjb6gQ==", "base64") : new Uint8Array(count),
}));

test("with the RFC's nonces and salt, both ends send the RFC's four messages", async () => {
  random.tokens = ["rOprNGfwEbeRWgbNEkqO", "%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0", "token"];
  const keys = await scramKeys("pencil", { iterations: 4096 });
  const handler = createHandler({ store: memoryStore(), users: (name) => (name === "user" ? keys : null) });
  const headers = [];
  async function fetch(request) {
    const response = await handler(request);
    headers.push(
      request.headers.get("authorization"),
      response.headers.get("www-authenticate") ?? response.headers.get("authentication-info"),
    );
    return response;
  }
  await createClient({ url: "http://localhost/", username: "user", password: "pencil", fetch }).about();
  expect([headers[0], ...headers.slice(2, 6).map(dataOf), headers[6]]).toEqual([
    "HELLO username=dXNlcg",
    "n,,n=user,r=rOprNGfwEbeRWgbNEkqO",
    "r=rOprNGfwEbeRWgbNEkqO%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0,s=W22ZaJ0SNY7soEsUEjb6gQ==,i=4096",
    "c=biws,r=rOprNGfwEbeRWgbNEkqO%hvYDpWUa2RaTCAfuxFIlj)hNlF$k0,p=dHzbZapWIk4jUhN+Ute9ytag9zjfMHgsqmmiz7AndVQ=",
    "v=6rriTRBi23WpRR/wtup+mMhUZUn/dB5nLTJRsjl95G4=",
    "BEARER authToken=token",
  ]);
});
