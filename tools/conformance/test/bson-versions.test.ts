// `@denary/ieee-decimal/bson` beside each older major version that its peer range admits.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const MODULES = fileURLToPath(new URL("../node_modules", import.meta.url));
const PROGRAM = `
  import { createRequire } from "node:module";
  import { fromBson, toBson } from "./dist/bson.js";
  const { serialize, deserialize } = createRequire(import.meta.url)("bson");
  const { price } = deserialize(serialize({ price: toBson("-12345678901234567.890") }));
  console.log(String(price), String(fromBson(price)));`;

it.each(["bson-4", "bson-5", "bson"])(
  "works with the CommonJS build of %s, as a driver loads it",
  (alias) => {
    const project = mkdtempSync(join(tmpdir(), "denary-bson-"));
    onTestFinished(() => rmSync(project, { recursive: true }));
    for (const name of ["dist", "package.json"]) {
      cpSync(join(MODULES, "@denary/ieee-decimal", name), join(project, name), { recursive: true });
    }
    mkdirSync(join(project, "node_modules"));
    symlinkSync(join(MODULES, "@denary"), join(project, "node_modules/@denary"));
    symlinkSync(join(MODULES, alias), join(project, "node_modules/bson"));
    const args = ["--input-type=module", "--eval", PROGRAM];
    const printed = execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" });
    expect(printed).toBe("-12345678901234567.890 -12345678901234567.890\n");
  },
);
