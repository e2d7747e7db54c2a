import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packagesIn } from "@denary/build/packages";
import ts from "typescript-5";
import { expect, it } from "vitest";
import { ROOT } from "../src/packages.js";

/** The packages that a built package's code and declarations import. A user needs both kinds installed. */
function importedPackages(folder: string): string[] {
  const dist = join(folder, "dist");
  const specifiers = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), "utf8"), true, true).importedFiles)
    .map(({ fileName }) => fileName)
    .filter((specifier) => !specifier.startsWith(".") && !specifier.startsWith("node:"));
  const names = specifiers.map((specifier) =>
    specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/"),
  );
  return [...new Set(names)];
}

it.each(packagesIn(ROOT))("$shortName declares just the packages that it imports", ({ folder, manifest }) => {
  const imported = importedPackages(folder);
  const dependencies = Object.keys(manifest.dependencies ?? {});
  const declared = [manifest.name, ...dependencies, ...Object.keys(manifest.peerDependencies ?? {})];
  expect({
    neverImported: dependencies.filter((name) => !imported.includes(name)),
    undeclared: imported.filter((name) => !declared.includes(name)),
  }).toEqual({ neverImported: [], undeclared: [] });
});
