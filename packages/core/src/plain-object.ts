/** Whether a value is an object literal of any realm. Jest runs tests in one realm, and Node's modules in another. */
export function isPlainObject(value: NonNullable<unknown>): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) === null && "isPrototypeOf" in prototype;
}
