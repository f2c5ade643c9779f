import * as path from "node:path";
import { it } from "node:test";
import { EXTENSION } from "../../scripts/paths";
import type { Workbench } from "./workbench";

/** Returns an `it` for tests that each start where the one before ended. A failure leaves a picture, and skips the rest. */
export function steps(ui: () => Workbench): (name: string, body: () => Promise<void>) => void {
  let failed = false;
  return (name, body) => {
    void it(name, async (test) => {
      if (failed) {
        test.skip("an earlier step failed");
        return;
      }
      try {
        await body();
      } catch (error) {
        failed = true;
        await ui().page.screenshot({ path: path.join(EXTENSION, "target", "failure.png") });
        throw error;
      }
    });
  };
}
