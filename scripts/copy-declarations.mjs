// Gives the CommonJS build the declarations of the ESM build. They differ only in the extensions of their imports.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

for (const name of readdirSync("dist").filter((each) => each.endsWith(".d.ts"))) {
  const text = readFileSync(`dist/${name}`, "utf8").replace(/(['"]\.\/[\w-]+)\.js(?=['"])/g, "$1.cjs");
  writeFileSync(`dist/${name.replace(/ts$/, "cts")}`, text);
}
