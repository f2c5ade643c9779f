import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { it } from "node:test";
import { Jvm } from "../../src/jvm";
import { until } from "../editor/until";

const skip = process.platform === "win32" && "the fake Java is a shell script";

it("builds its archive after removing old archives, and the folders of builds cut short", { skip }, async (test) => {
  const root = mkdtempSync(path.join(tmpdir(), "masa jvm "));
  test.after(() => {
    rmSync(root, { recursive: true });
  });
  const java = path.join(root, "java");
  const cache = path.join(root, "cache");
  writeFileSync(java, '#!/bin/sh\nfor archive; do :; done\n: >"$archive"\n', { mode: 0o755 });
  mkdirSync(path.join(cache, "old.jsa.1"), { recursive: true });
  for (const file of ["old.jsa.1/draft", "old.jsa", "recent.jsa"]) {
    writeFileSync(path.join(cache, file), "");
  }
  for (const old of ["old.jsa.1", "old.jsa"]) {
    utimesSync(path.join(cache, old), 0, 0);
  }

  const jvm = new Jvm(java, __filename, cache);
  jvm.prepareArchive(assert.ifError);
  await until(() => {
    assert.match(jvm.arguments([]).join(" "), /-XX:SharedArchiveFile=/);
  });
  assert.match(readdirSync(cache).sort().join(" "), /^classes-\w+\.jsa recent\.jsa$/);
});
