import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { defineNoInfer } from "./no-infer.js";

const PEER_IMPORT = /(from |import\()"(?!\.|@denary\/)/;

const DECLARATION = /^(export )?(declare|interface|type \w)/m;

/**
 * Declares the package in the current folder. A class with a private member is a new type each time that it
 * is declared, so the ES modules' files only pass on those of CommonJS. A file that names a peer is repeated
 * instead, to get the peer's types for its own format, and so is a list of exports, which may lead to one.
 */
export function writeDeclarations(): void {
  execSync("tsc --noEmit false --declaration --emitDeclarationOnly --rootDir src --outDir dist/cjs", {
    stdio: "inherit",
  });
  defineNoInfer("dist/cjs");

  for (const found of readdirSync("dist/cjs", { recursive: true, encoding: "utf8" })) {
    if (!found.endsWith(".d.ts")) continue;
    const file = found.replaceAll("\\", "/");
    // Declaring its `#` fields would make a class a type of its own in each version of its package, and the
    // compiler would refuse one copy's Context where another's is expected.
    const text = readFileSync(`dist/cjs/${file}`, "utf8").replace(/^ +#private;\r?\n/gm, "");
    writeFileSync(`dist/cjs/${file}`, text);

    const folder = posix.dirname(`dist/${file}`);
    const twin = posix.relative(folder, `dist/cjs/${file.replace(/\.d\.ts$/, ".js")}`);
    mkdirSync(folder, { recursive: true });
    const isRepeated = PEER_IMPORT.test(text) || !DECLARATION.test(text);
    writeFileSync(`dist/${file}`, isRepeated ? text : `export * from "./${twin}";\n`);
  }
}
