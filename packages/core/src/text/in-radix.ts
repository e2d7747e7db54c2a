import { describe } from "../describe.js";
import { InexactError } from "../errors.js";
import { checkInteger } from "../options.js";

/** What `radixText` asks of a decimal value. */
interface RadixSource {
  isInteger(): boolean;
  toBigInt(): bigint;
}

/** The body of every `toString(radix)` other than 10. A fraction is refused, since it need not end in that radix. */
export function radixText(value: RadixSource, radix: number): string {
  checkInteger("radix", radix, 2, 36);
  if (value.isInteger()) return value.toBigInt().toString(radix);
  throw new InexactError(
    `toString(${radix}) writes an integer in radix ${radix}; got ${describe(value)}. For decimal places, use toFixed`,
  );
}
