import { throughRequire } from "./compilers.js";

/** With this flag, Node ignores the `module-sync` condition, and `require` takes the CommonJS build. */
export const WITHOUT_REQUIRE_ESM = "--no-experimental-require-module";

/** Each way in which Node loads a package: how a module is rewritten for it, and the flags that it needs. */
export const LOADERS = [
  { name: "import", load: String, nodeFlags: [] },
  { name: "require", load: throughRequire, nodeFlags: [] },
  { name: "commonjs", load: throughRequire, nodeFlags: [WITHOUT_REQUIRE_ESM] },
];
