// What `pnpm pack:local` makes, installed by npm: in Node, under the oldest TypeScript, and in a plain page.
import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { browserModulesOf } from "@denary/build/browser";
import { entriesOf, packagesIn } from "@denary/build/packages";
import { blocksIn, claimsOf, examplesIn, ROOT, recordingModule, serverOf, syntaxOf } from "@denary/docs";
import { CHROMIUM, launchChromium } from "@denary/docs/chromium";
import { describeIfPresent } from "@denary/harness";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { oldestTypeErrorsIn } from "../src/oldest-compiler.js";
import { followPnpmRecipe } from "../src/pnpm-recipe.js";
import { run } from "../src/run.js";
import { scratchFolder, writeProject } from "../src/scratch.js";
import { serveFolder } from "../src/static-site.js";
import { lendPackages } from "../src/tarballs.js";

const PACKAGES = packagesIn(ROOT);
const scratch = scratchFolder();
const project = join(scratch, "all");

// Building again would rewrite files that other tests are reading.
const packLocal = (...args: string[]) => run(ROOT, ["pnpm", "pack:local", "--no-build", ...args]);

/** Packs, and gives a shell the printed line. Offline and with an empty cache, npm fails if it needs a registry. */
async function install(folder: string, names: string[]): Promise<void> {
  const printed = await packLocal(...names, "--out", `${folder}'s tarballs`);
  const line = printed.trim().split("\n").at(-1);
  await run(writeProject(folder), ["sh", "-c", `${line} --offline --no-audit --cache ../npm-cache`]);
}

function write(file: string, code: string): string {
  writeFileSync(join(project, file), code);
  return file;
}

beforeAll(
  () =>
    install(
      project,
      PACKAGES.map(({ shortName }) => shortName),
    ),
  120_000,
);

describe("pnpm pack:local", () => {
  it("installs the chosen packages and what they depend on, under their own names", async () => {
    const chosen = join(scratch, "chosen");
    await install(chosen, ["money", "@denary/csv"]);
    const installed = readdirSync(join(chosen, "node_modules/@denary"));
    expect(installed).toEqual([
      "columns",
      "core",
      "csv",
      "fixed-decimal",
      "fldmod-by-const",
      "money",
      "time",
      "wide-int",
    ]);
    const program = `
      import "@denary/csv";
      import { Money } from "@denary/money";
      console.log(String(Money.from("19.99", "EUR").mul(3)));`;
    expect(await run(chosen, [process.execPath, "--input-type=module", "-e", program])).toBe("59.97 EUR\n");
  });

  it("prints a recipe for pnpm that needs no registry", async () => {
    const chosen = join(scratch, "with-pnpm");
    const printed = await packLocal("money", "--out", `${chosen}'s tarballs`);
    expect(await followPnpmRecipe(printed, chosen)).toBe("59.97 EUR\n");
  });

  it("names what is wrong with its arguments, and writes nothing", async () => {
    const out = join(scratch, "refused");
    const script = (...args: string[]) =>
      run(ROOT, [process.execPath, "--import", "tsx", "tools/build/src/pack-local.ts", ...args]);
    await Promise.all([
      expect(script("money", "monye", "--out", out)).rejects.toThrow('there is no package "monye"'),
      expect(script("--out", out)).rejects.toThrow("name at least one package"),
      expect(script("money")).rejects.toThrow("give --out"),
    ]);
    expect(existsSync(out)).toBe(false);
  });
});

