// Shows whether the result is the present input's, and what the engine is doing about it.
import type { App } from "./app.ts";
import { button, byId, classIfLasting, fill, h } from "./dom.ts";
import type { Progress } from "./engine/protocol.ts";
import type { State } from "./state.ts";
import { count, number } from "./words.ts";

function describe({ stage, done, total, nodes }: Progress): string {
  const steps = total > 0 ? `${Math.floor((100 * done) / total)}%` : done > 0 && `step ${number(done)}`;
  return [stage, steps, nodes > 0 && count(nodes, "node")].filter(Boolean).join(" · ");
}

function summary({ phase, result, input }: State): string {
  if (phase === "solved") return "";
  if (phase === "solving") return "Working";
  const stale = "Stale: this is the last good result.";
  if (phase === "cancelled") return result ? `Cancelled. ${stale}` : "Cancelled.";
  if (result) return stale;
  return input.attachment || /\S/.test(input.text) ? "No result: see the message by the input." : "Waiting for input.";
}

export function mountStatus(app: App): void {
  const [text, detail, meter] = [h("span", { role: "status" }), h("span"), h("progress", { "aria-label": "Progress" })];
  const cancel = button("Cancel", () => app.solver.cancel());
  const again = button("Solve again", () => app.solver.solve());
  const markStale = classIfLasting(document.body, "stale");
  fill(byId("status"), text, detail, meter, cancel, again);

  app.store.watch(["phase", "progress", "result", "problem"], (state) => {
    const { phase, progress } = state;
    document.body.dataset.phase = phase;
    markStale(phase !== "solved");
    if (text.textContent !== summary(state)) text.textContent = summary(state);
    detail.textContent = progress && describe(progress);
    if (progress?.total) meter.value = progress.done / progress.total;
    else meter.removeAttribute("value");
    meter.hidden = cancel.hidden = phase !== "solving";
    again.hidden = phase !== "cancelled";
  });
}
