// Installs Spark and polars from conda-forge, and ClickHouse from npm. Together they take some gigabytes.
import { installFromNpm, installOnce } from "@denary/harness/installs";
import { CHDB, CHDB_PACKAGE, CONDA, CONDA_PACKAGES } from "./folders.js";

const fromCondaForge = ["--override-channels", "--channel", "conda-forge", ...CONDA_PACKAGES];
installOnce(CONDA, "micromamba", ["create", "--yes", "--quiet", "--prefix", CONDA, ...fromCondaForge]);
installFromNpm(CHDB, CHDB_PACKAGE);
