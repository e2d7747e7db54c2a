import { browserBundle } from "../src/browser-bundle.js";
import { kilobytesOf, SIZE_LIMITS, type SizeLimit } from "../src/size-limits.js";
import { type Contender, type Row, type Suite, within } from "../src/suite.js";

function bundleOf(...imports: Parameters<typeof browserBundle>): Contender {
  return async () => {
    const { code, exports } = await browserBundle(...imports);
    return { measure: () => kilobytesOf(code), results: () => exports };
  };
}

const DECIMALS = { "decimal.js": bundleOf("decimal.js", ["Decimal"]), "big.js": bundleOf("big.js", ["Big"]) };

/** dinero.js is a function for each operation, so it has those that do the row's everyday work, and one currency. */
function dinero(...names: string[]): Record<string, Contender> {
  const basics = ["dinero", "add", "multiply", "transformScale", "halfEven", "toDecimal"];
  return { "dinero.js": bundleOf("dinero.js", [...basics, ...names], { "dinero.js/currencies": ["EUR"] }) };
}

const PEERS: Record<string, Record<string, Contender>> = {
  FixedDecimal: DECIMALS,
  Decimal: DECIMALS,
  Money: dinero("subtract", "allocate", "compare", "convert", "toSnapshot"),
  "Plain money": dinero(),
};

function row({ name, from, names, limit }: SizeLimit): Row {
  const peers = PEERS[name] ?? {};
  return {
    name,
    unit: "kB",
    contenders: { denary: bundleOf(from, names), ...peers },
    unchecked: Object.keys(peers),
    targets: [within(limit)],
  };
}

export default { rows: SIZE_LIMITS.map(row) } satisfies Suite;
