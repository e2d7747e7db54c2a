import { describe } from "@denary/core/internal";
import { checkLength, malformed, viewOf } from "./wire.js";

const MAX_DIMENSIONS = 6;

/**
 * The elements of an array's text, nested as they are there. Bounds such as `[0:2]=` are dropped.
 * It is for numbers and times, which the server never escapes, and quotes only if they hold a space.
 */
export function parseArray(text: string, read: (element: string) => unknown): unknown[] {
  const refuse = () => malformed("array of numbers or times", describe(text));
  const elementText = /[^{},"]+|"(?=[^"]* )[^"\\]+"/y;
  let position = /^(?:\[-?\d+:-?\d+\]){1,6}=/.exec(text)?.[0].length ?? 0;

  function element(): unknown {
    elementText.lastIndex = position;
    if (!elementText.test(text)) throw refuse();
    const item = text.slice(position, elementText.lastIndex);
    position = elementText.lastIndex;
    return item === "NULL" ? null : read(item[0] === '"' ? item.slice(1, -1) : item);
  }

  function list(depth: number): unknown[] {
    if (text[position] !== "{" || depth > MAX_DIMENSIONS) throw refuse();
    const items: unknown[] = [];
    if (text[position + 1] === "}") {
      position++;
    } else {
      do {
        items.push(text[++position] === "{" ? list(depth + 1) : element());
      } while (text[position] === ",");
    }
    if (text[position++] !== "}") throw refuse();
    return items;
  }

  const items = list(1);
  if (position !== text.length) throw refuse();
  return items;
}

/**
 * The elements of a binary array. Its 32-bit fields are the count of dimensions, a flag, the element type,
 * the size and lower bound of each dimension, and before each element its length, which is -1 for NULL.
 */
export function decodeArray(bytes: Uint8Array, read: (element: Uint8Array) => unknown): unknown[] {
  const view = viewOf("decodeArray", bytes);
  let position = 0;

  /** Moves past so many bytes, and returns where they start. */
  function take(length: number): number {
    if (position + length > bytes.length)
      throw malformed("array", `it is cut short at ${bytes.length} bytes`);
    position += length;
    return position - length;
  }

  function field(name: string, min: number, max = 2 ** 31): number {
    const value = view.getInt32(take(4));
    if (value < min || value > max) throw malformed("array", `${name} cannot be ${value}`);
    return value;
  }

  function element(): unknown {
    const length = field("an element's length", -1);
    return length === -1 ? null : read(bytes.subarray(take(length), position));
  }

  function list([size, ...inner]: number[]): unknown[] {
    const items: unknown[] = [];
    while (items.length < size) items.push(inner.length > 0 ? list(inner) : element());
    return items;
  }

  const dimensions = field("the count of dimensions", 0, MAX_DIMENSIONS);
  take(8);
  const sizes = Array.from({ length: dimensions }, () => {
    const size = field("a dimension's size", 0);
    take(4);
    return size;
  });
  const items = dimensions === 0 || sizes.includes(0) ? [] : list(sizes);
  checkLength("array", view, position);
  return items;
}