describe("TypeScript 5.0", () => {
  // Each line of these that must not compile, such as a sum of euros and dollars, is marked as an expected error.
  const TYPE_TESTS = ["fixed-decimal/operands", "columns/arithmetic", "money/currencies", "csv/batch"];
  const typeTests = () =>
    TYPE_TESTS.map((test) => {
      const [name, file] = test.split("/");
      copyFileSync(join(ROOT, "packages", name, "test/types", `${file}.ts`), join(project, `${name}.ts`));
      return `${name}.ts`;
    });

  it("compiles the declarations of every entry, and refuses to mix currencies", () => {
    lendPackages(project, ["apache-arrow", "bson", "pg", "@types/pg"]);
    const entries = PACKAGES.flatMap(({ manifest }) => entriesOf(manifest))
      .map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`)
      .join("\n");
    const files = [write("entries.mts", entries), write("entries.cts", entries), ...typeTests()];
    expect(oldestTypeErrorsIn(project, files)).toBe("");
  });

  it("refuses to mix currencies under skipLibCheck", () => {
    expect(oldestTypeErrorsIn(project, typeTests(), { skipLibCheck: true })).toBe("");
  });
});

describeIfPresent(
  "a page with no bundler",
  CHROMIUM !== undefined,
  "chromium on the PATH, or DENARY_CHROMIUM",
  () => {
    const ADDRESSES = new Map(
      PACKAGES.flatMap(({ manifest }) =>
        browserModulesOf(manifest).map(({ specifier, module }) => [
          specifier,
          `/node_modules/${manifest.name}/dist/${module}`,
        ]),
      ),
    );
    let site: Awaited<ReturnType<typeof serveFolder>>;
    let browser: Awaited<ReturnType<typeof launchChromium>>;
    beforeAll(async () => {
      site = await serveFolder(project);
      browser = await launchChromium();
    }, 120_000);
    afterAll(async () => {
      await browser?.close();
      await site?.close();
    }, 60_000);

    /** What a page first logs, and the scripts that it asked for. */
    async function open(html: string): Promise<{ logged: string; scripts: string[] }> {
      const tab = await browser.newPage({ locale: "en-US", timezoneId: "UTC" });
      const scripts: string[] = [];
      tab.on(
        "request",
        (request) => request.resourceType() === "script" && scripts.push(new URL(request.url()).pathname),
      );
      const logged = new Promise<string>((resolve) => {
        tab.on("console", (message) => resolve(message.text()));
        tab.on("pageerror", (error) => resolve(String(error)));
      });
      await tab.goto(
        `${site.origin}/${write("index.html", `<!doctype html><link rel="icon" href="data:,">${html}`)}`,
      );
      return { logged: await logged, scripts };
    }
    const script = (code: string) => `<script type="module">${code}</script>`;

    it("gets all of each entry's exports from one file", async () => {
      const namesIn = (sources: Iterable<string>) => `
      const modules = await Promise.all(${JSON.stringify([...sources])}.map((source) => import(source)));
      console.log(JSON.stringify(modules.map(Object.keys)));`;
      const inNode = await run(project, [process.execPath, write("names.js", namesIn(ADDRESSES.keys()))]);
      const { logged, scripts } = await open(script(namesIn(ADDRESSES.values())));
      expect(logged).toBe(inNode.trim());
      expect(scripts.sort()).toEqual([...ADDRESSES.values()].sort());
    });

    it("does what each README shows, with values passed between the modules", async () => {
      const examples = ["README.md", ...PACKAGES.map(({ shortName }) => `packages/${shortName}/README.md`)]
        .flatMap((page) => examplesIn(page))
        .filter(
          (block) => !serverOf(block) && syntaxOf(block).imports.every((source) => ADDRESSES.has(source)),
        );
      expect(examples.filter((block) => syntaxOf(block).imports.length > 1)).not.toEqual([]);
      const files = examples.map((block, index) => {
        const code = recordingModule(block).replace(
          /(?<=from ")@denary\/[^"]+/g,
          (name) => ADDRESSES.get(name)!,
        );
        return write(`example-${index}.js`, code);
      });
      const { logged } = await open(
        script(`
        const outcomes = [];
        for (const file of ${JSON.stringify(files)}) outcomes.push(...(await import("/" + file)).outcomes$);
        console.log(outcomes.join("\\n"));`),
      );
      expect(logged.split("\n")).toEqual(examples.flatMap(claimsOf));
    });

    it("runs the page of the manual", async () => {
      const { code } = blocksIn("docs/install.md").find(({ language }) => language === "html")!;
      const { logged } = await open(code);
      expect(logged).toBe("3.50 EUR");
      expect(code).toContain(`// => ${logged}`);
    });
  },
);
