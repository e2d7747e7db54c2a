// The tarballs in the toolchains that teams have, each set up as its own guide says and with no setting for Denary.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packagesIn } from "@denary/build/packages";
import { claimsOf, examplesIn, ROOT, recordingModule, serverOf } from "@denary/docs";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { NODE_16, toCommonJs, typeErrorsIn } from "../src/compilers.js";
import { runJest } from "../src/jest.js";
import { WITHOUT_REQUIRE_ESM } from "../src/loaders.js";
import { environmentWith } from "../src/newest-tools.js";
import { run } from "../src/run.js";
import { RUNTIMES } from "../src/runtimes.js";
import { scratchFolder, writeProject } from "../src/scratch.js";
import { installTarballs, lendPackages, packAll } from "../src/tarballs.js";

const PACKAGES = packagesIn(ROOT);
const scratch = scratchFolder();
const installed = join(scratch, "installed");

beforeAll(async () => {
  const tarballs = await packAll(scratch);
  await installTarballs(installed, Object.keys(tarballs), tarballs);
  lendPackages(installed, ["apache-arrow", "bson", "mysql2", "pg"]);
}, 120_000);

/** A CommonJS project, inside the one that has the packages, with the fixtures and these files. */
function projectWith(name: string, files: Record<string, string> = {}): string {
  const project = writeProject(join(installed, name), { type: "commonjs" });
  cpSync(fileURLToPath(new URL("../fixtures", import.meta.url)), project, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  return project;
}

const allPassed = (count: number) => new RegExp(`Tests: +${count} passed, ${count} total`);

describe("Jest 29", () => {
  function projectWithJest(name: string, files: Record<string, string>): string {
    const project = projectWith(name, files);
    lendPackages(project, ["jest", "ts-jest", "typescript", "@types/jest", "@types/node"], "jest-29");
    return project;
  }

  it("runs a test through ts-jest", () => {
    const compilerOptions = { module: "commonjs", target: "es2021", strict: true, esModuleInterop: true };
    const project = projectWithJest("ts-jest", { "tsconfig.json": JSON.stringify({ compilerOptions }) });
    // As NestJS sets it up.
    const settings = { moduleFileExtensions: ["js", "json", "ts"], transform: { "\\.ts$": "ts-jest" } };
    expect(runJest(project, settings, ["invoice"])).toMatch(allPassed(4));
  });

  it("reports a failed comparison of long values only with workerThreads", () => {
    const spec = `
      const { Decimal } = require("@denary/decimal");
      test("differs", () => expect(Decimal.from("12345678901234567890.1")).toEqual(Decimal.from(1)));`;
    const project = projectWithJest("bigint", {
      "long.spec.js": spec,
      "other.spec.js": 'test("passes", () => {});',
    });
    // With the times of an earlier run in its cache, Jest would start no worker for such quick tests.
    const args = ["long.spec", "other.spec", "--maxWorkers=2", "--no-cache"];
    const inProcesses = runJest(project, { transform: {} }, args);
    expect(inProcesses).toContain("Do not know how to serialize a BigInt");
    expect(inProcesses).toContain("Test suite failed to run");
    const inThreads = runJest(project, { transform: {}, workerThreads: true }, args);
    expect(inThreads).toContain('+ "12345678901234567890.1"');
    expect(inThreads).toMatch(/Tests: +1 failed, 1 passed, 2 total/);
    expect(inThreads).not.toContain("BigInt");
  });
});

describe("Jest 30 with Babel", () => {
  const examples = PACKAGES.flatMap(({ shortName }) => examplesIn(`packages/${shortName}/README.md`)).filter(
    (block) => !serverOf(block),
  );
  const tests = examples.map(
    (block) => `test("${block.page}:${block.line}", async () => {
      const exports = {};
      ${toCommonJs(recordingModule(block))}
      expect(exports.outcomes$).toEqual(${JSON.stringify(claimsOf(block))});
    });`,
  );
  const presets = [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"];

  it.each([
    { testEnvironment: "node", specs: ["invoice", "readme", "realms", "peers"], count: 12 },
    { testEnvironment: "jsdom", specs: ["invoice", "readme", "realms"], count: 8 },
  ])("runs $specs in $testEnvironment", ({ testEnvironment, specs, count }) => {
    const project = projectWith(testEnvironment, {
      "babel.config.json": JSON.stringify({ presets }),
      // The Blob of jsdom cannot be streamed.
      "readme.spec.js": `const { Blob } = require("node:buffer");\n${tests.join("\n")}`,
    });
    lendPackages(project, [
      "jest",
      "jest-environment-jsdom",
      "@babel/preset-env",
      "@babel/preset-typescript",
    ]);
    const args = ["--runInBand", ...specs.map((name) => `${name}.spec`)];
    expect(runJest(project, { testEnvironment }, args)).toMatch(allPassed(count + examples.length));
  });
});

it("compiles with module: node16 in a CommonJS project, whose ES modules see the same types", async () => {
  const program = `
    ${PACKAGES.map(({ manifest }, index) => `export * as entry${index} from "${manifest.name}";`).join("\n")}
    import { Money } from "@denary/money";
    // @ts-expect-error
    Money.from(1, "EUR").add(Money.from(1, "USD"));
    export declare const column: import("@denary/columns").DecimalColumn<2>;`;
  const esModule = `
    import type { DecimalColumn } from "@denary/columns";
    import { column } from "./main.js";
    export const same: DecimalColumn<2> = column;`;
  const project = projectWith("node16", { "main.ts": program, "es-module.mts": esModule });
  expect(await typeErrorsIn(installed, [join(project, "es-module.mts")], NODE_16)).toEqual([]);
});

describe("import and require together", () => {
  const RESULTS = { sum: "0.3", third: "0.33333", money: "20.00 EUR", total: "1235.25", backend: "wasm" };
  const env = { HOME: scratch, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const smokeTest = async (command: string[]) =>
    JSON.parse(await run(projectWith("smoke"), [...command, "smoke.mjs"], env));

  it.each(Object.entries({ Node: () => [process.execPath], ...RUNTIMES }))(
    "load one copy in %s",
    async (_, command) => expect(await smokeTest(command())).toEqual({ ...RESULTS, copies: 1 }),
  );

  it("agree where they load two", async () => {
    expect(await smokeTest([process.execPath, WITHOUT_REQUIRE_ESM])).toEqual({ ...RESULTS, copies: 2 });
  });

  it.each(["browser", "node"] as const)("bundle the ES modules alone for %s", async (platform) => {
    const contents = 'export { Decimal } from "@denary/decimal"; console.log(require("@denary/money"));';
    const stdin = { contents, resolveDir: installed };
    const { metafile } = await build({ stdin, platform, bundle: true, write: false, metafile: true });
    const inputs = Object.keys(metafile.inputs);
    expect(inputs).toContainEqual(expect.stringContaining("money/dist/index.js"));
    expect(inputs.filter((file) => file.includes("/dist/cjs/"))).toEqual([]);
  });
});

describe("a runtime's own SQLite does what the manual says", () => {
  const CAREFUL = {
    first: ["throws"],
    later: ["throws"],
    wide: "throws",
    params: "1.50,09:30:00,18446744073709551621",
    text: "0.1750",
    units: "90071992547409.93",
  };
  const outcomes = async (command: string[], options = {}, env?: NodeJS.ProcessEnv) =>
    JSON.parse(await run(projectWith("sqlite"), [...command, "sqlite.mjs", JSON.stringify(options)], env));

  it("in Node", async () => {
    expect(await outcomes(["node"], {}, environmentWith("node"))).toEqual(CAREFUL);
  }, 180_000);

  it("in Bun, which is careful only if it is told", async () => {
    const inBun = (options: object) =>
      outcomes(RUNTIMES.Bun(), options, { HOME: scratch, DO_NOT_TRACK: "1" });
    expect(await inBun({ strict: true, safeIntegers: true })).toEqual(CAREFUL);
    expect(await inBun({ create: true })).toEqual({
      ...CAREFUL,
      first: ["null,null"],
      wide: "5",
      units: "throws",
    });
  });
});
