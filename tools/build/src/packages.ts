import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The fields of a package.json that the build and the release read. */
export interface Manifest {
  name: string;
  version: string;
  description: string;
  exports: Record<string, { default: string } | string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** A published package. */
export interface Package {
  /** The name without its scope, which is also the name of the folder. */
  shortName: string;
  folder: string;
  manifest: Manifest;
}

/** The package.json of `dist/cjs/`, by which Node and TypeScript take the files there for CommonJS. */
export const COMMONJS_MANIFEST = '{ "type": "commonjs", "sideEffects": false }\n';

/** The package.json in a folder. */
export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The published packages of a checkout, each after those that it depends on. */
export function packagesIn(root: string): Package[] {
  const all = readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: shortName }): Package => {
      const folder = join(root, "packages", shortName);
      return { shortName, folder, manifest: manifestIn(folder) };
    });
  const withDependencies = (each: Package): Package[] => [
    ...all.filter(({ manifest }) => each.manifest.dependencies?.[manifest.name]).flatMap(withDependencies),
    each,
  ];
  return [...new Set(all.flatMap(withDependencies))];
}

/** Each name under which a package's code is imported, with its file under `dist/`, less the extension. */
export function entriesOf({ name, exports }: Manifest): { specifier: string; file: string }[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : [{ specifier: name + subpath.slice(1), file: target.default.slice("./dist/".length, -".js".length) }],
  );
}

/** Whether an entry is for users, rather than for the other packages. */
export function isPublic({ specifier }: { specifier: string }): boolean {
  return !specifier.endsWith("/internal");
}
