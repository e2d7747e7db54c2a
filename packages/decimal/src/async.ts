export { withContextAsync } from "./engine/environment/with-context-async.js";
