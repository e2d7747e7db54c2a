import { mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { packagesIn } from "@denary/build/packages";
import { ROOT } from "@denary/docs";
import { run } from "./run.js";
import { writeProject } from "./scratch.js";

const HERE = fileURLToPath(new URL("..", import.meta.url));

/** The path of each package's tarball, by the package's name. */
export type Tarballs = Record<string, string>;

/** Packs every built package into a folder, as a release would. */
export async function packAll(folder: string): Promise<Tarballs> {
  await run(ROOT, ["pnpm", "--filter", "./packages/*", "pack", "--pack-destination", folder]);
  return Object.fromEntries(
    packagesIn(ROOT).map(({ shortName, manifest: { name, version } }) => [
      name,
      join(folder, `denary-${shortName}-${version}.tgz`),
    ]),
  );
}

/** Installs tarballs into a project, offline. With nothing hoisted, a package sees only what it declares. */
export async function installTarballs(project: string, names: string[], tarballs: Tarballs): Promise<void> {
  const specifiers = (list: string[]) =>
    Object.fromEntries(list.map((name) => [name, `file:${tarballs[name]}`]));
  writeProject(project, { dependencies: specifiers(names) });
  // JSON is YAML too.
  writeFileSync(
    join(project, "pnpm-workspace.yaml"),
    JSON.stringify({ overrides: specifiers(Object.keys(tarballs)) }),
  );
  const store = join(dirname(project), "store");
  await run(project, ["pnpm", "install", "--offline", "--no-lockfile", "--no-hoist", "--store-dir", store]);
}

/** Gives a project third-party packages, from a folder of this one, so that no registry is asked. */
export function lendPackages(project: string, names: readonly string[], lender = "."): void {
  for (const name of names) {
    const link = join(project, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(realpathSync(join(HERE, lender, "node_modules", name)), link, "junction");
  }
}
