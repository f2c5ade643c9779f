// Takes the pictures in docs/images from real VS Code.
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { CHECKOUT, SMALL_LINES } from "../../scripts/paths";
import { CodeServer } from "./codeServer";
import { Workbench } from "./workbench";

const LOOK = {
  "workbench.colorTheme": "Light Modern",
  "workbench.activityBar.location": "hidden",
  "workbench.layoutControl.enabled": false,
  "window.commandCenter": false,
  "window.title": "${activeEditorShort}",
  "breadcrumbs.enabled": false,
  "editor.fontSize": 13,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.stickyScroll.enabled": false,
  "masa.timeLimit": 120,
};

async function main(): Promise<void> {
  const server = new CodeServer("lines");
  const wingBox = readFileSync(path.join(CHECKOUT, "examples", "wing-box.line"), "utf8");
  server.write("wing-box.line", wingBox);
  for (const name of ["bracket.line", "scooter.line", "bikes.line"]) {
    server.write(name, readFileSync(path.join(SMALL_LINES, name), "utf8"));
  }
  server.configure(LOOK);
  let ui: Workbench | undefined;
  try {
    const { PATH, JAVA_HOME } = process.env;
    ui = await Workbench.open(await server.start({ PATH, JAVA_HOME }, "--disable-workspace-trust"), 1.25);
    await solvedLine(ui, server, wingBox);
    await freeTasks(ui);
    await simulation(ui);
    await mistakes(ui);
  } finally {
    await ui?.close();
    await server.stop();
  }
}

async function solvedLine(ui: Workbench, server: CodeServer, text: string): Promise<void> {
  await ui.page.setViewportSize({ width: 1760, height: 960 });
  await ui.openFile("wing-box.line");
  await ui.page.keyboard.press("Control+b");
  await ui.solveFromLens();
  await ui.report.locator(".gantt .task").first().waitFor();
  await ui.titleButton("Solve").waitFor();
  await ui
    .lens(/crew|makespan|min/i)
    .first()
    .waitFor();
  await shoot(ui, "editor");

  server.configure({ "workbench.colorTheme": "Dark Modern" });
  await ui.report.locator("body.vscode-dark").waitFor();
  const taskLines = text.split("\n").flatMap((line, index) => (/^\s*task /.test(line) ? [index + 1] : []));
  await ui.goToLine(taskLines[16] ?? 1);
  await ui.report.locator(".gantt .task.current").waitFor();
  await shoot(ui, "gantt");
  server.configure(LOOK);
  await ui.report.locator("body.vscode-light").waitFor();
}

async function freeTasks(ui: Workbench): Promise<void> {
  await ui.page.setViewportSize({ width: 1500, height: 860 });
  await openAlone(ui, "scooter.line");
  await ui.solveFromLens();
  await ui.lens("used").waitFor();
  await ui.drag("fork", "Station-2");
  await ui.lens("Cycle time 45 s").waitFor();
  await shoot(ui, "balance");
  // Unsaved, the file would ask before it closes.
  await ui.goToLine(2);
  await ui.command("File: Revert File");
}

async function simulation(ui: Workbench): Promise<void> {
  await ui.page.setViewportSize({ width: 1500, height: 1080 });
  await openAlone(ui, "bikes.line");
  await ui.liveLens("Simulate").click();
  await ui.report.locator("#cycle-times").waitFor();
  await ui.lens("used").waitFor();
  await shoot(ui, "editor-simulation");
}

async function mistakes(ui: Workbench): Promise<void> {
  await ui.page.setViewportSize({ width: 1200, height: 580 });
  await openAlone(ui, "bracket.line");
  await ui.retype(14, "order load -> drill -> seel");
  await ui.errorsOn(14);
  await ui.command("Problems: Focus on Problems View");
  await ui.page.locator(".markers-panel .marker-message").first().waitFor();
  await ui.goToLine(14);
  await ui.page.keyboard.press("Control+.");
  await ui.page.locator(".action-widget .monaco-list-row.focused").waitFor();
  await shoot(ui, "quick-fix");
  await ui.page.keyboard.press("Enter");
  await ui.errorsOn();
  await ui.page.keyboard.press("Control+j");

  await ui.retype(6, "agent Fitter count 3 cost 40");
  await ui.retype(18, "crew 1");
  await ui.goToLine(21);
  await ui.page.keyboard.insertText("\n\nrequire end(paint) <= 6\nrequire end(inspect) <= 6");
  await ui.page.keyboard.press("F5");
  await ui.errorsOn(18, 23, 24);
  await ui.report.locator(".conflict").waitFor();
  await shoot(ui, "conflict");
}

/** Shows a file with no other editor and no side bar. */
async function openAlone(ui: Workbench, name: string): Promise<void> {
  await ui.command("View: Close All Editors");
  await ui.page.locator(".tab").first().waitFor({ state: "hidden" });
  await ui.page.keyboard.press("Control+b");
  await ui.openFile(name);
  await ui.page.keyboard.press("Control+b");
}

async function shoot({ page }: Workbench, name: string): Promise<void> {
  await page.mouse.move(300, 20);
  // Hints and lenses are drawn after delays of the editor's own.
  await page.waitForTimeout(3000);
  await page.screenshot({ path: path.join(CHECKOUT, "docs", "images", `${name}.png`) });
}

void main();
