import { dataOptions, type MysqlSuite, mysqlSuite, serverOptions } from "./mysql-suite.js";
import { findProgram } from "./programs.js";

const SERVER = findProgram("mariadbd", ["/usr/sbin"]);
const INSTALLER = findProgram("mariadb-install-db");

// Setting up InnoDB would take most of the time, and every engine gets the same row bytes.
const options = (folder: string) => [
  ...dataOptions(folder),
  "--skip-innodb",
  "--default-storage-engine=MyISAM",
];

/** Declares tests that share one MariaDB. */
export const describeMariadb: MysqlSuite = mysqlSuite(
  "MariaDB",
  SERVER && INSTALLER
    ? {
        install: (folder) => [
          INSTALLER,
          ...options(folder),
          "--auth-root-authentication-method=normal",
          "--skip-name-resolve",
        ],
        serve: (folder) => [SERVER, ...options(folder), ...serverOptions(folder), "--sync-frm=0"],
      }
    : undefined,
);
