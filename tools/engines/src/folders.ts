import { join } from "node:path";
import { CACHE } from "@denary/harness/installs";

const ENGINES = join(CACHE, "engines");

/** What is installed outside the workspace, in a folder for each set of versions. */
export const CONDA_PACKAGES = ["python=3.12", "openjdk=21", "pyspark=4.1", "polars=1.44"];
export const CONDA = join(ENGINES, CONDA_PACKAGES.join("_").replaceAll("=", "-"));
export const CHDB_PACKAGE = "chdb@3.4";
export const CHDB = join(ENGINES, CHDB_PACKAGE.replace("@", "-"));
