import { describeTyped } from "@denary/core/internal";

/** mysql2's `TypedParameter`. The driver knows its results by `instanceof`, so only it can make them. */
export type TypedParameters = Record<"NEWDECIMAL" | "LONGLONG" | "TIME", (text: string) => object>;

type Require = (name: string) => unknown;

interface NodeProcess {
  getBuiltinModule(name: "module"): { createRequire(from: string): Require };
}

/** In the CommonJS build `import.meta` stands for `module`, which has a `require`. */
function load(name: string): unknown {
  const { process } = globalThis as unknown as { process: NodeProcess };
  return (
    (import.meta as { require?: Require }).require?.(name) ??
    process.getBuiltinModule("module").createRequire((import.meta as { url: string }).url)(name)
  );
}

let installed: unknown;

// Loaded on first use, since `mysqlTypeCast` shares the entry and works where mysql2 cannot be imported.
function installedDriver(): unknown {
  try {
    installed ??= load("mysql2");
    return installed;
  } catch (cause) {
    throw new TypeError(
      "mysqlParams cannot load mysql2; install it, or in a bundle pass the module as { driver }",
      {
        cause,
      },
    );
  }
}

/** The factories of a mysql2 module. Throws a TypeError if it is too old to have them. */
export function typedParametersOf(driver: unknown = installedDriver()): TypedParameters {
  const { createConnection, TypedParameter } = Object(driver);
  if (typeof createConnection !== "function") {
    throw new TypeError(`driver must be the mysql2 module; got ${describeTyped(driver)}`);
  }
  if (TypedParameter) return TypedParameter;
  throw new TypeError(
    "this mysql2 has no TypedParameter, which mysqlParams needs; upgrade to 3.27 or later, or use sqlParams with CAST(? AS DECIMAL(p, s))",
  );
}
