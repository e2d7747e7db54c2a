import { fromBson, toBson } from "@denary/ieee-decimal/bson";
import { deserialize, EJSON, serialize } from "bson";

// These are the bytes that the driver sends to a server, and gets back.
const stored = serialize({ item: "lantern", price: toBson("3.390"), quantity: 6 });

const order = deserialize(stored);
const net = fromBson(order.price).mul(order.quantity);
const vat = net.mul("0.175").round(2);

console.log(EJSON.stringify({ net: toBson(net), vat: toBson(vat) }));
