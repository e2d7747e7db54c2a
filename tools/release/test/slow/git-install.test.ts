// The `denary` umbrella, as npm alone builds it from a git URL. It asks the registry for the build's tools.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { entriesOf, isPublic, packagesIn } from "@denary/build/packages";
import { blocksIn, claimsOf, examplesIn, ROOT, recordingModule, runRecordings, serverOf } from "@denary/docs";
import { beforeAll, expect, it } from "vitest";
import { copyCheckout } from "../../src/checkout-copy.js";
import { NODE_16, throughRequire, typeErrorsIn } from "../../src/compilers.js";
import { LOADERS, WITHOUT_REQUIRE_ESM } from "../../src/loaders.js";
import { environmentWith } from "../../src/newest-tools.js";
import { followPnpmRecipe } from "../../src/pnpm-recipe.js";
import { run } from "../../src/run.js";
import { scratchFolder, writeProject } from "../../src/scratch.js";
import { lendPackages } from "../../src/tarballs.js";

const scratch = scratchFolder();
const project = writeProject(join(scratch, "project"));
const PACKAGES = packagesIn(ROOT);
const ENTRIES = PACKAGES.flatMap(({ manifest }) => entriesOf(manifest)).filter(isPublic);
/** The peers' declarations need the DOM's, and so does an example that makes a Blob. */
const WITH_DOM = ["--lib", "es2023,dom"];

/** Writes a module that imports from the umbrella in place of the packages. */
function write(file: string, code: string): string {
  writeFileSync(join(project, file), code.replaceAll('"@denary/', '"denary/'));
  return join(project, file);
}

const repository = join(scratch, "repository");

/** The manual's line, with the address of a copy of the checkout. */
function installLine(): string[] {
  const { code } = blocksIn("docs/install.md").find(({ code }) => code.includes("git+"))!;
  return [...code.replace(/git\+\S+/, `git+${pathToFileURL(repository)}`).split(" "), "--no-audit"];
}

beforeAll(async () => {
  await copyCheckout(repository);
  await run(project, installLine());
}, 500_000);

it("installs with the newest npm too, which refuses git unless it is told", async () => {
  const [other, env] = [writeProject(join(scratch, "newest")), environmentWith("node", "npm")];
  const bare = installLine().filter((word) => !word.startsWith("--allow-git"));
  await expect(run(other, bare, env)).rejects.toThrow("EALLOWGIT");
  await run(other, installLine(), env);
  const program = 'console.log(String(require("denary").Money.from("19.99", "EUR").mul(3)))';
  expect(await run(other, ["node", "--input-type=commonjs", "-e", program], env)).toBe("59.97 EUR\n");
}, 500_000);

it("installs tarballs with the newest pnpm, from a clone that has only what it needs", async () => {
  const printed = await run(repository, ["pnpm", "pack:local", "money", "--out", join(scratch, "vendor")]);
  const env = environmentWith("node", "pnpm");
  expect(await followPnpmRecipe(printed, join(scratch, "with-pnpm"), env)).toBe("59.97 EUR\n");
  expect(await run(repository, ["pnpm", "--silent", "start", "--json"])).toMatch(/^\{"lines":12,.*\}\n$/);
  expect(readdirSync(join(repository, "node_modules/.pnpm")).length).toBeLessThan(100);
}, 500_000);

it("brings no other package, and no source", () => {
  const visible = (folder: string) =>
    readdirSync(join(project, folder)).filter((name) => !name.startsWith("."));
  expect(visible("node_modules")).toEqual(["denary"]);
  expect(visible("node_modules/denary")).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
});

it("totals invoices on the WASM path", async () => {
  const program = `
    import { backend, DecimalColumn } from "denary/columns";
    import { fixedDecimal } from "denary/fixed-decimal";
    const prices = DecimalColumn.from(fixedDecimal({ scale: 2 }), ["2.55", "3.39", "0.30"]);
    const net = prices.mul(DecimalColumn.from(fixedDecimal({ scale: 0 }), [6, 6, -1]));
    console.log(JSON.stringify([net.sum(), net.mul("0.175").sum(), backend()]));`;
  // 15.30 + 20.34 - 0.30, and 2.68 + 3.56 - 0.05.
  const output = await run(project, [process.execPath, write("invoices.js", program)]);
  expect(JSON.parse(output)).toEqual(["35.34", "6.19", "wasm"]);
});

it("has the everyday types at its root, and they are those of the subpaths", async () => {
  const program = `
    import { Decimal, DecimalColumn, Duration, fixedDecimal, Money, ParseError, Time } from "denary";
    import { Decimal as OfSubpath } from "denary/decimal";
    export const outcomes$ = [
      Decimal.from("0.1").add("0.2"),
      Money.from("19.99", "EUR").mul(3),
      DecimalColumn.from(fixedDecimal({ scale: 2 }), ["2.55", "3.39"]).sum(),
      Time.from("09:30").add(Duration.from("45m")),
      ParseError.name,
      Decimal === OfSubpath,
    ].map(String);`;
  for (const { name, load, nodeFlags } of LOADERS) {
    const file = write(`root-${name}.mjs`, load(program));
    expect(await runRecordings([file], project, undefined, nodeFlags), name).toEqual([
      ["0.3", "59.97 EUR", "5.94", "10:15:00", "ParseError", "true"],
    ]);
  }
  const sources = ["mts", "cts"].map((extension) => write(`root.${extension}`, program));
  expect(await typeErrorsIn(project, sources)).toEqual([]);
  expect(await typeErrorsIn(project, sources, NODE_16)).toEqual([]);
});

it("satisfies are-the-types-wrong", async () => {
  await run(join(project, "node_modules"), ["tar", "-czf", join(scratch, "denary.tgz"), "denary"]);
  const bytes = new Uint8Array(readFileSync(join(scratch, "denary.tgz")));
  const subpaths = ENTRIES.map(({ specifier }) => specifier.replace("@denary", "."));
  const analysis = await checkPackage(createPackageFromTarballData(bytes), {
    entrypoints: [".", ...subpaths],
  });
  expect(analysis).toHaveProperty("problems", []);
});

it("does what each README shows, through import and require", async () => {
  const examples = PACKAGES.flatMap(({ shortName }) => examplesIn(`packages/${shortName}/README.md`)).filter(
    (block) => !serverOf(block),
  );
  for (const { name, load, nodeFlags } of LOADERS) {
    const files = examples.map((block, index) => write(`${name}-${index}.mjs`, load(recordingModule(block))));
    expect(await runRecordings(files, project, undefined, nodeFlags), name).toEqual(examples.map(claimsOf));
  }
  const sources = examples.map(({ code }, index) => write(`example-${index}.mts`, code));
  expect(await typeErrorsIn(project, sources, WITH_DOM)).toEqual([]);
});

it("has every public subpath, with types, and no internal one", async () => {
  lendPackages(project, ["apache-arrow", "bson", "pg", "@types/pg"]);
  const code = ENTRIES.map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`).join(
    "\n",
  );
  await run(project, [process.execPath, write("entries.js", code)]);
  await run(project, [process.execPath, WITHOUT_REQUIRE_ESM, write("entries.mjs", throughRequire(code))]);
  const sources = ["mts", "cts"].map((extension) => write(`entries.${extension}`, code));
  expect(await typeErrorsIn(project, sources, WITH_DOM)).toEqual([]);
  const internal = write("internal.js", 'import "denary/core/internal";');
  await expect(run(project, [process.execPath, internal])).rejects.toThrow("ERR_MODULE_NOT_FOUND");
});
