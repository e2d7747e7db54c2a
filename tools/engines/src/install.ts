// Installs Spark and polars from conda-forge, and ClickHouse from npm. Together they take some gigabytes.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CHDB, CHDB_PACKAGE, CONDA, CONDA_PACKAGES } from "./folders.js";

function installOnce(folder: string, program: string, args: readonly string[]): void {
  const receipt = join(folder, "installed");
  if (existsSync(receipt)) return;
  const { status, error } = spawnSync(program, args, { stdio: "inherit" });
  if (status !== 0) {
    console.error(
      error ? `This check needs ${program}, which did not start: ${error.message}` : `${program} failed.`,
    );
    process.exit(1);
  }
  writeFileSync(receipt, "");
}

const fromCondaForge = ["--override-channels", "--channel", "conda-forge", ...CONDA_PACKAGES];
installOnce(CONDA, "micromamba", ["create", "--yes", "--quiet", "--prefix", CONDA, ...fromCondaForge]);
mkdirSync(CHDB, { recursive: true });
installOnce(CHDB, "npm", ["install", "--prefix", CHDB, "--ignore-scripts", "--loglevel=error", CHDB_PACKAGE]);
