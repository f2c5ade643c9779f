import assert from "node:assert/strict";
import { chromium, type FrameLocator, type Locator, type Page } from "playwright-core";
import { programOnPath } from "./programs";
import { PATIENCE, until } from "./until";

/** How long one try of something that can be tried again may take. */
const ONE_TRY = { timeout: 10_000 };

const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Works VS Code's window with keys and clicks. It waits for what it can see, never for a time. */
export class Workbench {
  /** The editor of the left group, which holds the text. */
  readonly editor: Locator;
  readonly report: FrameLocator;

  private constructor(readonly page: Page) {
    this.editor = page.locator(".editor-instance .monaco-editor[data-uri]").first();
    this.report = page.frameLocator("iframe.webview:visible").frameLocator("#active-frame");
  }

  static async open(address: string, deviceScaleFactor = 1): Promise<Workbench> {
    const executablePath = programOnPath("chromium", "chromium-browser", "google-chrome");
    const browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS, timeout: PATIENCE });
    try {
      const page = await browser.newPage({
        viewport: { width: 1500, height: 860 },
        deviceScaleFactor,
        locale: "en-US",
      });
      page.setDefaultTimeout(PATIENCE);
      await page.goto(address);
      return new Workbench(page);
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.page.context().browser()?.close();
  }

  async openFile(name: string): Promise<void> {
    await until(async () => {
      await this.page.getByRole("treeitem", { name, exact: true }).click(ONE_TRY);
      await this.activeTab(name).waitFor(ONE_TRY);
    });
    await this.editor.locator(".view-line").first().waitFor();
  }

  activeTab(name: string): Locator {
    return this.page.locator(".tab.active", { hasText: name });
  }

  /** Runs a command from the palette, which lists a command only once it applies. */
  async command(title: string): Promise<void> {
    await until(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await this.input.fill(`>${title}`, ONE_TRY);
      // The list reuses its rows while it filters, so a click could land on another command.
      await this.choice(title).and(this.page.locator(".focused")).waitFor(ONE_TRY);
    });
    await this.input.press("Enter");
  }

  choice(label: string): Locator {
    return this.page.locator(".quick-input-list .monaco-list-row:visible", { hasText: label }).first();
  }

  /** Answers the input box that has this title. */
  async answer(title: string, text: string): Promise<void> {
    await this.dialog(title).waitFor();
    await this.input.fill(text);
    await this.confirm(title);
  }

  /** Takes what a file dialog proposes, or a file that it lists. */
  async chooseFile(title: string, name?: string): Promise<void> {
    await this.dialog(title).waitFor();
    await this.choice("..").waitFor();
    if (name === undefined) {
      await this.confirm(title);
    } else {
      await this.closing(title, () => this.choice(name).click(ONE_TRY));
    }
  }

  /** Puts the cursor at the end of a line. */
  async goToLine(line: number): Promise<void> {
    await until(async () => {
      await this.editor.getByRole("textbox").first().focus(ONE_TRY);
      await this.page.keyboard.press("Control+g");
      await this.input.fill(`:${String(line)}`, ONE_TRY);
      await this.choice(`line ${String(line)}`).click(ONE_TRY);
      await this.cursorOn(line).waitFor(ONE_TRY);
    });
    await this.page.keyboard.press("End");
  }

  /** Types over a line, after its indentation. */
  async retype(line: number, text: string): Promise<void> {
    await this.goToLine(line);
    await this.page.keyboard.press("Shift+Home");
    await this.page.keyboard.insertText(text);
    await this.line(text).waitFor();
    await this.page.keyboard.press("Escape");
  }

  /** Applies the first code action at the cursor, once it has this title. */
  async quickFix(title: string | RegExp): Promise<void> {
    const fix = this.page.locator(".action-widget .monaco-list-row.focused", { hasText: title });
    await until(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      await fix.waitFor(ONE_TRY);
    });
    await this.page.keyboard.press("Enter");
  }

  line(text: string): Locator {
    return this.editor.locator(".view-line", { hasText: text });
  }

  lens(text: string | RegExp): Locator {
    return this.editor.locator(".codelens-decoration:visible > *", { hasText: text });
  }

  /** A lens that runs a command. VS Code first draws those that it remembers of a file, which are spans and do nothing. */
  liveLens(text: string): Locator {
    return this.lens(text).and(this.page.locator("a"));
  }

  async solveFromLens(): Promise<void> {
    await this.liveLens("Solve").click();
    await this.activeTab("Plan: ").waitFor();
  }

  bar(task: string): Locator {
    return this.report.locator(`.gantt .task[data-task="${task}"]`).first();
  }

  /** A choice of the report's switch between products. */
  product(name: string): Locator {
    return this.report.locator("#product-switch label", { hasText: name });
  }

  /** The report's cycle time, if it starts with this pattern. */
  cycleTime(pattern: string): Locator {
    return this.report.locator("#cycle-time", { hasText: new RegExp(`^\\s*${pattern}`) });
  }

  notice(text: string): Locator {
    return this.report.locator("#notice", { hasText: text });
  }

  /** Drags a task's bar to a workplace among those that the report then offers. */
  async drag(task: string, workplace: string): Promise<void> {
    await this.bar(task).hover();
    await this.page.mouse.down();
    await this.bar(task).hover({ position: { x: 2, y: 2 }, force: true });
    await this.report.locator(`#dock [data-target="${workplace}"]`).hover();
    await this.page.mouse.up();
  }

  titleButton(label: string): Locator {
    return this.page.locator(`.editor-actions .action-label[aria-label^="${label}"]`);
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator(".notification-list-item", { hasText: text });
  }

  cursorOn(line: number): Locator {
    return this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${String(line)},` });
  }

  /** Waits until exactly these lines, counted from 1, are underlined as errors. */
  async errorsOn(...lines: number[]): Promise<void> {
    await until(async () => {
      const underlined = await this.editor.evaluate((editor) => {
        const rows = [...editor.querySelectorAll<HTMLElement>(".margin-view-overlays > div")];
        const numberAt = new Map(rows.map((row) => [row.style.top, Number(row.textContent)]));
        return [...editor.querySelectorAll(".squiggly-error")].map((mark) =>
          numberAt.get(mark.parentElement?.style.top ?? ""),
        );
      });
      assert.deepEqual(new Set(underlined), new Set(lines));
    });
  }

  private dialog(title: string): Locator {
    return this.page.locator(".quick-input-title:visible", { hasText: title });
  }

  private confirm(title: string): Promise<void> {
    return this.closing(title, () => this.input.press("Enter", ONE_TRY));
  }

  /** Repeats an action until the dialog closes, since a busy dialog ignores it. */
  private async closing(title: string, action: () => Promise<void>): Promise<void> {
    await until(async () => {
      if (await this.dialog(title).isVisible()) {
        await action();
      }
      await this.dialog(title).waitFor({ state: "hidden", ...ONE_TRY });
    });
  }

  private get input(): Locator {
    return this.page.locator(".quick-input-box input");
  }
}
