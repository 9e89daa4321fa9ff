// Bundles the build for a browser, runs a conversion without Node's globals, and checks what small imports leave out.
import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";

function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: "." },
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
    logLevel: "error",
  };
  const { outputFiles, metafile } = buildSync(options);
  return { code: outputFiles[0].text, files: Object.keys(Object.values(metafile.outputs)[0].inputs).join() };
}

const converter = bundle(`
  import { readGrid, writeZinc } from "hayrick";
  globalThis.result = writeZinc(readGrid(new TextEncoder().encode("ts;kw\\n31.01.2024 23:30;1,5\\n"), { tz: "Berlin" }));`);
const browser = { TextEncoder, TextDecoder };
runInNewContext(converter.code, browser);
assert.equal(browser.result, 'ver:"3.0"\nts,kw\n2024-01-31T23:30:00+01:00 Berlin,1.5\n');
assert.match(converter.files, /papaparse/);
assert.match(converter.code, /ZincScanner[^]*JsonDecoder|JsonDecoder[^]*ZincScanner/);

const dictOnly = bundle('import { makeDict } from "hayrick"; console.log(makeDict);');
assert.doesNotMatch(dictOnly.files, /papaparse/);
assert.doesNotMatch(dictOnly.code, /ZincScanner|recordCodec|zincWriter|JsonDecoder|csvWriter|trioWriter/);
const zincOnly = bundle('import { readZinc } from "hayrick"; console.log(readZinc);');
assert.doesNotMatch(zincOnly.files, /papaparse/);
const csvOnly = bundle('import { readCsv } from "hayrick"; console.log(readCsv);');
const WORKBOOKS = /sharedStrings|fflate|numfmt/;
assert.match(converter.code, WORKBOOKS);
for (const { code } of [dictOnly, zincOnly, csvOnly]) assert.doesNotMatch(code, WORKBOOKS);
const TABLES = /airHandlingEquip|zuluft/;
assert.match(bundle('import { buildModel } from "hayrick"; console.log(buildModel);').code, TABLES);
for (const { code } of [dictOnly, zincOnly, converter]) assert.doesNotMatch(code, TABLES);
// Bundling for a browser fails on any import from Node.
assert.match(bundle('import * as api from "hayrick/api"; console.log(api);').code, /Client Key/);
assert.doesNotMatch(converter.code, /Client Key/);
assert.doesNotMatch(converter.files, /hyparquet/);
console.log("bundle: converts in a browser's globals, and makeDict alone has no codec");
