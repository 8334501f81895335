import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { svg as svgElement } from "../dom.ts";

/** A small diagram is enlarged, up to this much. site/opening.ts does the same. */
export const largestFit = 1.6;
const margin = 14;
const zoomStep = 1.4;

/** Canvas shows Graphviz's SVG with pan and zoom. It keeps the picture fitted until the user moves it. */
export class Canvas {
  readonly element = svgElement("svg");
  #host: HTMLElement;
  #picture = svgElement("g");
  #size = { width: 1, height: 1 };
  /** The host's size. Asking the host for it would lay the page out once more for each new picture. */
  #frame = { width: 1, height: 1 };
  #moved = false;
  #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([0.02, 8]).clickDistance(4);

  constructor(host: HTMLElement) {
    this.#host = host;
    this.element.append(this.#picture);
    this.element.setAttribute("role", "group");
    this.#zoom
      .extent(() => [
        [0, 0],
        [this.#frame.width, this.#frame.height],
      ])
      .filter((event: MouseEvent | TouchEvent) => this.#takes(event))
      .on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        this.#picture.setAttribute("transform", transform.toString());
        if (sourceEvent) this.#moved = true;
      });
    select(this.element).call(this.#zoom).on("dblclick.zoom", null);
    new ResizeObserver(() => {
      this.#frame = { width: host.clientWidth, height: host.clientHeight };
      if (!this.#moved) this.fit();
    }).observe(host);
    host.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey) return;
      if (key === "+" || key === "=" || key === "-") this.zoom(key === "-" ? -1 : 1);
      else if (key === "0") this.fit();
    });
  }

  show(svg: string, description: string, keepPlace: boolean): void {
    const root = new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg");
    const graph = root?.querySelector("g.graph");
    if (!root || !graph) throw new Error("Graphviz gave no picture.");
    const { width, height } = root.viewBox.baseVal;
    this.#size = { width, height };
    this.#picture.replaceChildren(graph);
    this.element.setAttribute("aria-label", description);
    if (!this.element.isConnected) this.#host.replaceChildren(this.element);
    if (!(keepPlace && this.#moved)) this.fit();
  }

  clear(): void {
    this.#picture.replaceChildren();
    this.element.remove();
  }

  fit(): void {
    const { width: clientWidth, height: clientHeight } = this.#frame;
    const { width, height } = this.#size;
    const fitting = Math.min((clientWidth - 2 * margin) / width, (clientHeight - 2 * margin) / height);
    const scale = Math.max(0.02, Math.min(largestFit, fitting));
    const centred = zoomIdentity.translate((clientWidth - scale * width) / 2, (clientHeight - scale * height) / 2);
    select(this.element).call(this.#zoom.transform, centred.scale(scale));
    this.#moved = false;
  }

  zoom(steps: number): void {
    select(this.element).call(this.#zoom.scaleBy, zoomStep ** steps);
    this.#moved = true;
  }

  /** Pans to a node if it is out of sight. */
  reveal(node: Element): void {
    const [box, frame] = [node.getBoundingClientRect(), this.#host.getBoundingClientRect()];
    if (box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom)
      return;
    const { k } = zoomTransform(this.element);
    const dx = (frame.left + frame.right - box.left - box.right) / 2;
    const dy = (frame.top + frame.bottom - box.top - box.bottom) / 2;
    select(this.element).call(this.#zoom.translateBy, dx / k, dy / k);
  }

  /** Where the page scrolls, the wheel and one finger go on scrolling it until the picture has been zoomed. */
  #takes(event: MouseEvent | TouchEvent): boolean {
    const pageScrolls = document.documentElement.scrollHeight > innerHeight + 1;
    if ("touches" in event) return this.#moved || event.touches.length > 1 || !pageScrolls;
    return event.type === "wheel" ? event.ctrlKey || !pageScrolls : event.button === 0;
  }
}
