import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { it } from "node:test";
import { promisify } from "node:util";
import { CHECKOUT, DISTRIBUTION, SMALL_LINES } from "../../scripts/paths";
import { programOnPath } from "./programs";
import { PATIENCE } from "./until";

it("Neovim checks, navigates and solves a line with the documented set-up", async (test) => {
  const home = mkdtempSync(path.join(tmpdir(), "masa-neovim-"));
  test.after(() => {
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });
  const setUp = /```lua\n(.*?)```/s.exec(readFileSync(path.join(CHECKOUT, "docs", "editor.md"), "utf8"))?.[1];
  assert.ok(setUp, "docs/editor.md has a block of Lua");
  mkdirSync(path.join(home, ".config", "nvim"), { recursive: true });
  writeFileSync(path.join(home, ".config", "nvim", "init.lua"), setUp);
  copyFileSync(path.join(SMALL_LINES, "bracket.line"), path.join(home, "Träger 1.line"));

  const env = {
    HOME: home,
    LANG: "C.UTF-8",
    JAVA_HOME: process.env.JAVA_HOME,
    PATH: [path.join(DISTRIBUTION, "bin"), process.env.PATH].join(path.delimiter),
    PATIENCE: String(PATIENCE),
  };
  const args = ["--headless", "-n", "Träger 1.line", "-S", path.join(__dirname, "neovim.lua")];
  const { stdout } = await promisify(execFile)(programOnPath("nvim"), args, { cwd: home, env, timeout: 5 * PATIENCE });

  assert.deepEqual(JSON.parse(stdout), {
    filetype: "masa",
    error: { line: 14, from: 18, to: 22 },
    definition: 11,
    answer: "Cycle time 10 min, optimal",
  });
});
