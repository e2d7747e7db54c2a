// Types into the manual's own React input, in a browser.
import { describeIfPresent } from "@denary/harness";
import type { Browser, Page } from "playwright-core";
import { rolldown } from "rolldown";
import { afterAll, beforeAll, expect, it } from "vitest";
import { CHROMIUM, launchChromium } from "../src/chromium.js";
import { examplesIn } from "../src/pages.js";
import { withModules } from "../src/project.js";

const RECIPE = examplesIn("docs/money.md").find(({ code }) => code.includes("function MoneyInput"))!.code;

const FORM = `
import { createRoot } from "react-dom/client";

function Form() {
  const [value, onChange] = useState();
  return [
    createElement(MoneyInput, { ...document.body.dataset, value, onChange }),
    createElement("output", null, String(value)),
    createElement("button", { onClick: () => onChange(Money.from(5, document.body.dataset.currency)) }, "Five"),
  ];
}
createRoot(document.querySelector("main")).render(createElement(Form));`;

function bundleForm(): Promise<string> {
  return withModules("mts", [RECIPE + FORM], async (input) => {
    const build = await rolldown({ input, platform: "browser" });
    const { output } = await build.generate({ format: "iife", name: "form" }).finally(() => build.close());
    return output[0].code;
  });
}

describeIfPresent("MoneyInput", CHROMIUM !== undefined, "chromium on the PATH, or DENARY_CHROMIUM", () => {
  let browser: Browser;
  let tab: Page;
  let script: string;
  beforeAll(async () => {
    [script, browser] = await Promise.all([bundleForm(), launchChromium()]);
    tab = await browser.newPage();
  }, 120_000);
  afterAll(() => browser?.close(), 60_000);

  async function type(locale: string, currency: string, text: string): Promise<void> {
    await tab.setContent(`<body data-locale="${locale}" data-currency="${currency}"><main></main></body>`);
    await tab.addScriptTag({ content: script });
    await tab.locator("input").pressSequentially(text);
  }

  const state = async () => ({
    text: (await tab.inputValue("input")).replaceAll("\u00a0", " "),
    invalid: await tab.getAttribute("input", "aria-invalid"),
    value: await tab.textContent("output"),
  });

  it.each([
    ["de", "EUR", "1234,5", "1234.50 EUR", "1.234,50 €"],
    ["en", "JPY", "1,200", "1200 JPY", "¥1,200"],
    ["en", "USD", "90071992547409.93", "90071992547409.93 USD", "$90,071,992,547,409.93"],
  ])("in %s and %s keeps %s as typed, and then tidies it", async (locale, currency, text, value, tidy) => {
    await type(locale, currency, text);
    expect(await state()).toEqual({ text, invalid: "false", value });
    await tab.locator("input").blur();
    expect(await state()).toEqual({ text: tidy, invalid: "false", value });
  });

  it.each(["1,234", "NaN", "12x", "$10", "10 USD", "1e999999999999999999"])(
    "leaves %s as typed, and marks it",
    async (text) => {
      await type("de", "EUR", text);
      await tab.locator("input").blur();
      expect(await state()).toEqual({ text, invalid: "true", value: "undefined" });
    },
  );

  it.each(["7", "x"])("shows a value that the parent sets after %s, and lets it be edited", async (text) => {
    await type("en", "EUR", text);
    await tab.click("button");
    expect(await state()).toEqual({ text: "€5.00", invalid: "false", value: "5.00 EUR" });
    await tab.locator("input").press("End");
    await tab.keyboard.press("Backspace");
    await tab.keyboard.press("9");
    expect(await state()).toEqual({ text: "€5.09", invalid: "false", value: "5.09 EUR" });
  });
});
