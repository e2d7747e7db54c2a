import { checkInteger, MAX_DIGITS } from "@denary/core/internal";
import { type FixedBits, keyOf, type Layout, layoutOf, type TypeIdentity } from "./layout.js";

/** A factor may have any number of places, so only the latest layouts of products are kept. */
const RECENT_LIMIT = 64;
const productLayouts = /* @__PURE__ */ new Map<string, Layout>();

let last:
  | { type: TypeIdentity; factor: TypeIdentity | undefined; factorScale: number; layout: Layout }
  | undefined;

/** The layout that holds every product exactly. It is unbounded unless the factor is of a fixed type. */
export function productLayout(
  type: TypeIdentity,
  factor: TypeIdentity | undefined,
  factorScale: number,
): Layout {
  // Products come in runs, and finding a layout by its key takes ten times as long as the multiplication.
  if (last?.type !== type || last.factor !== factor || last.factorScale !== factorScale)
    last = { type, factor, factorScale, layout: findProductLayout(type, factor, factorScale) };
  return last.layout;
}

function findProductLayout(
  type: TypeIdentity,
  factor: TypeIdentity | undefined,
  factorScale: number,
): Layout {
  const width = 2 * Math.max(Number(type.bits), Number(factor?.bits));
  const identity: TypeIdentity = {
    scale: checkInteger("the scale of a product", type.scale + factorScale, 0, MAX_DIGITS),
    bits: width <= 512 ? (width as FixedBits) : "unbounded",
    signed: type.signed || (factor?.signed ?? true),
    name: undefined,
    rounding: type.rounding,
  };
  const key = keyOf(identity);
  if (!productLayouts.has(key)) {
    if (productLayouts.size === RECENT_LIMIT) productLayouts.clear();
    productLayouts.set(key, layoutOf(identity));
  }
  return productLayouts.get(key)!;
}
