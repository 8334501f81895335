import { bar, button, byId, fill, h } from "../dom.ts";
import type { Diagram } from "../engine/protocol.ts";
import { count, number } from "../words.ts";

export function showLegend({ form, oneWalk, shared }: Diagram): void {
  byId("legend-complemented").hidden = form !== "cobdd" || oneWalk;
  byId("legend-shared").hidden = !shared;
  byId("legend-leaf").hidden = !oneWalk;
}

/** Shows the nodes per level of a diagram that is cut. drawMore is null once no more can be drawn. */
export function showLevels(diagram: Diagram | null, drawMore: (() => void) | null): void {
  const host = byId("levels");
  host.hidden = !diagram?.cut;
  if (!diagram?.cut) {
    fill(host);
    return;
  }
  const widest = Math.max(1, ...diagram.levels.map(({ nodes }) => nodes));
  const row = ({ name, nodes }: Diagram["levels"][number]) =>
    h("li", {}, h("code", { title: name }, name), bar(nodes / widest), h("span", {}, number(nodes)));
  const drawn = `Drawn: the top ${number(diagram.shown)} of ${count(diagram.total, "node")}.`;
  fill(
    host,
    h("p", {}, h("strong", {}, "Nodes per level. "), drawn),
    drawMore && button("Draw more", drawMore, { "data-key": "more" }),
    h("div", { role: "region", tabindex: 0, "aria-label": "Nodes per level" }, h("ol", {}, ...diagram.levels.map(row))),
  );
}
