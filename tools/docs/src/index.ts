export { claimsOf, recordingModule } from "./claims.js";
export { allPages, type Block, blocksIn, examplesIn, nodesIn, ROOT } from "./pages.js";
export { withModules } from "./project.js";
export { type Database, runInNode, runRecordings, serverOf } from "./run-in-node.js";
export { syntaxOf } from "./syntax.js";
export { exampleTypeErrors } from "./type-errors.js";
