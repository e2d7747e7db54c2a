declare const WebAssembly:
  | { Module: new (bytes: Uint8Array) => object; Instance: new (module: object) => { exports: object } }
  | undefined;
declare function atob(base64: string): string;

const instances = /* @__PURE__ */ new Map<string, object | undefined>();

/** Node's own decoder saves each module a few milliseconds. It is looked up so that no bundler ships a copy. */
function bytesOf(base64: string): Uint8Array {
  const native: { from(text: string, encoding: string): Uint8Array } | undefined = Reflect.get(
    globalThis,
    "Buffer",
  );
  return (
    native?.from(base64, "base64") ?? Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  );
}

/**
 * The exports of an embedded WASM module, compiled on the first call. Returns `undefined` where it cannot
 * run: with no WebAssembly, with no SIMD, or under a content-security policy that forbids it.
 */
export function instantiateKernels<Exports extends object>(base64: string): Exports | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  if (!instances.has(base64)) {
    try {
      instances.set(base64, new WebAssembly.Instance(new WebAssembly.Module(bytesOf(base64))).exports);
    } catch {
      instances.set(base64, undefined);
    }
  }
  return instances.get(base64) as Exports | undefined;
}
