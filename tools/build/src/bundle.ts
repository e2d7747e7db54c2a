import { type BuildOptions, build, type Plugin } from "rolldown";
import { entriesOf, type Manifest } from "./packages.js";

/**
 * Inlining a chunk's constants leaves a bare import of it. That draws a warning from esbuild, since every
 * package declares that it has no side effects.
 */
const dropBareImports: Plugin = {
  name: "drop-bare-imports",
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/^import "\.\/.*";\n/gm, "");
    }
  },
};

const ES_MODULES: BuildOptions = { plugins: [dropBareImports], output: { dir: "dist", format: "esm" } };

const COMMONJS: BuildOptions = {
  // Jest gives each module a `require` of its own, and only that one finds the peers that a test has loaded.
  transform: { define: { "import.meta": "module" } },
  output: { dir: "dist/cjs", format: "cjs", strict: true, esModule: true, externalLiveBindings: false },
};

/** Bundles the package in the current folder: as ES modules in `dist/`, and as CommonJS in `dist/cjs/`. */
export async function bundle(manifest: Manifest): Promise<void> {
  // Node spends longer on opening a module than on compiling it. So all that `index` and `internal` need goes
  // into one file, and a package opens another through its `internal` alone, which repeats the index.
  const bundleAs = (format: BuildOptions) =>
    build({
      ...format,
      input: Object.fromEntries(entriesOf(manifest).map(({ file }) => [file, `src/${file}.ts`])),
      external: (id: string) => !/^(\.|\/|src\/|[A-Za-z]:[\\/])/.test(id),
      platform: "neutral",
      output: {
        ...format.output,
        chunkFileNames: "shared-[hash].js",
        comments: { jsdoc: false },
        codeSplitting: { groups: [{ name: "shared", test: /src[\\/]internal\.ts$/ }] },
        paths: (id: string) =>
          /^@denary\/(columns|core|decimal|fixed-decimal|time)$/.test(id) ? `${id}/internal` : id,
      },
    });
  await Promise.all([ES_MODULES, COMMONJS].map(bundleAs));
}
