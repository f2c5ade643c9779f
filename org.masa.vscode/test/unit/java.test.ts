import assert from "node:assert/strict";
import { chmodSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { findJava } from "../../src/java";

describe("finding Java", { skip: process.platform === "win32" && "the fake Javas are shell scripts" }, () => {
  const root = mkdtempSync(path.join(tmpdir(), "masa java "));
  after(() => {
    rmSync(root, { recursive: true });
  });

  function install(name: string, script: string) {
    const home = path.join(root, name);
    const bin = path.join(home, "bin");
    const program = path.join(bin, "java");
    mkdirSync(bin, { recursive: true });
    writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { home, bin, program };
  }

  function java(name: string, version: string, processor = process.arch === "x64" ? "amd64" : "aarch64") {
    return install(
      name,
      `printf '    java.specification.version = ${version}\\r\\n    os.arch = ${processor}\\r\\n' >&2`,
    );
  }

  const java8 = java("8", "1.8");
  const java16 = java("16", "16");
  const java17 = java("17", "17");
  const java21 = java("21", "21");
  const java25 = java("25", "25");

  it("prefers the setting, then JAVA_HOME, then the PATH", async () => {
    const env = { JAVA_HOME: java21.home, PATH: java25.bin };
    assert.deepEqual(await findJava(java17.program, env), { program: java17.program, rejected: [] });
    assert.equal((await findJava("", env)).program, java21.program);
    assert.equal((await findJava("", { ...env, JAVA_HOME: "" })).program, java25.program);
  });

  it("takes the extension's own Java before the PATH, but after one that the user has set and that fits", async () => {
    const own = java("own", "17");
    const chosen = async (setting: string, JAVA_HOME: string, runtime = own.home) =>
      (await findJava(setting, { JAVA_HOME, PATH: java25.bin }, runtime)).program;
    assert.equal(await chosen("", ""), own.program);
    assert.equal(await chosen(java17.home, ""), java17.program);
    assert.equal(await chosen("", java21.home), java21.program);
    assert.equal(await chosen("", java8.home), own.program);
    assert.equal(await chosen("", "", install("own, broken", "exit 1").home), java25.program);
    assert.deepEqual(await findJava("", {}, path.join(root, "no runtime")), { rejected: [] });
  });

  it("gives the extension's own Java its executable bits back", async () => {
    const own = java("unzipped", "17");
    const helper = path.join(own.home, "lib", "jspawnhelper");
    mkdirSync(path.dirname(helper));
    writeFileSync(helper, "", { mode: 0o644 });
    chmodSync(own.program, 0o644);
    assert.equal((await findJava("", {}, own.home)).program, own.program);
    assert.equal(statSync(helper).mode & 0o777, 0o755);
  });

  it("takes a program, its folder, its home or a macOS bundle, also in quotes", async () => {
    for (const setting of [java17.bin, java17.home, ` "${java17.program}" `]) {
      assert.equal((await findJava(setting, {})).program, java17.program);
    }
    const bundled = java("temurin.jdk/Contents/Home", "17");
    assert.equal((await findJava(path.join(root, "temurin.jdk"), {})).program, bundled.program);
  });

  it("passes over old versions, and says which they are", async () => {
    const PATH = [root, java16.bin, java16.bin, java17.bin].join(path.delimiter);
    assert.deepEqual(await findJava("", { JAVA_HOME: java8.home, PATH }), {
      program: java17.program,
      rejected: [
        { source: "JAVA_HOME", program: java8.program, reason: "is Java 8" },
        { source: "PATH", program: java16.program, reason: "is Java 16" },
      ],
    });
  });

  it("says why a Java does not fit", async () => {
    const reasons = {
      [path.join(root, "missing")]: "is neither a java program nor a folder that holds one",
      [install("broken", "exit 1").home]: "does not start",
      [install("other", "echo hello").home]: "is not Java",
      [java("32-bit", "17", "x86").home]: `is for x86, not ${process.arch}`,
    };
    for (const [setting, reason] of Object.entries(reasons)) {
      const { program, rejected } = await findJava(setting, {});
      assert.deepEqual([program, rejected.map((rejection) => rejection.reason)], [undefined, [reason]]);
    }
  });

  it("never runs a program by a relative path", async () => {
    const relative = path.relative(process.cwd(), java17.bin);
    const { program, rejected } = await findJava(relative, { PATH: relative });
    assert.deepEqual([program, rejected.map(({ reason }) => reason)], [undefined, ["is not a full path"]]);
  });

  it("finds nothing in an empty environment", async () => {
    assert.deepEqual(await findJava("", {}), { rejected: [] });
  });
});
