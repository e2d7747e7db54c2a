// Releases a temporary copy of the checkout, four times, to a registry on loopback. The tests run in order.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestIn, packagesIn } from "@denary/build/packages";
import { ROOT } from "@denary/docs";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { commitAll, copyCheckout } from "../../src/checkout-copy.js";
import { type LocalRegistry, startLocalRegistry } from "../../src/local-registry.js";
import { run } from "../../src/run.js";
import { scratchFolder, writeProject } from "../../src/scratch.js";

vi.setConfig({ testTimeout: 400_000, hookTimeout: 400_000 });

const HOME = "https://example.invalid/denary";
const NAMES = packagesIn(ROOT).map(({ manifest }) => manifest.name);
const PROGRAM = `
  import { backend, DecimalColumn } from "@denary/columns";
  import { Decimal } from "@denary/decimal";
  import { fixedDecimal } from "@denary/fixed-decimal";
  import { Decimal64 } from "@denary/ieee-decimal";
  for (const name of ${JSON.stringify(NAMES)}) await import(name);
  const net = DecimalColumn.from(fixedDecimal({ scale: 2 }), ["2.55", "3.39"]).mul(6).sum();
  console.log(String(Decimal64.from(Decimal.from(net)).div(8)), backend());`;

const scratch = scratchFolder();
const copy = join(scratch, "copy");
let registry: LocalRegistry;

beforeAll(async () => {
  await copyCheckout(copy);
  await run(copy, ["pnpm", "install", "--frozen-lockfile", "--prefer-offline"]);
  registry = await startLocalRegistry(join(scratch, "registry"));
  // From here on every command has the registry's environment. Nothing may point it elsewhere.
  for (const { folder } of packagesIn(copy)) {
    expect(manifestIn(folder)).toHaveProperty("publishConfig", { access: "public" });
  }
  for (const program of ["npm", "pnpm"]) {
    for (const setting of ["registry", "@denary:registry"]) {
      expect((await run(copy, [program, "config", "get", setting], registry.env)).trim()).toBe(registry.url);
    }
  }
});
afterAll(() => registry?.stop());

// The copy is installed already, and this registry has none of its tools.
function pnpm(args: string[], env: NodeJS.ProcessEnv = { DENARY_REPOSITORY_URL: HOME }): Promise<string> {
  return run(copy, ["pnpm", ...args], { ...registry.env, ...env });
}

async function publishedVersions(): Promise<Record<string, string | undefined>> {
  const latest = async (name: string) => {
    const found = (await (await fetch(registry.url + name)).json()) as { "dist-tags"?: { latest: string } };
    return [name, found["dist-tags"]?.latest];
  };
  return Object.fromEntries(await Promise.all(NAMES.map(latest)));
}

/** Releases, and gives the kind of step that each package took on the registry. */
async function release(changeset?: string): Promise<Record<string, string>> {
  if (changeset)
    writeFileSync(join(copy, ".changeset/rehearsal.md"), `---\n${changeset}\n---\n\nA change.\n`);
  const before = await publishedVersions();
  await pnpm(["release:version"]);
  await commitAll(copy);
  await pnpm(["release"]);
  expect(await run(copy, ["git", "status", "--porcelain"])).toBe("");
  const steps = Object.entries(await publishedVersions()).flatMap(([name, version]) => {
    if (version === before[name]) return [];
    const old = before[name]?.split(".") ?? [];
    const place = version!.split(".").findIndex((part, index) => part !== old[index]);
    return [[name.slice("@denary/".length), ["major", "minor", "patch"][place]]];
  });
  return Object.fromEntries(steps);
}

/** Installs the newest of every package with npm, and runs a program on them. */
async function installAll(name: string): Promise<string> {
  const project = writeProject(join(scratch, name));
  await run(project, ["npm", "install", "--prefer-online", ...NAMES], registry.env);
  writeFileSync(join(project, "main.js"), PROGRAM);
  expect(await run(project, [process.execPath, "main.js"])).toBe("4.455 wasm\n");
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const installed = Object.keys(packages).filter(Boolean);
  const versions = installed.map((path) => [path.slice("node_modules/".length), packages[path].version]);
  expect(Object.fromEntries(versions), "one copy of each").toEqual(await publishedVersions());
  return project;
}

it("refuses without the repository's address, or ahead of the versions", async () => {
  await expect(pnpm(["release"], {})).rejects.toThrow("set DENARY_REPOSITORY_URL");
  writeFileSync(join(copy, ".changeset/pending.md"), "---\n---\n");
  await expect(pnpm(["release"])).rejects.toThrow("changesets that no version includes");
  expect(Object.values(await publishedVersions()).filter(Boolean)).toEqual([]);
});

it("publishes a set that installs, with links that lead to the repository", async () => {
  expect(Object.keys(await release())).toHaveLength(NAMES.length);
  const project = await installAll("first");
  for (const name of NAMES) {
    const folder = join(project, "node_modules", name);
    // Below 1.0.0 a caret range refuses every new feature, and each would release all of its dependents.
    expect(manifestIn(folder).version).not.toMatch(/^0\./);
    expect(manifestIn(folder)).toHaveProperty("repository.url", `git+${HOME}.git`);
    expect(readFileSync(join(folder, "README.md"), "utf8")).not.toContain("](.");
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toContain("MIT License");
  }
});

it("says how to install from npm, on each page and in a line that works", async () => {
  const pages = (await run(copy, ["git", "ls-files", "*.md"])).trim().split("\n");
  expect(pages.filter((page) => /not on npm/i.test(readFileSync(join(copy, page), "utf8")))).toEqual([]);
  for (const name of NAMES) {
    const page = readFileSync(join(scratch, "first/node_modules", name, "README.md"), "utf8");
    const [, line] = /run `(npm install [^`]+)`/.exec(page)!;
    expect(line.split(" ")).toContain(name);
    expect(NAMES).toEqual(expect.arrayContaining(line.split(" ").slice(2)));
  }
  const [, line] = /run `(npm install [^`]+)`/.exec(readFileSync(join(copy, "README.md"), "utf8"))!;
  await run(writeProject(join(scratch, "readme")), line.split(" "), registry.env);
});

it("starts each changelog with one note", () => {
  for (const { folder } of packagesIn(copy)) {
    const entries = readFileSync(join(folder, "CHANGELOG.md"), "utf8").match(
      /^- (?!Updated dependencies).*/gm,
    );
    expect(entries, folder).toHaveLength(1);
  }
});

it("releases a package alone for a new feature", async () => {
  expect(await release('"@denary/core": minor')).toEqual({ core: "minor" });
  await installAll("second");
});

it("releases several together, each by its own step", async () => {
  const steps = await release('"@denary/time": minor\n"@denary/money": patch');
  expect(steps).toEqual({ money: "patch", time: "minor" });
  await installAll("together");
});

it("releases a package's dependents with its breaking change", async () => {
  const steps = await release('"@denary/decimal": major');
  expect(steps).toEqual({ decimal: "major", decimal96: "patch", "ieee-decimal": "patch", sql: "patch" });
  await installAll("third");
});
