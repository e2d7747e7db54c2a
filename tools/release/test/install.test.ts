// Each package as a user gets it: packed, and installed alone in an empty project outside the checkout.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { entriesOf, packagesIn } from "@denary/build/packages";
import { hasPostgres, startPostgres } from "@denary/conformance/servers/postgres";
import {
  type Block,
  claimsOf,
  examplesIn,
  ROOT,
  recordingModule,
  runRecordings,
  serverOf,
  syntaxOf,
} from "@denary/docs";
import { publint } from "publint";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { typeErrorsIn } from "../src/compilers.js";
import { LOADERS } from "../src/loaders.js";
import { scratchFolder } from "../src/scratch.js";
import { installTarballs, lendPackages, packAll, type Tarballs } from "../src/tarballs.js";

/** The entries that import an optional peer, with what their user installs. */
const PEERS: Record<string, string[]> = {
  "@denary/columns/arrow": ["apache-arrow"],
  "@denary/ieee-decimal/bson": ["bson"],
  "@denary/sql/pg": ["pg", "@types/pg"],
};

const scratch = scratchFolder();
let tarballs: Tarballs;
beforeAll(async () => {
  tarballs = await packAll(scratch);
}, 120_000);

function write(project: string, file: string, code: string): string {
  writeFileSync(join(project, file), code);
  return join(project, file);
}

async function postgresForThisTest() {
  const server = await startPostgres();
  onTestFinished(server.stop);
  const { host, port, user, database } = server.config;
  const env = { PGHOST: host, PGPORT: `${port}`, PGUSER: user, PGDATABASE: database };
  return { socketPath: join(host, `.s.PGSQL.${port}`), env };
}

/** The entries load and the examples do what they show, however they are loaded, and all compile. */
async function checkUse(project: string, specifiers: string[], examples: Block[], flags: string[] = []) {
  const entries = specifiers.map((name, index) => `export * as entry${index} from "${name}";`).join("\n");
  const modules = [...examples.map(recordingModule), `${entries}\nexport const outcomes$ = ["loaded"];`];
  const database = examples.some(serverOf) ? await postgresForThisTest() : undefined;
  for (const { name, load, nodeFlags } of LOADERS) {
    const files = modules.map((code, index) => write(project, `${name}-${index}.mjs`, load(code)));
    const outcomes = await runRecordings(files, project, database, nodeFlags);
    expect(outcomes, name).toEqual([...examples.map(claimsOf), ["loaded"]]);
  }
  const sources = [
    ...examples.map(({ line, code }) => write(project, `example-${line}.mts`, code)),
    ...["mts", "cts"].map((extension) => write(project, `entries.${extension}`, entries)),
  ];
  expect(await typeErrorsIn(project, sources, flags)).toEqual([]);
}

/** The packages that an example imports. */
function packagesOf(block: Block): string[] {
  return syntaxOf(block).imports.map((source) => source.match(/^(@[^/]+\/)?[^/]+/)![0]);
}

describe.each(packagesIn(ROOT))("$manifest.name", ({ shortName, manifest }) => {
  const project = join(scratch, shortName);
  const specifiers = entriesOf(manifest).map(({ specifier }) => specifier);
  const withPeers = specifiers.filter((specifier) => specifier in PEERS);
  const examples = examplesIn(`packages/${shortName}/README.md`);
  const withOthers = examples.filter((block) => packagesOf(block).some((name) => name !== manifest.name));

  it("satisfies publint and are-the-types-wrong", async () => {
    const bytes = new Uint8Array(readFileSync(tarballs[manifest.name]));
    expect((await publint({ pack: { tarball: bytes.buffer }, strict: true })).messages).toEqual([]);
    const analysis = await checkPackage(createPackageFromTarballData(bytes));
    if (!analysis.types) throw new Error("the tarball has no types");
    expect(analysis.problems).toEqual([]);
  });

  it("works with its own dependencies alone", async () => {
    await installTarballs(project, [manifest.name], tarballs);
    const installed = (file: string) =>
      readFileSync(join(project, "node_modules", manifest.name, file), "utf8");
    expect(installed("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(installed("README.md")).toContain(`# ${manifest.name}\n`);
    const { publishConfig, dependencies = {} } = JSON.parse(installed("package.json"));
    expect(publishConfig).toEqual({ access: "public" });
    for (const dependency of Object.entries(dependencies)) {
      expect(dependency.join(" ")).toMatch(/^@denary\/\S+ \^\d/);
    }
    expect(existsSync(join(project, "node_modules", manifest.name, "src"))).toBe(false);
    expect(examples.flatMap(claimsOf)).not.toEqual([]);
    await checkUse(
      project,
      specifiers.filter((specifier) => !withPeers.includes(specifier)),
      examples.filter((block) => !withOthers.includes(block)),
    );
  });

  if (withOthers.length + withPeers.length === 0) return;
  it("works beside its optional peers, and the packages that its README imports", async (context) => {
    if (withOthers.some(serverOf) && !hasPostgres() && !process.env.DENARY_NO_SKIP) {
      context.skip("needs PostgreSQL's server");
    }
    const siblings = withOthers.flatMap(packagesOf).filter((name) => name in tarballs);
    await installTarballs(project, [manifest.name, ...siblings], tarballs);
    lendPackages(
      project,
      withPeers.flatMap((specifier) => PEERS[specifier]),
    );
    // The peers' own declarations need the DOM's, and so does an example that makes a Blob.
    const needsDom = withPeers.length > 0 || withOthers.some(({ code }) => code.includes("new Blob("));
    await checkUse(project, withPeers, withOthers, needsDom ? ["--lib", "es2023,dom"] : []);
  });
});
