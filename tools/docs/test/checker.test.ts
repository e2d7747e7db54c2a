// The checks on the manual must be able to fail. Each page here has a known fault.
import { createServer } from "node:net";
import { describe, expect, it } from "vitest";
import { allPages, blocksIn, claimsOf, exampleTypeErrors, runInNode } from "../src/index.js";
import { brokenLinks } from "../src/links.js";
import { otherBlockFaults } from "../src/other-blocks.js";

const fenced = (tag: string, code: string) => `\`\`\`${tag}\n${code}\n\`\`\`\n`;
const examples = (...codes: string[]) => blocksIn("a.md", codes.map((code) => fenced("ts", code)).join(""));

it("finds the pages at every depth, and no changeset", () => {
  const pages = allPages();
  expect(pages).toEqual(
    expect.arrayContaining(["README.md", "docs/time.md", "packages/sql/README.md", "tools/bench/README.md"]),
  );
  expect(pages.filter((page) => page.startsWith(".changeset"))).toEqual([]);
});

describe("an example", () => {
  it("reports what a line does, whatever it claims", async () => {
    const outcomes = await runInNode(
      examples(
        "1 + 1; // => 3\n1; // throws TypeError\nBigInt(0.5); // => 0",
        "[1n,\n  [null]]; // => ?\nawait Promise.resolve({ a: 1n, b: 'c' }); // => ?",
        "function neverCalled() {\n  1; // => 1\n}",
        "throw new Error('early');\n1; // => 1",
      ),
    );
    expect(outcomes).toEqual([
      ["a.md:2 => 2", "a.md:3 => 1", "a.md:4 throws RangeError"],
      ["a.md:8 => [1, [null]]", 'a.md:9 => { a: 1n, b: "c" }'],
      [],
      [expect.stringContaining("The example stopped: Error: early")],
    ]);
  });

  it.each([
    "1; // 1",
    "1; // one",
    "1; // =>1",
    "1; // -> 1",
    "f(); // throws a RangeError",
    "const x = 1; // => 1",
    "const x = 1; // 1",
    "const x = 1; // true",
    "1;\n// => 1",
    "f();\n// RangeError: no",
    "f(1 /* => 1 */);",
  ])("may not show a result as %j", (code) => {
    expect(() => claimsOf(examples(code)[0])).toThrow(/^a\.md:\d: .* cannot be checked/);
  });

  it("may have remarks", () => {
    expect(claimsOf(examples("// A remark.\nconst x = '; // => 1'; // another")[0])).toEqual([]);
  });

  it("is compiled strictly, and alone", async () => {
    const errors = await exampleTypeErrors(examples("const a = 1;", "a;\nconst b: number = null;"));
    expect(errors).toMatch(/^a\.md:5: error TS2304.*\na\.md:6: error TS2322/);
  });

  it("reaches no socket but the one it is given", async () => {
    const server = createServer((socket) => socket.destroy());
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const { port } = server.address() as { port: number };
    const code = `import { connect } from "node:net";\nconnect(${port}, "127.0.0.1");`;
    const outcomes = await runInNode(examples(code)).finally(() => server.close());
    expect(outcomes).toEqual([[expect.stringContaining("only to a server that the test started")]]);
  });
});

it.each([
  fenced("js", "1;"),
  fenced("typescript", "1;"),
  fenced("", "1;"),
  "    indented();",
  fenced("json", "{ a: 1 }"),
  fenced("sh", "pnpm build && pnpm biuld # a slip"),
  fenced("sh", "A=1 npx --yes pnpm@10 -C packages/time start"),
  fenced("sh", "npm install @denary/time @denary/tiem"),
  fenced("sh", ".ci/walk"),
  fenced("text", "no command prints this"),
  fenced("sh", "pnpm -C examples/trades start") + fenced("text", "09:29:00        50  101.0001         -"),
])("finds the fault in %j", (text) => {
  expect(otherBlockFaults(blocksIn("a.md", text))).toHaveLength(1);
});

it("finds broken links and anchors", () => {
  const sound = ["#a-title", "time.md#totals", "../packages/decimal#rounding", "https://example.com/x"];
  const broken = ["#title", "time.md#no-such", "nothing.md", "../..", "../LICENSE#top", "../node_modules"];
  const links = [...sound, ...broken].map((url) => `[text](${url})`).join(" ");
  const text = `# A \`title\`\n\n| ${links} |\n\n<img src="none.svg">\n\n[name]: gone.md`;
  expect(brokenLinks("docs/a.md", text)).toEqual([...broken, "none.svg", "gone.md"]);
});
