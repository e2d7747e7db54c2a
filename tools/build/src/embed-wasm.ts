import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--enable", "simd", "--use", "abort="];

/** Compiles an AssemblyScript entry point to the bytes of a module with no imports. */
export async function compileWasm(entry: string): Promise<Uint8Array> {
  const { default: asc } = await import("assemblyscript/asc");
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([entry, ...FLAGS, "--outFile", "module.wasm"], {
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${entry} does not compile:\n${stderr.toString()}`);
  return binary;
}

/** A digest of all that decides a module's bytes: the compiler, its flags, and every file that the entry leads to. */
function digestOf(entry: string): string {
  const hash = createHash("sha256").update(`${FLAGS}`);
  hash.update(readFileSync(join(ROOT, "node_modules/assemblyscript/package.json")));
  const files = new Set([resolve(entry)]);
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    hash.update(source);
    for (const [, path] of source.matchAll(/\bfrom "(\.[^"]+)"/g))
      files.add(resolve(dirname(file), `${path}.ts`));
  }
  return hash.digest("hex");
}

/** As `compileWasm`, once for each state of the sources: compiling takes most of the time of a whole build. */
async function cachedWasm(entry: string): Promise<Buffer> {
  const file = join(ROOT, "node_modules/.cache/denary", `${digestOf(entry)}.wasm`);
  if (!existsSync(file)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, await compileWasm(entry));
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file);
}

/** Writes a TypeScript module that exports the compiled entry point as `KERNELS_BASE64`. */
export async function embedWasm(entry: string, target: string): Promise<void> {
  const base64 = (await cachedWasm(entry)).toString("base64");
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, `// Compiled from ${entry}.\nexport const KERNELS_BASE64: string = "${base64}";\n`);
}
