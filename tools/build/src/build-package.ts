// Builds the package in the current folder: its WASM kernels, its bundles and their declarations.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { buildBrowserModules } from "./browser-modules.js";
import { bundle } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { COMMONJS_MANIFEST, manifestIn } from "./packages.js";

rmSync("dist", { recursive: true, force: true });

if (existsSync("assembly/kernels.ts")) {
  const { embedWasm } = await import("./embed-wasm.js");
  await embedWasm("assembly/kernels.ts", "src/generated/kernels.ts");
}

await bundle(manifestIn("."));
writeFileSync("dist/cjs/package.json", COMMONJS_MANIFEST);
writeDeclarations();
await buildBrowserModules(manifestIn("."));
