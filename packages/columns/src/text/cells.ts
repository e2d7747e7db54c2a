/** Texts in Arrow's layout: cell `i` is the UTF-8 bytes from `offsets[i]` up to `offsets[i + 1]`. */
export interface Cells<Offsets = Int32Array | BigInt64Array> {
  readonly length: number;
  readonly offsets: Offsets;
  readonly text: Uint8Array;
}

/** Every runtime that we support has it, but the language's own types do not. */
declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Some scopes, such as a browser's worklets, have WebAssembly but no decoder. */
export function canDecode(): boolean {
  return typeof TextDecoder === "function";
}

export function decode(bytes: Uint8Array): string {
  decoder ??= new TextDecoder();
  return decoder.decode(bytes);
}
