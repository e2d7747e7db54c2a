import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { closeStatement } from "./statement.js";

// pnpm runs a script in its package's folder, and says where it was called from.
const [name] = process.argv.slice(2);
const file = name ? resolve(process.env.INIT_CWD ?? ".", name) : new URL("../sample.csv", import.meta.url);

try {
  const totals = await closeStatement(createReadStream(file));
  for (const cells of [["Month", "Account", "Lines", "Debits", "Credits", "Net"], ...totals]) {
    console.log(
      cells.map((cell, index) => String(cell ?? "-")[index < 2 ? "padEnd" : "padStart"](9)).join(" "),
    );
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
