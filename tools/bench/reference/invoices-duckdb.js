// The exact sums of examples/invoices, by DuckDB: node invoices-duckdb.js FILE DELIMITER MARK [THREADS]
import { DuckDBInstance } from "@duckdb/node-api";

const [file, delimiter, mark, threads] = process.argv.slice(2);

// DuckDB's own round_even computes in doubles, and its round sends ties away from zero.
const TO_PENCE = `CREATE MACRO to_pence(x) AS
  CASE WHEN abs(x) % 0.02 = 0.005 THEN trunc(x, 2) ELSE round(x, 2) END`;

// DuckDB is told the layout, so that it sniffs nothing, and types that keep each product within 18 digits,
// which it computes in 64 bits.
const TOTALS = `
  WITH lines AS (
    SELECT hour(InvoiceDate) AS hour, Quantity::DECIMAL(9, 0) * UnitPrice AS amount
    FROM read_csv($file, auto_detect = false, header = true, delim = $delimiter, decimal_separator = $mark,
      quote = '"', escape = '"', columns = {
        InvoiceNo: 'VARCHAR', StockCode: 'VARCHAR', Description: 'VARCHAR', Quantity: 'INTEGER',
        InvoiceDate: 'TIMESTAMP', UnitPrice: 'DECIMAL(9, 4)', CustomerID: 'VARCHAR', Country: 'VARCHAR'
      })
  ),
  nets AS (SELECT hour, to_pence(amount) AS net FROM lines),
  taxed AS (SELECT hour, net, net * 0.175 AS tax FROM nets),
  hours AS (SELECT hour, count(*) AS lines, sum(net) AS net, sum(to_pence(tax)) AS vat FROM taxed GROUP BY hour)
  SELECT hour, sum(lines) AS lines, sum(net) AS net, sum(vat) AS vat, sum(net + vat) AS gross
  FROM hours GROUP BY ROLLUP (hour) ORDER BY hour NULLS FIRST`;

const instance = await DuckDBInstance.create(":memory:", {
  ...(threads && { threads }),
  autoinstall_known_extensions: "false",
  autoload_known_extensions: "false",
});
const connection = await instance.connect();
await connection.run(TO_PENCE);
const [all, ...hours] = (await connection.runAndReadAll(TOTALS, { file, delimiter, mark })).getRowObjects();

console.log(`${all.lines} lines\nNet ${all.net}\nVAT ${all.vat}\nGross ${all.gross}`);
for (const { hour, net } of hours) console.log(`${String(hour).padStart(2, "0")}:00 ${net}`);
