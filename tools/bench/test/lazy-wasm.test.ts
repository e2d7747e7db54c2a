import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const packages = new URL("../../../packages/", import.meta.url);

const entryPoints = readdirSync(packages).flatMap((folder) => {
  const { name, exports } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, packages), "utf8"));
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1));
});

const PROGRAM = `
  const calls = [];
  // The pg driver makes Node load its own HTTP parser, which is WebAssembly too, and bson has some for its Long.
  const isTheirs = () => ["node:internal/deps/", "/node_modules/bson/"].some((path) => new Error().stack.includes(path));
  for (const name of ["Module", "compile", "compileStreaming", "instantiate", "instantiateStreaming", "validate"]) {
    WebAssembly[name] = new Proxy(WebAssembly[name], {
      apply: (...args) => (isTheirs() || calls.push(name), Reflect.apply(...args)),
      construct: (target, args) => (isTheirs() || calls.push(name), new target(...args)),
    });
  }
  for (const entryPoint of ${JSON.stringify(entryPoints)}) await import(entryPoint);
  const onImport = calls.splice(0);
  (await import("@denary/columns")).backend();
  console.log(JSON.stringify({ onImport, onUse: calls }));
`;

test("no entry point compiles WebAssembly until it is used", () => {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", PROGRAM], { cwd });
  const { onImport, onUse } = JSON.parse(String(output));
  expect(entryPoints).toEqual(expect.arrayContaining(["@denary/columns", "@denary/fldmod-by-const/array"]));
  expect(onImport).toEqual([]);
  expect(onUse).toContain("Module");
});
