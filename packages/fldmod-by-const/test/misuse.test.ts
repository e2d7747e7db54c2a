import { constDivisor } from "@denary/fldmod-by-const";
import { fldmodArray } from "@denary/fldmod-by-const/array";
import { onEachBackend } from "@denary/harness";
import { Int32 } from "@denary/wide-int";
import { expect, it } from "vitest";

const byTwo = constDivisor(Int32, 2);

it.each(Object.entries({ fld: -4n, mod: 1n, fldmod: [-4n, 1n], div: -3n, rem: -1n }))(
  "%s maps a list",
  (name, result) => {
    expect([...[-7n].map(byTwo[name]), ...Array.from([-7n], byTwo[name])]).toEqual([result, result]);
  },
);

onEachBackend(() => {
  it("is right when a getter divides another array", () => {
    const meddle = () => void fldmodArray(constDivisor(Int32, 5), Int32Array.of(99));
    const noisy = (target) =>
      new Proxy(target, { get: (object, key) => meddle() ?? Reflect.get(object, key) });
    const { quotients, remainders } = fldmodArray(noisy(byTwo), Int32Array.of(-7), noisy({}));
    expect([...quotients, ...remainders]).toEqual([-4, 1]);
  });

  it("refuses an array whose buffer has shrunk, even during the call", () => {
    const buffer = new ArrayBuffer(8, { maxByteLength: 8 });
    const out = {
      get remainders() {
        return buffer.resize(4);
      },
    };
    expect(() => fldmodArray(byTwo, new Int32Array(buffer, 0, 2), out)).toThrow(TypeError);
  });
});
