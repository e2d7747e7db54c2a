// What `pnpm release` runs: builds, and publishes each version that the registry does not have yet.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { linkToRepository } from "./repository-links.js";

function refuse(reason: string): never {
  console.error(`Nothing was published: ${reason}.`);
  process.exit(1);
}

const url = process.env.DENARY_REPOSITORY_URL?.replace(/(\.git)?\/?$/, "");
if (!url?.startsWith("https://")) {
  refuse("set DENARY_REPOSITORY_URL to the repository's https address, to which the READMEs will link");
}
if (readdirSync(".changeset").some((file) => file.endsWith(".md") && file !== "README.md")) {
  refuse("there are changesets that no version includes yet; run `pnpm release:version` and commit");
}
const git = (...args: string[]) => execFileSync("git", args, { encoding: "utf8" }).trim();
if (git("status", "--porcelain") !== "") refuse("the checkout has changes that are not committed");

execSync('turbo run build --filter="./packages/*" --output-logs=errors-only', { stdio: "inherit" });
const restore = linkToRepository(process.cwd(), url, git("rev-parse", "HEAD"));
try {
  process.exitCode = spawnSync("changeset publish", { shell: true, stdio: "inherit" }).status ?? 1;
} finally {
  restore();
}
