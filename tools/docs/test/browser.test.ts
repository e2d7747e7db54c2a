// Runs the examples of every page in headless Chromium: with WebAssembly, and under a policy that forbids it.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describeIfPresent } from "@denary/harness";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Report, serveExamples } from "../src/browser-site.js";
import { chosenPages } from "../src/chosen-pages.js";
import { CHROMIUM, launchChromium } from "../src/chromium.js";
import { type Block, blocksIn, claimsOf, examplesIn, ROOT, serverOf } from "../src/index.js";
import { imports } from "../src/syntax.js";

const ONLY_IN_NODE =
  /^(node:|\.|@duckdb\/|@electric-sql\/|@formatjs\/|node-sqlite3-wasm$|tedious$|vitest$|@?denary\/decimal\/async$)/;
const runsInBrowser = (block: Block) => !serverOf(block) && !imports(block, ONLY_IN_NODE);
const EXAMPLES = chosenPages().flatMap(examplesIn).filter(runsInBrowser);
const PAGES = [...new Set(EXAMPLES.map(({ page }) => page))];

const LONG_ARRAYS = examplesIn("tools/docs/test/kernels-in-browser.md");
const BACKEND = blocksIn(
  "backend",
  '```ts\nimport { backend } from "@denary/columns";\nbackend(); // => ?\n```',
);

it.each(readdirSync(join(ROOT, "packages")))(
  "the README of %s shows a result that a browser can check",
  (name) => {
    const examples = examplesIn(`packages/${name}/README.md`).filter(runsInBrowser);
    expect(examples.flatMap(claimsOf)).not.toEqual([]);
  },
);

describeIfPresent("in Chromium", CHROMIUM !== undefined, "chromium on the PATH, or DENARY_CHROMIUM", () => {
  let site: Awaited<ReturnType<typeof serveExamples>>;
  let browser: Browser;
  let tab: Page;
  beforeAll(async () => {
    site = await serveExamples([...EXAMPLES, ...LONG_ARRAYS, ...BACKEND]);
    browser = await launchChromium();
    tab = await browser.newPage({ locale: "en-US", timezoneId: "UTC" });
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  }, 60_000);

  describe.each(["wasm", "js"] as const)("under the policy that leaves %s", (backend) => {
    async function run(blocks: Block[]): Promise<Report> {
      await tab.goto(site.addressOf(blocks, backend));
      return JSON.parse((await tab.locator("output").textContent({ timeout: 50_000 }))!);
    }

    it("backend() names it", async () => {
      const { outcomes, blocked } = await run(BACKEND);
      expect(outcomes).toEqual([[`backend:3 => ${backend}`]]);
      expect(blocked).toEqual(backend === "js" ? ["wasm-eval"] : []);
    });

    it("long arrays go through the kernels of both packages, or of neither", async () => {
      const { outcomes, wasmInstances } = await run(LONG_ARRAYS);
      expect(outcomes).toEqual(LONG_ARRAYS.map(claimsOf));
      if (backend === "wasm") expect(wasmInstances).toBeGreaterThanOrEqual(2);
      else expect(wasmInstances).toBe(0);
    });

    it.each(PAGES)("%s does what it shows", async (page) => {
      const blocks = EXAMPLES.filter((block) => block.page === page);
      const { outcomes, blocked } = await run(blocks);
      expect(outcomes).toEqual(blocks.map(claimsOf));
      expect(blocked.filter((what) => what !== "wasm-eval")).toEqual([]);
    });
  });
});
