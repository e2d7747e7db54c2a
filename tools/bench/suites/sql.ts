import { pgTypes } from "@denary/sql/pg";
import { Decimal as DecimalJs } from "decimal.js";
import pg from "pg";
import { hasPostgres, startPostgres } from "../../conformance/src/servers/postgres.js";
import { pinToCores } from "../src/cores.js";
import { canonicalText, decimalText } from "../src/decimal-text.js";
import { draw } from "../src/random.js";
import { atLeast, atMost, type Contender, type Row, type Suite, work } from "../src/suite.js";

const ROWS = 100_000;

/** Reads a table of one NUMERIC column from a server of its own. */
function reader(amounts: () => string[], types: () => pg.CustomTypesConfig): Contender {
  return async () => {
    const server = await startPostgres();
    const client = new pg.Client({ ...server.config, types: types() });
    await client.connect();
    await client.query("create table amounts as select unnest($1::numeric[]) as amount", [amounts()]);
    // The server inherits this process's one core. Sharing it would add the server's time to every
    // contender, and so flatter the ratios.
    const [{ pid }] = (await client.query("select pg_backend_pid() as pid")).rows;
    pinToCores(1, undefined, pid);
    return work({
      operations: ROWS,
      run: () => client.query("select amount from amounts"),
      results: ({ rows }) => rows.map(({ amount }) => canonicalText(String(amount))),
      async teardown() {
        await client.end();
        await server.stop();
      },
    });
  };
}

function decimalJsTypes(): pg.CustomTypesConfig {
  pg.types.setTypeParser(pg.types.builtins.NUMERIC, (text) => new DecimalJs(text));
  return pg.types;
}

function row(name: string, minDigits: number, maxDigits: number, scale: number): Row {
  const amounts = () => draw(ROWS, 1, (random) => decimalText(random.digits(minDigits, maxDigits), scale));
  return {
    name,
    contenders: {
      denary: reader(amounts, pgTypes),
      strings: reader(amounts, () => pg.types),
      "decimal.js": reader(amounts, decimalJsTypes),
    },
    references: ["strings"],
    targets: [atMost(1.3, "strings"), atLeast(1, "decimal.js")],
  };
}

const rows = [row("read NUMERIC, money", 3, 9, 2), row("read NUMERIC, 19 to 38 digits", 19, 38, 18)];
if (!hasPostgres()) console.warn("Skipped: the sql suite needs the PostgreSQL server.");

export default { rows: hasPostgres() ? rows : [] } satisfies Suite;
