import { browserBundle } from "../src/browser-bundle.js";
import { kilobytesOf, SIZE_LIMITS, type SizeLimit } from "../src/size-limits.js";
import { type Meter, type Row, type Suite, within } from "../src/suite.js";

function row({ name, from, names, limit }: SizeLimit): Row {
  async function denary(): Promise<Meter> {
    const { code, exports } = await browserBundle(from, names);
    return { measure: () => kilobytesOf(code), results: () => exports };
  }
  return { name, unit: "kB", contenders: { denary }, targets: [within(limit)] };
}

export default { rows: SIZE_LIMITS.map(row) } satisfies Suite;
