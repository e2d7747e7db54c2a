// Memory that leaves through a column's `bytes` and `validity`, and may come back through `wrap`.
import type { RowWindow } from "./window.js";

/** Marks a view with the window that lent it, for any copy of this package to find. */
const LENDER = /* @__PURE__ */ Symbol.for("denary.columns.lender");

function lend(window: RowWindow, view: Uint8Array): Uint8Array {
  window.memory.isExposed = true;
  Reflect.defineProperty(view, LENDER, { value: window, configurable: true });
  return view;
}

export function lendBytes(window: RowWindow): Uint8Array {
  return lend(window, window.bytes());
}

export function lendValidity(window: RowWindow): Uint8Array | undefined {
  const validity = window.validity();
  return validity && lend(window, validity);
}

/** The window whose own `bytes` and `validity` these are. Sharing it shares the nulls that come later, too. */
export function lenderOf(bytes: object, validity: object | undefined, width: number): RowWindow | undefined {
  const window: RowWindow | undefined = Reflect.get(bytes, LENDER);
  if (window?.memory.width !== width) return undefined;
  const isWhole = validity ? Reflect.get(validity, LENDER) === window : window.memory.bitmap() === undefined;
  return isWhole ? window : undefined;
}
