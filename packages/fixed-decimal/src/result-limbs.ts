/** Where each quick path leaves a magnitude of four limbs, to be made a value at once. */
export const RESULT: Int32Array = /* @__PURE__ */ new Int32Array(4);
