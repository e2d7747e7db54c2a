import { describeTyped } from "./describe.js";

/** Throws a TypeError unless a decoder was given a Uint8Array, from any realm. A Buffer is one. */
export function checkBytes(operation: string, bytes: Uint8Array): Uint8Array {
  if (bytes?.[Symbol.toStringTag] === "Uint8Array") return bytes;
  throw new TypeError(`${operation} takes a Uint8Array; got ${describeTyped(bytes)}`);
}
