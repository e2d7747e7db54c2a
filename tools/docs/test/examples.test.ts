// Type-checks and runs the `ts` blocks of every page. For one page, after `pnpm build`:
//
//   DENARY_PAGE=docs/money.md pnpm -C tools/docs conformance examples
//
// Leave out `examples` to check that page's commands and links, and to run it in a browser too.
import { join } from "node:path";
import { describeMariadb } from "@denary/conformance/servers/mariadb";
import { describeMongodb } from "@denary/conformance/servers/mongodb";
import { hasPostgres, type Postgres, startPostgres } from "@denary/conformance/servers/postgres";
import { describeIfPresent } from "@denary/harness";
import { afterAll, beforeAll, expect, it } from "vitest";
import { chosenPages } from "../src/chosen-pages.js";
import { type Block, claimsOf, examplesIn, exampleTypeErrors, runInNode, serverOf } from "../src/index.js";
import type { Database } from "../src/run-in-node.js";

const EXAMPLES = chosenPages().flatMap(examplesIn);
const needing = (server: ReturnType<typeof serverOf>) =>
  EXAMPLES.filter((block) => serverOf(block) === server);

function testEachPage(examples: Block[], database?: () => Database): void {
  it.each([...new Set(examples.map(({ page }) => page))])("%s does what it shows", async (page) => {
    const blocks = examples.filter((block) => block.page === page);
    expect(await runInNode(blocks, database?.())).toEqual(blocks.map(claimsOf));
  });
}

it.skipIf(process.env.DENARY_PAGE && EXAMPLES.length === 0)("every example compiles", async () => {
  expect(await exampleTypeErrors(EXAMPLES)).toBe("");
});

testEachPage(needing(undefined));

if (needing("mysql").length > 0) {
  describeMariadb("with MariaDB", ({ socketPath }) => {
    testEachPage(needing("mysql"), () => ({
      socketPath: socketPath(),
      env: { MYSQL_UNIX_PORT: socketPath() },
    }));
  });
}

if (needing("mongodb").length > 0) {
  describeMongodb("with MongoDB", ({ socketPath, url }) => {
    testEachPage(needing("mongodb"), () => ({ socketPath: socketPath(), env: { MONGODB_URL: url() } }));
  });
}

if (needing("postgres").length > 0) {
  describeIfPresent("with PostgreSQL", hasPostgres(), "PostgreSQL's server", () => {
    let server: Postgres;
    beforeAll(async () => {
      server = await startPostgres();
    }, 60_000);
    afterAll(() => server?.stop());

    function postgres(): Database {
      const { host, port, user, database } = server.config;
      const env = { PGHOST: host, PGPORT: `${port}`, PGUSER: user, PGDATABASE: database };
      return { socketPath: join(host, `.s.PGSQL.${port}`), env };
    }

    testEachPage(needing("postgres"), postgres);

    const drizzle = EXAMPLES.find(({ code }) => code.includes("drizzle(client)"));
    it.skipIf(process.env.DENARY_PAGE && !drizzle)(
      "the Drizzle column refuses a row that came as JSON",
      async () => {
        const relational = `
        const { relations } = await import("drizzle-orm");
        const links = relations(sale, ({ one }) => ({ same: one(sale, { fields: [sale.price], references: [sale.price] }) }));
        const { query } = drizzle(client, { schema: { sale, links } });
        await query.sale.findMany({ with: { same: true } }).catch((error) => error.message); // => the message
        await client.end();`;
        const code = drizzle!.code.replace("await client.end();", relational);
        const [outcomes] = await runInNode([{ ...drizzle!, code }], postgres());
        expect(outcomes.at(-1)).toMatch(/=> 0\.1 has been through a double$/);
      },
    );
  });
}
