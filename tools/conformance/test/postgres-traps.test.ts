// Each PostgreSQL trap of docs/databases.md: that it is real, and that its safe form is exact.
import { describePostgres } from "../src/postgres-suite.js";
import { testDrivers } from "./postgres/drivers.js";
import { testOrms } from "./postgres/orms.js";
import { testStreams } from "./postgres/streams.js";

describePostgres("traps", (session) => {
  testStreams(session);
  testDrivers(session);
  testOrms(session);
});
