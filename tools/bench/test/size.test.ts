import { expect, test } from "vitest";
import { browserBundle } from "../src/browser-bundle.js";
import { kilobytesOf, SIZE_LIMITS } from "../src/size-limits.js";

test.each(SIZE_LIMITS)(
  "$name stays within $limit kB, minified and gzipped",
  async ({ from, names, limit }) => {
    const { code, exports } = await browserBundle(from, names);
    expect(exports.toSorted()).toEqual(names.toSorted());
    expect(kilobytesOf(code)).toBeLessThanOrEqual(limit);
  },
);
