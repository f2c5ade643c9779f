import assert from "node:assert/strict";
import { it } from "node:test";
import { difference } from "../../src/difference";

it("replaces only the lines that differ, and never half of a character", () => {
  assert.deepEqual(difference('a\r\non "🚲"\r\nb', 'a\r\non "🚗"\r\nb'), { start: 3, end: 12, text: 'on "🚗"\r\n' });
});

it("gives the wanted text, wherever lines come, go or repeat", () => {
  const texts = ["", "a", "a\n", "a\na\n", "a\nb\na\n", "b\na", "\n\n"];
  for (const present of texts) {
    for (const wanted of texts) {
      const { start, end, text } = difference(present, wanted);
      assert.equal(present.slice(0, start) + text + present.slice(end), wanted);
    }
  }
});
