// Chooses the axes, the colours and the state.
import { fill, h } from "../dom.ts";
import { written } from "./values.ts";
import { type Colouring, type MapView, startFrom } from "./view.ts";

export function picker<Value>(label: string, options: [Value, string][], onPick: (value: Value) => void) {
  const select = h("select", { "aria-label": label }, ...options.map(([, name]) => h("option", {}, name)));
  select.addEventListener("change", () => {
    const option = options[select.selectedIndex];
    if (option) onPick(option[0]);
  });
  return {
    element: h("label", {}, label, select),
    show(value: Value): void {
      select.selectedIndex = options.findIndex(([other]) => other === value);
    },
  };
}

export function pickers({ space, isPlant, store }: MapView): HTMLElement {
  const variables = space.states.map(({ name }, i): [number, string] => [i, name]);
  // Taking the other axis's variable swaps the two.
  const across = picker("Across", variables, (across) =>
    store.update(across === store.state.up ? { across, up: store.state.across } : { across }),
  );
  const up = picker("Up", variables, (up) =>
    store.update(up === store.state.across ? { up, across: store.state.up } : { up }),
  );
  const colourings: [Colouring, string][] = [["action", "Chosen action"]];
  if (isPlant) colourings.push(["steps", "Steps to the goal"]);
  colourings.push(...space.actions.map(({ name }, i): [Colouring, string] => [i, `Value of ${name}`]));
  const colour = picker("Colour", colourings, (colouring) => store.update({ colouring }));
  store.watch(["across", "up", "colouring"], (state) => {
    across.show(state.across);
    up.show(state.up);
    colour.show(state.colouring);
  });
  const axes = variables.length > 1 ? [across.element, up.element] : [];
  return h("div", { class: "pickers" }, ...axes, colour.element);
}

/** The axes have sliders too, which is how a keyboard, or a finer hand than a click, picks a state. */
export function sliders({ space, store }: MapView): HTMLElement {
  const labels = space.states.map((quantity, i) => {
    const { name, min, max } = quantity;
    const [slider, value] = [h("input", { type: "range", min, max, "aria-label": name }), h("span")];
    slider.addEventListener("input", () => startFrom(store, store.state.point.with(i, slider.valueAsNumber)));
    store.watch(["point"], ({ point }) => {
      slider.valueAsNumber = point[i] ?? min;
      slider.setAttribute("aria-valuetext", written(quantity, slider.valueAsNumber));
      fill(value, written(quantity, slider.valueAsNumber));
    });
    return h("label", {}, h("code", { title: name }, name), slider, value);
  });
  return h("div", { class: "sliders" }, ...labels);
}
