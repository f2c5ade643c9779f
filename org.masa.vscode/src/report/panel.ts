import type * as vscode from "vscode";
import { kindOf, type Result, type SearchCommand } from "../protocol";
import type { Server } from "../server";
import { Page } from "./page";

const TITLES: Record<SearchCommand, string> = {
  "masa.solve": "Plan",
  "masa.staff": "Staffing",
  "masa.whatIf": "What-If",
  "masa.simulate": "Simulation",
};

/** The pace of updates during a search: drawing a large page again and again would take the search's processors. */
const CHARACTERS_PER_MILLISECOND = 200;

/** One document's report, which follows its searches. The page is the command line's. */
export class Panel {
  readonly page: Page;
  private latest?: Result;
  private shown?: Result;
  /** Whether it shows the simulation of a plan that another has replaced. */
  private replanned = false;
  private rendering = false;
  private endPause?: () => void;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly server: Server,
    extensionUri: vscode.Uri,
  ) {
    const announce = () => {
      this.announce();
    };
    this.page = new Page("masa.report", document, extensionUri);
    this.page.own(
      server.onRunningChanged(announce),
      server.onResult(({ uri, command }) => {
        if (uri === document.uri.toString() && this.shown?.command === "masa.simulate") {
          this.replanned = kindOf(command) === "plan";
          announce();
        }
      }),
    );
    this.page.onEdit(announce);
  }

  /** Shows a result. Those that arrive while a page is being fetched or drawn are skipped, but for the last. */
  async update(result: Result): Promise<void> {
    this.latest = result;
    if (result.done) {
      this.endPause?.();
    }
    if (this.rendering) {
      return;
    }
    this.rendering = true;
    try {
      while (!this.page.closed && this.latest !== this.shown) {
        const wanted = this.latest;
        const html = await this.server.render(this.document, kindOf(wanted.command), "html");
        this.page.display(TITLES[wanted.command], html, wanted.command !== this.shown?.command);
        this.shown = wanted;
        this.announce();
        if (!this.latest.done) {
          await this.pause(html.length / CHARACTERS_PER_MILLISECOND);
        }
      }
    } finally {
      this.rendering = false;
    }
  }

  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, milliseconds);
    });
  }

  private announce(): void {
    const result = this.shown;
    const stale = result?.version !== this.document.version;
    const running = this.server.searching.get(this.document.uri.toString());
    const sentences = [
      stale && `The text has changed since it was ${result?.command === "masa.simulate" ? "simulated" : "solved"}.`,
      !stale && this.replanned && "The line has been solved again since it was simulated.",
      running && `${running === "masa.simulate" ? "Simulating" : "Searching"}… Shift+F5 stops.`,
      !stale && result.change && `${result.change}.`,
    ];
    this.page.announce(sentences.filter(Boolean).join(" "), stale || this.replanned);
  }
}
