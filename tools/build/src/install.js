// Installs the workspace, or only the named projects and what they depend on, unless that has been done.
// pnpm's own check before a script always installs everything, which is a thousand packages.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const RECEIPT = "node_modules/.denary-installed";
const EVERYTHING = "*";

const lockfileHash = () => createHash("sha256").update(readFileSync("pnpm-lock.yaml")).digest("hex");
const [hash, ...before] = existsSync(RECEIPT) ? readFileSync(RECEIPT, "utf8").split(" ") : [];
const projects = [...new Set([...before, process.argv[2] ?? EVERYTHING])];
const isWhole = projects.includes(EVERYTHING);

if (hash !== lockfileHash() || !(before.includes(EVERYTHING) || projects.length === before.length)) {
  const filters = isWhole ? [] : projects.map((project) => `--filter "${project}..."`);
  // The log goes to the standard error, since a script's own output may be piped.
  execSync(["pnpm install --config.confirm-modules-purge=false", ...filters].join(" "), {
    stdio: ["inherit", 2, 2],
  });
  writeFileSync(RECEIPT, [lockfileHash(), ...projects].join(" "));
}
