// Runs one statement in DuckDB, on one thread.
import { DuckDBInstance } from "@duckdb/node-api";

const database = await DuckDBInstance.create(":memory:", { threads: "1" });
await (await database.connect()).run(process.argv[2]);
