// One sitting in real VS Code, with the packaged extension. Each step starts where the one before ended.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { after, before, describe } from "node:test";
import { SMALL_LINES } from "../../scripts/paths";
import { findJava } from "../../src/java";
import { CodeServer } from "./codeServer";
import { hardLine } from "./hardLine";
import { steps } from "./steps";
import { until } from "./until";
import { Workbench } from "./workbench";

describe("in VS Code, in a folder that is not trusted", () => {
  const server = new CodeServer("Träger 1");
  const inWorkspace = (name: string) => path.join(server.workspace, name);
  const bracket = readFileSync(path.join(SMALL_LINES, "bracket.line"), "utf8");
  let ui: Workbench;

  before(async () => {
    const workspaceJava = server.write(".vscode/java", '#!/bin/sh\n: > "$0.ran"\n', 0o755);
    server.write(".vscode/settings.json", JSON.stringify({ "masa.javaPath": workspaceJava }));
    server.write("bracket.line", bracket);
    server.write("hard.line", hardLine());
    server.write("tasks.csv", "Station\tTask\tFitter\tBatch\tAfter\nFrame\tload\t2,500\t1\t\n\tdrill\t4\t1\tload\n");
    server.configure({});
    ui = await Workbench.open(await server.start({ PATH: inWorkspace("nothing") }));
  });

  after(async () => {
    await (ui as Workbench | undefined)?.close();
    await server.stop();
  });

  const step = steps(() => ui);
  const scrollPosition = () => ui.report.locator("html").evaluate(() => window.scrollY);

  step("says what to do when there is no Java, and does not take the folder's own", async () => {
    await ui.openFile("bracket.line");
    await ui.notification("Masa needs Java 17 or later. None was found").waitFor();
    assert.ok(!existsSync(inWorkspace(".vscode/java.ran")));
  });

  step("starts the server once the user sets the path of a Java", async () => {
    const { program } = await findJava("", process.env);
    // The editor misses a change of its settings until it has begun to watch them.
    await until(async () => {
      server.configure({ "masa.javaPath": program, "masa.timeLimit": 3600, "masa.threads": 1 });
      await ui.lens("Solve").waitFor({ timeout: 5000 });
    });
    await ui.command("Notifications: Clear All Notifications");
  });

  step("underlines an error as it is typed, and mends it with the quick fix", async () => {
    await ui.retype(14, "order load -> drill -> seel");
    await ui.errorsOn(14);
    await ui.quickFix("seal");
    await ui.line("order load -> drill -> seal").waitFor();
    await ui.errorsOn();
  });

  step("solves from the lens, and shows the Gantt chart, the crews and the times", async () => {
    await ui.solveFromLens();
    await ui.cycleTime("9\\s*min").waitFor();
    await ui.bar("drill").waitFor();
    await ui.lens(/bottleneck/i).waitFor();
    await ui.line("task drill").filter({ hasText: "Robot-1" }).waitFor();
    await ui.titleButton("Solve").waitFor();
  });

  step("goes from a bar to its line, and from the cursor to its bar", async () => {
    await ui.bar("inspect").click();
    await ui.cursorOn(21).waitFor();
    await ui.goToLine(11);
    await ui.bar("drill").and(ui.report.locator(".current")).waitFor();
  });

  step("says that the text has changed, and after F5 how the cycle time moved", async () => {
    await ui.retype(12, "task seal  takes Fitter 5");
    await ui.notice("The text has changed").waitFor();
    await ui.lens(/bottleneck/i).waitFor({ state: "hidden" });
    await ui.goToLine(13);
    await ui.report.locator(".task.current").waitFor({ state: "detached" });
    await ui.report.locator("html").evaluate(() => {
      window.scrollTo({ top: 300, behavior: "instant" });
    });

    await ui.page.keyboard.press("F5");
    await ui.cycleTime("12\\s*min").waitFor();
    await ui.notice("3 min longer").waitFor();
    assert.ok((await scrollPosition()) > 200, "the report keeps its place");
  });

  step("exports the plan", async () => {
    await ui.command("Masa: Export");
    await ui.choice("JSON").click();
    await ui.chooseFile("Export as JSON");
    const plan = JSON.parse(await until(() => readFileSync(inWorkspace("bracket.json"), "utf8"))) as Record<
      string,
      unknown
    >;
    assert.deepEqual([plan.status, plan.cycleTime], ["optimal", 720]);
  });

  step("staffs for a takt, and asks what if", async () => {
    await ui.command("Masa: Staff for Takt");
    await ui.answer("Staff for Takt", "17 min");
    // At this takt a fitter does the drilling, and the robot is saved.
    await ui.activeTab("Staffing: bracket").waitFor();
    await ui.cycleTime("17\\s*min").waitFor();
    await until(async () => {
      assert.equal(await scrollPosition(), 0, "the answer to another question starts at its top");
    });
    await ui.command("Masa: What-If");
    await ui.activeTab("What-If: bracket").waitFor();
    await ui.cycleTime("12\\s*min").waitFor();
  });

  step("marks the conflict of a line that has no plan", async () => {
    // Each deadline can be met, but a crew of one cannot meet both. With a third fitter, that is the only conflict.
    await ui.retype(6, "agent Fitter count 3");
    await ui.retype(18, "crew 1");
    await ui.goToLine(21);
    await ui.page.keyboard.insertText("\nrequire end(paint) <= 6\nrequire end(inspect) <= 6");
    await ui.titleButton("Solve").click();
    await ui.errorsOn(18, 22, 23);
    await ui.report.locator('.conflict [data-line="18"]').click();
    await ui.cursorOn(18).waitFor();
  });

  step("compiles the unsaved text to Java", async () => {
    await ui.retype(18, "crew 2");
    await ui.retype(2, "line Renamed");
    await ui.command("Masa: Compile to Java");
    await ui.chooseFile("Folder for the Java Source");
    await ui.activeTab("RenamedLine.java").waitFor();
    assert.match(readFileSync(inWorkspace("RenamedLine.java"), "utf8"), /class RenamedLine\b/);
  });

  step("solves on save, once that is set", async () => {
    await ui.openFile("bracket.line");
    await until(async () => {
      server.configure({ "masa.solveOnSave": true });
      await ui.goToLine(5);
      await ui.page.keyboard.press("Control+s");
      await ui.cycleTime("12\\s*min").waitFor({ timeout: 5000 });
    });
  });

  step("stops a long solve, and keeps its best plan", async () => {
    await ui.command("View: Close Editors in Other Groups");
    await ui.openFile("hard.line");
    await ui.command("Masa: Solve");
    await ui.notice("Searching").waitFor();
    await ui.titleButton("Stop").click();
    await ui.titleButton("Solve").waitFor();
    await ui.notice("Searching").waitFor({ state: "hidden" });
    await until(async () => {
      assert.equal(await ui.report.locator(".gantt .task").count(), 400);
    });
  });

  step("imports a table whose columns and decimal sign are unclear, and solves it before it is saved", async () => {
    await ui.command("View: Close Editors in Other Groups");
    await ui.command("Masa: Import Table");
    await ui.chooseFile("Table of Tasks", "tasks.csv");
    await ui.choice("Batch").filter({ hasText: "time" }).click();
    await ui.choice("Not imported").click();
    await ui.choice("Batch").filter({ hasText: "left out" }).waitFor();
    await ui.choice("Import with these roles").click();
    await ui.choice("Minutes").click();
    await ui.notification("--decimal").getByRole("button", { name: "Add Options" }).click();
    await until(async () => {
      assert.match(await ui.page.locator(".quick-input-box input").inputValue(), /time=C --ignore=D .*--unit=min/);
    });
    await ui.answer("Import Options", '--ignore=D --unit=min --decimal "comma"');
    await ui.line("takes Fitter 2.5").waitFor();
    await ui.line("order load -> drill").waitFor();
    await ui.command("Masa: Solve");
    await ui.cycleTime("6.5\\s*min").waitFor();
  });

  step("opens a new line from an example", async () => {
    await ui.command("Masa: New Line from Example");
    await ui.choice("wing-box").click();
    await ui.line("line WingBox").waitFor();
  });
});
