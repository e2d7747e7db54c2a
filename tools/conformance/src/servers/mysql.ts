import { describeMariadb } from "./mariadb.js";
import { dataOptions, type MysqlSuite, mysqlSuite, serverOptions } from "./mysql-suite.js";
import { findServer } from "./programs.js";

// MariaDB has a mysqld too.
const SERVER = findServer("mysqld", "DENARY_MYSQL_BIN", (version) => !version.includes("MariaDB"));

const options = (folder: string) => [
  ...dataOptions(folder),
  ...(process.getuid?.() === 0 ? ["--user=root"] : []),
  // The data need not survive a crash, and waiting for the disk would take most of the time.
  "--innodb-flush-method=nosync",
  "--innodb-flush-log-at-trx-commit=0",
  "--innodb-doublewrite=OFF",
  "--innodb-redo-log-capacity=8M",
  "--performance-schema=OFF",
];

const describeMysql = mysqlSuite(
  "MySQL",
  SERVER
    ? {
        install: (folder) => [SERVER, ...options(folder), "--initialize-insecure"],
        serve: (folder) => [SERVER, ...options(folder), ...serverOptions(folder), "--mysqlx=OFF"],
        runsAsRoot: true,
      }
    : undefined,
);

/** Declares the same tests twice: for MySQL's own server, and for MariaDB. */
export const describeMysqlAndMariadb: MysqlSuite = (name, declare) => {
  describeMysql(`${name} on MySQL`, declare);
  describeMariadb(`${name} on MariaDB`, declare);
};
